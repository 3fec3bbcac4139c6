package org.fieldgrid.model.inputs;

/** What the US customary units are, exactly. */
public final class UsUnits {
    public static final double GALLON_L = 3.785411784;
    public static final double POUND_KG = 0.45359237;
    public static final double FOOT_M = 0.3048;

    private UsUnits() {}
}
