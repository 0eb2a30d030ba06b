package org.brinecast.results.internal.format;

import static org.brinecast.engine.Si.ZERO_CELSIUS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brinecast.engine.internal.run.RunResult.Breach;
import org.brinecast.engine.internal.run.RunResult.Occurrence;
import org.brinecast.engine.internal.verdict.Margin;

/** Migrates stored results that have no verdict, and that hold a frozen fluid only as an alert. */
public final class FrostAlerts {
    private static final Pattern ALERT = Pattern.compile("circuit (.+) had (.+) below its freezing point of (.+) °C");

    private FrostAlerts() {}

    /** The fluid's extremes were not kept. {@code yearEnds} has the end of each year of the run. */
    public static List<Margin> margins(List<Occurrence> alerts, List<Long> yearEnds) {
        List<Margin> margins = new ArrayList<>();
        for (Occurrence alert : alerts) {
            Matcher frost = ALERT.matcher(alert.subject() + " " + alert.condition());
            if (frost.matches()) {
                int year = 1
                        + (int) yearEnds.stream()
                                .filter(end -> end <= alert.first())
                                .count();
                margins.add(Margin.ofFluid(
                        frost.group(1),
                        frost.group(2),
                        Double.parseDouble(frost.group(3)) + ZERO_CELSIUS,
                        Collections.nCopies(yearEnds.size(), Double.NaN),
                        new Breach(alert.first(), year, alert.seconds())));
            }
        }
        return margins;
    }
}
