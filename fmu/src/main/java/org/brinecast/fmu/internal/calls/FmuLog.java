package org.brinecast.fmu.internal.calls;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Pointer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.brinecast.fmu.internal.description.FmiVersion;
import org.brinecast.fmu.internal.description.FmuVariable;
import org.brinecast.fmu.internal.description.ModelDescription;
import org.brinecast.fmu.internal.description.ValueType;

/** Keeps an FMU's latest messages, to be shown when it warns or fails. */
final class FmuLog {
    private static final int MOST_LINES = 10;
    private static final int LONGEST_LINE = 500;
    private static final Pattern VARIABLE = Pattern.compile("##|#([ribs]?)(\\d{1,10})#");

    /**
     * FMI 2's logger, which takes a {@code printf} format. JNA has no variadic callbacks, so this declares the places
     * in which the first arguments of each sort arrive.
     */
    public interface VariadicLogger extends Callback {
        void log(
                long environment,
                long instanceName,
                int status,
                long category,
                long format,
                long word0,
                long word1,
                long word2,
                long word3,
                long word4,
                long word5,
                long word6,
                long word7,
                double real0,
                double real1,
                double real2,
                double real3,
                double real4,
                double real5);
    }

    /** FMI 3's logger. */
    public interface Logger extends Callback {
        void log(long environment, int status, long category, long message);
    }

    private final ModelDescription description;
    private final Deque<String> lines = new ArrayDeque<>();
    private final Callback callback;

    FmuLog(ModelDescription description) {
        this.description = description;
        if (description.version() == FmiVersion.FMI_3) {
            callback = (Logger) (environment, status, category, message) -> add(text(message));
        } else {
            callback = (VariadicLogger)
                    (environment, name, status, category, format, a, b, c, d, e, f, g, h, u, v, w, x, y, z) ->
                            add(Printf.format(
                                    text(format), new long[] {a, b, c, d, e, f, g, h}, new double[] {u, v, w, x, y, z
                                    }));
        }
    }

    /** The C function to give to the FMU. It lives as long as this log. */
    long address() {
        return Pointer.nativeValue(CallbackReference.getFunctionPointer(callback));
    }

    static String text(long address) {
        return address == 0 ? "" : new Pointer(address).getString(0, "UTF-8");
    }

    private synchronized void add(String message) {
        String line = message.strip().replaceAll("[\\s\\p{Cntrl}]+", " ");
        if (!line.isEmpty() && !line.equals(lines.peekLast())) {
            lines.add(line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line);
            if (lines.size() > MOST_LINES) {
                lines.removeFirst();
            }
        }
    }

    /** The end of a sentence that quotes the messages since the last call. */
    synchronized String take() {
        String quoted = lines.stream()
                .map(line -> VARIABLE.matcher(line).replaceAll(found -> Matcher.quoteReplacement(resolve(found))))
                .collect(Collectors.joining("' '", "; its log says '", "'"));
        boolean empty = lines.isEmpty();
        lines.clear();
        return empty ? "; it logged nothing" : quoted;
    }

    /** A message may name a variable by its value reference, which FMI 2 prefixes with a letter for the type. */
    private String resolve(MatchResult found) {
        if (found.group(2) == null) {
            return "#";
        }
        int reference = (int) Long.parseLong(found.group(2));
        ValueType type = switch (found.group(1)) {
            case "i" -> ValueType.INT32;
            case "b" -> ValueType.BOOLEAN;
            case "s" -> ValueType.STRING;
            default -> ValueType.FLOAT64;
        };
        return description.variables().values().stream()
                .filter(variable -> variable.reference() == reference
                        && (variable.type() == type || found.group(1).isEmpty()))
                .map(FmuVariable::name)
                .findFirst()
                .orElse(found.group());
    }
}
