package org.fieldgrid.series;

import java.util.OptionalInt;

/**
 * What a user says of a data file that it does not say of itself. Empty text leaves a thing to be detected.
 *
 * @param timeZone the clock of the stamps: {@code standard}, an offset, or the id of a zone
 * @param stepMinutes for a file with no stamps
 */
public record Layout(
        String column, String unit, Order dateOrder, Meaning stamps, String timeZone, OptionalInt stepMinutes) {
    public static final Layout DETECTED =
            new Layout("", "", Order.AUTOMATIC, Meaning.AUTOMATIC, "", OptionalInt.empty());

    /** Which comes first in a date such as 03/04. */
    public enum Order {
        AUTOMATIC,
        DAY_FIRST,
        MONTH_FIRST
    }

    /** What a stamp says of its value. */
    public enum Meaning {
        AUTOMATIC,
        BEGINNING,
        ENDING,
        INSTANT
    }

    /** Says where an answer goes. */
    public static String answer(String option, String attribute) {
        return " (" + option + " on the command line, " + attribute + " in a study)";
    }

    /** Whether it says anything of stamps. */
    public boolean concernsStamps() {
        return dateOrder != Order.AUTOMATIC || stamps != Meaning.AUTOMATIC || !timeZone.isEmpty();
    }
}
