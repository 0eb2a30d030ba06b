package org.brinecast.results.internal.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.parameter.Unit;
import org.brinecast.results.internal.outputs.OutputUnit;
import org.brinecast.results.internal.outputs.Outputs;

/** How a report shows a quantity: as the result files do, but with powers in kW. */
public record ShownUnit(String siUnit) {
    public static final ShownUnit CELSIUS = new ShownUnit(Unit.TEMPERATURE);
    public static final ShownUnit KILOWATTS = new ShownUnit("W");

    public static ShownUnit of(RunResult result, String series) {
        return new ShownUnit(Outputs.unit(result, series).siUnit());
    }

    /** The unit of a figure, which its scenario may have spelt in plain letters. */
    public static String typeset(String unit) {
        return switch (unit) {
            case Unit.NONE -> "";
            case "C", "degC" -> "°C";
            default -> unit.replaceAll("m2\\b", "m²").replaceAll("m3\\b", "m³");
        };
    }

    /** For an axis or a column. A pure number has a dash for its unit. */
    public static String label(String what, String symbol) {
        return what + " (" + (symbol.isEmpty() ? "–" : symbol) + ")";
    }

    public String label(String what) {
        return label(what, symbol());
    }

    public String symbol() {
        return equals(KILOWATTS) ? "kW" : typeset(new OutputUnit(siUnit).symbol());
    }

    public double of(double si) {
        return equals(KILOWATTS) ? si / 1000 : new OutputUnit(siUnit).fromSi(si);
    }

    public double[] of(double[] si) {
        return Arrays.stream(si).map(this::of).toArray();
    }

    public String number(double si) {
        if (equals(CELSIUS)) {
            return Wording.fixed(of(si), 2);
        }
        return List.of("W", "J", "K").contains(siUnit) ? Wording.amount(of(si)) : Wording.rounded(of(si));
    }

    public String text(double si) {
        if (isFewWatts(si)) {
            return Wording.rounded(si) + " W";
        }
        return (number(si) + " " + symbol()).strip();
    }

    /** A limit, with all the digits that its user gave. */
    public String bound(double si) {
        double shown = equals(KILOWATTS) ? (isFewWatts(si) ? si : si / 1000) : new OutputUnit(siUnit).typedFromSi(si);
        int decimals = BigDecimal.valueOf(shown)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .scale();
        return (Wording.fixed(shown, Math.max(0, decimals)) + " " + (isFewWatts(si) ? "W" : symbol())).strip();
    }

    private boolean isFewWatts(double si) {
        return equals(KILOWATTS) && Math.abs(si) >= 0.1 && Math.abs(si) < 100;
    }
}
