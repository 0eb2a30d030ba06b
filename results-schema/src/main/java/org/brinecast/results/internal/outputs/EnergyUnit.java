package org.brinecast.results.internal.outputs;

/** The multiples of the watt-hour in which energies are shown. */
public enum EnergyUnit {
    KILOWATT_HOUR("kWh", 1),
    MEGAWATT_HOUR("MWh", 1e3);

    private final String symbol;
    private final double kilowattHours;

    EnergyUnit(String symbol, double kilowattHours) {
        this.symbol = symbol;
        this.kilowattHours = kilowattHours;
    }

    public static EnergyUnit fitting(double joules) {
        return Math.abs(OutputUnit.kilowattHours(joules)) < 10_000 ? KILOWATT_HOUR : MEGAWATT_HOUR;
    }

    public String symbol() {
        return symbol;
    }

    public double fromJoules(double joules) {
        return OutputUnit.kilowattHours(joules) / kilowattHours;
    }
}
