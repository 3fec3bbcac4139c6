package org.fieldgrid.weather;

import org.fieldgrid.series.Dimension;
import org.fieldgrid.series.Range;

/** What a weather record can hold, with the range outside which a value cannot be real. */
public enum Quantity {
    GLOBAL("global irradiance", "kW/m²", 0, 2),
    BEAM("beam irradiance", "kW/m²", 0, 2),
    DIFFUSE("diffuse irradiance", "kW/m²", 0, 2),
    TEMPERATURE("air temperature", "°C", -90, 65),
    WIND("wind speed", "m/s", 0, 90),
    /** Of daily data, as is the next. */
    WARMEST("highest temperature", "°C", -90, 65),
    COLDEST("lowest temperature", "°C", -90, 65);

    private final String label;
    private final String unit;
    private final double min;
    private final double max;

    Quantity(String label, String unit, double min, double max) {
        this.label = label;
        this.unit = unit;
        this.min = min;
        this.max = max;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public Dimension dimension() {
        return this == WIND ? Dimension.SPEED : unit.equals("°C") ? Dimension.TEMPERATURE : Dimension.IRRADIANCE;
    }

    public Range range() {
        return new Range(
                min,
                max,
                "Give " + label + " in " + unit + ", from " + (int) min + " to " + (int) max + ", or say its unit");
    }
}
