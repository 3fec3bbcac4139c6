package org.fieldgrid.series.tables;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fieldgrid.series.Layout;
import org.fieldgrid.series.Recording;

/**
 * Where in time each row of a table belongs. Rows may come in any order and have gaps between them. Daylight saving is
 * already taken out, and a step is found by its beginning.
 */
public final class TimeAxis {
    /** The most steps from the first row to the last, gaps included. */
    public static final int MAX_STEPS = 4_000_000;

    private static final long DAY = 86_400;

    private final long step;
    private final long first;
    private final int[] slots;
    private final int length;
    private final OptionalDouble utcOffsetHours;

    /** @param usual what stamps mean if neither the user nor they themselves say */
    TimeAxis(Stamps stamps, StampColumns columns, Layout layout, Layout.Meaning usual, Map<String, String> detected) {
        long[] seconds = stamps.seconds(layout.dateOrder(), detected);
        step = step(stamps, seconds);
        Layout.Meaning meaning = layout.stamps() != Layout.Meaning.AUTOMATIC
                ? layout.stamps()
                : usual != Layout.Meaning.AUTOMATIC ? usual : meaning(stamps, columns, seconds);
        detected.put("Stamps", meaning.name().toLowerCase(Locale.ROOT));
        long back = meaning == Layout.Meaning.ENDING ? step : 0;
        Arrays.setAll(seconds, row -> seconds[row] - back);
        utcOffsetHours = toOneClock(stamps, columns, seconds, layout.timeZone(), detected);
        LongSummaryStatistics span = LongStream.of(seconds).summaryStatistics();
        if ((span.getMax() - span.getMin()) / step >= MAX_STEPS) {
            throw stamps.refusal(
                    seconds.length - 1,
                    "the stamps span more than " + MAX_STEPS + " steps",
                    "Check the first and the last, or use a longer step");
        }
        first = span.getMin() - (meaning == Layout.Meaning.INSTANT ? step / 2 : 0);
        length = (int) ((span.getMax() - span.getMin()) / step + 1);
        slots = new int[seconds.length];
        BitSet taken = new BitSet();
        for (int row = 0; row < slots.length; row++) {
            slots[row] = (int) ((seconds[row] - span.getMin()) / step);
            if ((seconds[row] - seconds[0]) % step != 0) {
                throw stamps.refusal(
                        row,
                        "this stamp is not a whole number of steps of " + Column.spell(stepMinutes(), 4)
                                + " minutes after the first",
                        "Give the rows one regular step");
            }
            if (taken.get(slots[row])) {
                throw stamps.refusal(
                        row,
                        "an earlier row has the same stamp",
                        "Remove one, or name a clock with daylight saving"
                                + Layout.answer("--time-zone", "fileTimeZone"));
            }
            taken.set(slots[row]);
        }
    }

    public double stepMinutes() {
        return step / 60.0;
    }

    /** The stamps' own clock less UTC, if they or the user say it. */
    public OptionalDouble utcOffsetHours() {
        return utcOffsetHours;
    }

    /**
     * A value for each row, set in time. Steps shorter than a minute are averaged. A 29 February that has no rows at
     * all was left out on purpose, and repeats the 28th.
     */
    public Recording place(double[] rows) {
        double[] values = new double[length];
        Arrays.fill(values, Double.NaN);
        for (int row = 0; row < rows.length; row++) {
            values[slots[row]] = rows[row];
        }
        LocalDateTime start = LocalDateTime.ofEpochSecond(Math.floorDiv(first, 60) * 60, 0, ZoneOffset.UTC);
        for (int year = start.getYear();
                DAY % step == 0 && year <= start.plusSeconds(length * step).getYear();
                year++) {
            long from = Math.floorDiv(LocalDate.of(year, 2, 28).toEpochDay() * DAY + DAY - first + step / 2, step);
            int perDay = (int) (DAY / step);
            if (Year.isLeap(year)
                    && from > perDay
                    && from + perDay < length
                    && Arrays.stream(values, (int) from, (int) from + Math.max(1, perDay - 1))
                            .allMatch(Double::isNaN)) {
                IntStream.range((int) from - 1, (int) from + perDay)
                        .filter(i -> Double.isNaN(values[i]))
                        .forEach(i -> values[i] = values[i - perDay]);
            }
        }
        int each = (int) Math.max(1, 60 / step);
        double[] minutes = each == 1
                ? values
                : IntStream.range(0, length / each)
                        .mapToDouble(i -> StatUtils.mean(values, i * each, each))
                        .toArray();
        return new Recording(start, (int) (step * each / 60), minutes);
    }

    /** The commonest gap between neighbours. */
    private static long step(Stamps stamps, long[] seconds) {
        Map<Long, Integer> counts = new TreeMap<>();
        IntStream.range(1, seconds.length)
                .mapToLong(row -> Math.abs(seconds[row] - seconds[row - 1]))
                .filter(gap -> gap > 0)
                .forEach(gap -> counts.merge(gap, 1, Integer::sum));
        long step = counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0L);
        if (step == 0 || step > DAY || (step < 60 ? 60 % step : step % 60) != 0 || step < 60 && seconds.length < 60) {
            throw stamps.refusal(
                    0,
                    "the stamps have no step of up to a day that is whole minutes, or divides a minute",
                    "Give two or more rows at a regular step");
        }
        return step;
    }

    private Layout.Meaning meaning(Stamps stamps, StampColumns columns, long[] seconds) {
        LongSummaryStatistics span = LongStream.of(seconds).summaryStatistics();
        boolean wholeDaysIfEnding = step < DAY && Math.floorMod(span.getMin(), DAY) == step && span.getMax() % DAY == 0;
        return columns.saysEnd() || stamps.has2400() || wholeDaysIfEnding
                ? Layout.Meaning.ENDING
                : Layout.Meaning.BEGINNING;
    }

    /** Brings the stamps, in place, onto a clock that never changes. */
    private OptionalDouble toOneClock(
            Stamps stamps, StampColumns columns, long[] seconds, String named, Map<String, String> detected) {
        int[] offsets = stamps.offsets();
        if (offsets.length > 0) {
            if (!named.isEmpty()) {
                throw stamps.refusal(0, "the stamps name their own time zone", "Leave the clock unsaid");
            }
            int standard = IntStream.of(offsets).min().orElseThrow();
            Arrays.setAll(seconds, row -> seconds[row] - offsets[row] + standard);
            detected.put("Clock", "the stamps' own offsets");
            return OptionalDouble.of(standard / 3600.0);
        }
        Optional<ZoneId> zone = named.isEmpty() && !columns.saysUtc()
                ? DaylightSaving.detect(seconds, step)
                : zone(stamps, named.isEmpty() ? "UTC" : named);
        boolean fixed = zone.filter(found -> found.getRules().isFixedOffset()).isPresent();
        detected.put(
                "Clock",
                zone.map(found ->
                                fixed ? found.getId() : "local, with daylight saving on the dates of " + found.getId())
                        .orElse("standard"));
        zone.filter(found -> !fixed)
                .ifPresent(found ->
                        System.arraycopy(DaylightSaving.standard(seconds, found), 0, seconds, 0, seconds.length));
        return fixed
                ? OptionalDouble.of(
                        zone.get().getRules().getOffset(Instant.EPOCH).getTotalSeconds() / 3600.0)
                : OptionalDouble.empty();
    }

    private static Optional<ZoneId> zone(Stamps stamps, String name) {
        try {
            return name.equalsIgnoreCase("standard")
                    ? Optional.empty()
                    : Optional.of(ZoneId.of(name.equalsIgnoreCase("UTC") ? "UTC" : name));
        } catch (DateTimeException e) {
            throw stamps.refusal(
                    0,
                    "there is no clock '" + name + "'",
                    "Use standard, UTC, an offset such as +04:30, or a zone such as America/Chicago");
        }
    }
}
