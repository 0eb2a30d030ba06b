package org.brinecast.cli.internal.inspect;

import java.util.List;
import java.util.Locale;
import org.brinecast.datafiles.internal.keys.FileKeys;
import org.brinecast.datafiles.internal.keys.NamedZone;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.scenarios.internal.binding.Key;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle what a data file leaves in doubt: a scenario's {@code format} keys on the command line. */
public final class FormatOptions {
    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet, or the JSON's list.")
    private @Nullable String sheet;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text's encoding, such as windows-1250.")
    private @Nullable String encoding;

    @Option(names = "--header-line", paramLabel = "N", description = "The line of the column names.")
    private @Nullable Integer headerLine;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
    private @Nullable String decimal;

    @Option(names = "--missing", paramLabel = "NUMBER", description = "The code for a missing value, such as -999.")
    private @Nullable Double missing;

    @Option(names = "--time-column", paramLabel = "NAME", description = "The column that holds the times.")
    private @Nullable String timeColumn;

    @Option(names = "--time-unit", paramLabel = "UNIT", description = "The unit of elapsed time, such as s or h.")
    private @Nullable String timeUnit;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "day-first, month-first or year-first.")
    private @Nullable String dateOrder;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times that name none, such as UTC or Europe/Helsinki.")
    private @Nullable String zone;

    @Option(
            names = "--site-zone",
            paramLabel = "ZONE",
            description = "The zone into whose standard time they are turned.")
    private @Nullable String siteZone;

    @Option(
            names = "--stamp",
            paramLabel = "END",
            description = "Whether times mark the start or the end of their interval.")
    private @Nullable String stamp;

    public FileKeys keys() {
        return new FileKeys(
                sheet,
                encoding,
                headerLine,
                choice("--decimal", decimal, FileKeys.Decimal.class),
                missing,
                timeColumn,
                choice("--date-order", dateOrder, FileKeys.DateOrder.class),
                zone("--zone", zone),
                zone("--site-zone", siteZone),
                choice("--stamp", stamp, FileKeys.Stamp.class),
                timeUnit);
    }

    private static <E extends Enum<E>> @Nullable E choice(String flag, @Nullable String text, Class<E> type) {
        if (text == null) {
            return null;
        }
        List<String> choices = Key.choices(type);
        int index = choices.indexOf(text.toLowerCase(Locale.ROOT).replace('_', '-'));
        if (index < 0) {
            throw new BadInputException(
                    flag, 0, Spelling.quote(text) + " must be one of " + String.join(", ", choices));
        }
        return type.getEnumConstants()[index];
    }

    private static @Nullable NamedZone zone(String flag, @Nullable String text) {
        try {
            return text == null ? null : NamedZone.parse(text);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(flag, 0, String.valueOf(e.getMessage()));
        }
    }
}
