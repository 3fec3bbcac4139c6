package org.fieldgrid.series.tables;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Dates and times as spreadsheets and loggers write them. */
final class DateText {
    static final int NO_YEAR = -1;
    static final int NO_OFFSET = Integer.MIN_VALUE;

    private static final String TIME = "(?:[T_, "
            + "]+(?<h>\\d\\d?)[:.](?<min>\\d\\d)(?::(?<s>\\d\\d(?:[.,]\\d{1,"
            + "9})?))?(?:\\h*(?<half>[ap])\\.?m\\.?)?)?\\h*(?<zone>Z|UTC|GMT|"
            + "(?<=[\\d ])[+-]\\d\\d(?::?\\d\\d)?)?";
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\\.?,? )?";
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern EITHER_ORDER =
            form("(?<m>\\d\\d?)[-/.](?<d>\\d\\d?)(?:[-/.](?<y>\\d{4}|\\d\\d)|(?<=/\\d\\d)|(?<=/\\d))");
    private static final List<Pattern> FORMS = List.of(
            form("(?<y>\\d{4})[-/.](?<m>\\d\\d?)[-/.](?<d>\\d\\d?)"),
            EITHER_ORDER,
            form("(?<y>[12]\\d{3})(?<m>[01]\\d)(?<d>[0-3]\\d)"),
            form("(?<d>\\d\\d?)[-. ]{1,2}(?<m>[a-z]{3,9})\\.?(?:[-, ]{1,2}(?<y>\\d{4}|\\d\\d(?![:.\\d])))?"),
            form("(?<m>[a-z]{3,9})\\.? (?<d>\\d\\d?)(?:,? (?<y>\\d{4}))?"));
    private static final Pattern COMPACT = Pattern.compile("(\\d{8})[:T ]?(\\d\\d)(\\d\\d)");
    private static final Pattern CLOCK = Pattern.compile("(?i)\\d\\d?:\\d\\d(:\\d\\d([.,]\\d+)?)?(\\h*[ap]\\.?m\\.?)?");

    /**
     * @param eitherOrder whether month and day might be the other way round
     * @param second of the day; midnight at its end is 86,400
     */
    record Parts(int year, int month, int day, boolean eitherOrder, int second, int offsetSeconds) {}

    private DateText() {}

    static boolean isTimeOfDay(String text) {
        return CLOCK.matcher(text).matches();
    }

    static Optional<Parts> parse(String written) {
        if (written.length() > 60 || written.length() < 3) {
            return Optional.empty();
        }
        Matcher compact = COMPACT.matcher(written);
        String text = compact.matches() ? compact.group(1) + " " + compact.group(2) + ":" + compact.group(3) : written;
        for (Pattern form : FORMS) {
            Matcher found = form.matcher(text);
            if (found.matches()) {
                return Optional.of(new Parts(
                                year(found.group("y")),
                                month(found.group("m")),
                                Integer.parseInt(found.group("d")),
                                form == EITHER_ORDER,
                                second(found),
                                offset(found.group("zone"))))
                        .filter(parts -> parts.month() > 0 && parts.second() <= 86_400);
            }
        }
        return Optional.empty();
    }

    /** A spreadsheet's count of days, or seconds since 1970 in UTC. */
    static Optional<Parts> serial(String text) {
        if (!text.matches("\\d{5}([.,]\\d{1,20})?|\\d{9,10}")) {
            return Optional.empty();
        }
        double value = Double.parseDouble(text.replace(',', '.'));
        boolean days = value < 100_000;
        LocalDateTime time = LocalDateTime.ofEpochSecond(
                days ? 60 * Math.round((value - 25_569) * 1440) : (long) value, 0, ZoneOffset.UTC);
        return Optional.of(new Parts(
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                false,
                time.toLocalTime().toSecondOfDay(),
                days ? NO_OFFSET : 0));
    }

    private static Pattern form(String date) {
        return Pattern.compile("(?i)" + WEEKDAY + date + TIME);
    }

    private static int year(@Nullable String digits) {
        if (digits == null) {
            return NO_YEAR;
        }
        int year = Integer.parseInt(digits);
        return digits.length() == 4 ? year : year < 50 ? 2000 + year : 1900 + year;
    }

    private static int month(String text) {
        return Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text)
                : MONTHS.indexOf(text.substring(0, 3).toLowerCase(Locale.ROOT)) + 1;
    }

    private static int second(Matcher found) {
        if (found.group("h") == null) {
            return 0;
        }
        int hour = Integer.parseInt(found.group("h"));
        String half = found.group("half");
        double seconds = found.group("s") == null
                ? 0
                : Double.parseDouble(found.group("s").replace(',', '.'));
        hour = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        return 3600 * hour + 60 * Integer.parseInt(found.group("min")) + (int) Math.round(seconds);
    }

    private static int offset(@Nullable String zone) {
        if (zone == null || Character.isLetter(zone.charAt(0))) {
            return zone == null ? NO_OFFSET : 0;
        }
        int seconds = 3600 * Integer.parseInt(zone.substring(1, 3))
                + (zone.length() > 3 ? 60 * Integer.parseInt(zone.substring(zone.length() - 2)) : 0);
        return zone.charAt(0) == '-' ? -seconds : seconds;
    }
}
