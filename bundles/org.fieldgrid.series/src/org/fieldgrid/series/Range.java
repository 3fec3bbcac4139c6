package org.fieldgrid.series;

/** The values that a series may have, and what to tell a user whose file goes beyond them. */
public record Range(double min, double max, String mend) {
    public static final Range DEMAND = new Range(0, 1e7, "Give demand from 0 to 10,000,000 kW, or say its unit");
}
