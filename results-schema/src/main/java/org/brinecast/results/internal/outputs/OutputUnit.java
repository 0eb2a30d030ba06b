package org.brinecast.results.internal.outputs;

import static org.brinecast.engine.Si.HOUR;
import static org.brinecast.engine.Si.KILOWATT_HOUR;
import static org.brinecast.engine.Si.ZERO_CELSIUS;

import org.brinecast.engine.parameter.Unit;

/**
 * How a quantity leaves the program: temperatures in degrees Celsius, their differences in K, prices per MWh, and the rest in SI.
 *
 * @param siUnit the engine's unit, written as for {@link Unit}
 */
public record OutputUnit(String siUnit) {

    private static final String CELSIUS = "degC";
    private static final String SI_PRICE = "money/J";
    private static final String PRICE = "money/MWh";
    private static final String KELVIN = "K";

    /** The inverse of {@link #name}. */
    public static OutputUnit named(String name) {
        return new OutputUnit(
                switch (name) {
                    case CELSIUS -> Unit.TEMPERATURE;
                    case KELVIN -> Unit.TEMPERATURE_DIFFERENCE;
                    case PRICE -> SI_PRICE;
                    default -> name;
                });
    }

    public static double kilowattHours(double joules) {
        return joules / KILOWATT_HOUR;
    }

    public static double hours(long seconds) {
        return (double) seconds / HOUR;
    }

    /** The unit in files: {@code degC}. */
    public String name() {
        return switch (siUnit) {
            case Unit.TEMPERATURE -> CELSIUS;
            case Unit.TEMPERATURE_DIFFERENCE -> KELVIN;
            case SI_PRICE -> PRICE;
            default -> siUnit;
        };
    }

    /** The unit for people: {@code °C}, and nothing for a pure number. */
    public String symbol() {
        return switch (siUnit) {
            case Unit.TEMPERATURE -> "°C";
            case Unit.NONE -> "";
            default -> name();
        };
    }

    public boolean isTemperature() {
        return siUnit.equals(Unit.TEMPERATURE);
    }

    public boolean isPower() {
        return siUnit.equals("W");
    }

    public double fromSi(double value) {
        return isTemperature() ? value - ZERO_CELSIUS : value * scale();
    }

    /** As {@link #fromSi}, for a value that a user typed: 2.1 °C comes back as 2.1, not as 2.1000000000000227. */
    public double typedFromSi(double value) {
        return isTemperature() ? Math.rint(fromSi(value) * 1e10) / 1e10 : fromSi(value);
    }

    public void convertFromSi(double[] values) {
        double zero = isTemperature() ? ZERO_CELSIUS : 0;
        double scale = scale();
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] - zero) * scale;
        }
    }

    public double toSi(double value) {
        return isTemperature() ? value + ZERO_CELSIUS : value / scale();
    }

    private double scale() {
        return siUnit.equals(SI_PRICE) ? 1000 * KILOWATT_HOUR : 1;
    }
}
