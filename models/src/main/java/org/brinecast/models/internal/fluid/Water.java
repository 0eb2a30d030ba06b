package org.brinecast.models.internal.fluid;

import static org.brinecast.engine.Si.ZERO_CELSIUS;

/**
 * Liquid water at atmospheric pressure, from 0 to 100 °C.
 *
 * <p>The density is Kell's fit (1975), and the viscosity that of Kestin, Sokolov and Wakeham (1978), both as they are
 * commonly quoted. {@code FluidTest} checks all four properties against reference values.
 */
final class Water implements Correlations {
    private static final double[] DENSITY = {
        999.83952, 16.945176, -7.9870401e-3, -46.170461e-6, 105.56302e-9, -280.54253e-12
    };
    private static final double[] VISCOSITY = {1.2378, -1.303e-3, 3.06e-6, 2.55e-8};
    private static final double[] CONDUCTIVITY = {-1.48445, 4.12292, -1.63866};

    @Override
    public double freezingCelsius() {
        return 0;
    }

    @Override
    public double highestCelsius() {
        return 100;
    }

    @Override
    public double density(double celsius) {
        return Correlations.polynomial(DENSITY, celsius) / (1 + 16.879850e-3 * celsius);
    }

    @Override
    public double heatCapacity(double celsius) {
        return 4185.5
                * (0.996185 + 2.874e-4 * Math.pow(1 + celsius / 100, 5.26) + 0.01116 * Math.pow(10, -0.036 * celsius));
    }

    @Override
    public double viscosity(double celsius) {
        double below20 = 20 - celsius;
        return 1.002e-3 * Math.pow(10, below20 / (celsius + 96) * Correlations.polynomial(VISCOSITY, below20));
    }

    @Override
    public double conductivity(double celsius) {
        return 0.6065 * Correlations.polynomial(CONDUCTIVITY, (celsius + ZERO_CELSIUS) / 298.15);
    }
}
