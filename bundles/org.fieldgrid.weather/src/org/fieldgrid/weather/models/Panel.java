package org.fieldgrid.weather.models;

/**
 * How a PV panel turns irradiance into power, by HOMER's energy balance of the cell.
 *
 * @param coefficientPerK relative change of power for each degree above 25 °C
 * @param noctC cell temperature in 800 W/m² and air at 20 °C
 * @param efficiency at standard conditions
 */
public record Panel(double coefficientPerK, double noctC, double efficiency) {
    /** The share of sunshine that passes the glass and is absorbed, as HOMER assumes. */
    private static final double ABSORBED = 0.9;

    private static final double STANDARD_C = 25;

    public double cellTemperatureC(double planeKwPerM2, double airC) {
        double rise = (noctC - 20) * planeKwPerM2 / 0.8;
        double converted = efficiency / ABSORBED;
        return (airC + rise * (1 - converted * (1 - STANDARD_C * coefficientPerK)))
                / (1 + rise * coefficientPerK * converted);
    }

    /** Output for each rated kW, before derating. */
    public double kwPerKw(double planeKwPerM2, double airC) {
        double warming = cellTemperatureC(planeKwPerM2, airC) - STANDARD_C;
        return Math.max(0, planeKwPerM2 * (1 + coefficientPerK * warming));
    }
}
