package org.fieldgrid.series.tables;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldgrid.series.Dimension;
import org.fieldgrid.series.tables.DateText.Parts;

/**
 * The columns of a table that say when: one or two of text, or numbers for year, month, day, hour and minute.
 *
 * @param columns all that belong to the stamps, including any that are not needed
 * @param saysEnd whether their names say that a stamp ends its interval
 */
record StampColumns(
        Set<Integer> columns,
        Function<Table.Row, Optional<Parts>> reader,
        Function<Table.Row, String> text,
        boolean saysEnd,
        boolean saysUtc) {
    private static final String TIME_WORDS = ".*(time|date|stamp|period).*";

    static Optional<StampColumns> find(List<String> names, Table.Row sample) {
        List<String> keys = names.stream().map(Dimension::bare).toList();
        return ofNumbers(keys).or(() -> ofText(names, keys, sample));
    }

    private static int index(List<String> keys, String pattern) {
        return IntStream.range(0, keys.size())
                .filter(i -> keys.get(i).matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    private static Optional<StampColumns> ofNumbers(List<String> keys) {
        int[] at = Stream.of("year|yr|yyyy", "month|mo", "day|dy", "hour|hr", "minute|min", "doy")
                .mapToInt(pattern -> index(keys, pattern))
                .toArray();
        if ((at[1] < 0 || at[2] < 0) && (at[0] < 0 || at[5] < 0)) {
            return Optional.empty();
        }
        Function<Table.Row, Optional<Parts>> reader = row -> {
            int[] v = IntStream.of(at)
                    .map(column -> column < 0 ? 0 : whole(row.cell(column)))
                    .toArray();
            if (IntStream.of(v).anyMatch(value -> value < 0) || v[3] > 24 || v[4] > 60 || v[5] > 366) {
                return Optional.empty();
            }
            LocalDate counted = LocalDate.of(v[0], 1, 1).plusDays(v[5] - 1L);
            boolean named = at[1] >= 0 && at[2] >= 0;
            return Optional.of(new Parts(
                    at[0] < 0 ? DateText.NO_YEAR : v[0],
                    named ? v[1] : counted.getMonthValue(),
                    named ? v[2] : counted.getDayOfMonth(),
                    false,
                    3600 * v[3] + 60 * v[4],
                    DateText.NO_OFFSET));
        };
        List<Integer> used =
                IntStream.of(at).filter(column -> column >= 0).boxed().toList();
        return Optional.of(new StampColumns(
                Set.copyOf(used),
                reader,
                row -> used.stream().map(row::cell).collect(Collectors.joining(" ")),
                false,
                false));
    }

    private static Optional<StampColumns> ofText(List<String> names, List<String> keys, Table.Row sample) {
        IntPredicate named = i -> i < keys.size() && keys.get(i).matches(TIME_WORDS);
        List<Integer> dates = IntStream.range(0, sample.width())
                .filter(i -> (named.test(i) || !Column.isValue(sample.cell(i)))
                                && DateText.parse(sample.cell(i)).isPresent()
                        || named.test(i) && DateText.serial(sample.cell(i)).isPresent())
                .boxed()
                .toList();
        if (dates.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> clocks = IntStream.range(0, sample.width())
                .filter(i -> DateText.isTimeOfDay(sample.cell(i)))
                .boxed()
                .toList();
        IntPredicate ends = i -> i >= 0 && i < keys.size() && keys.get(i).matches(".*end.*|to|he");
        Comparator<Integer> startFirst = Comparator.comparing(ends::test);
        int date = Collections.min(dates, startFirst);
        // A workbook gives a bare date its midnight.
        boolean whole = sample.cell(date).contains(":") && !sample.cell(date).endsWith("T00:00");
        int clock = whole || clocks.isEmpty() ? -1 : Collections.min(clocks, startFirst);
        int hour = whole || clock >= 0 ? -1 : index(keys, "hour|hr|he|hourending|hourbeginning");
        Function<Table.Row, String> text = row -> clock < 0 && hour < 0
                ? row.cell(date)
                : row.cell(date).replace("T00:00", "") + " " + (clock >= 0 ? row.cell(clock) : row.cell(hour) + ":00");
        Set<Integer> all =
                Stream.of(dates, clocks, List.of(hour)).flatMap(List::stream).collect(Collectors.toSet());
        boolean utc =
                date < names.size() && names.get(date).toUpperCase(Locale.ROOT).matches(".*(UTC|GMT)(?![+-]).*");
        return Optional.of(new StampColumns(
                all,
                text.andThen(cell -> DateText.parse(cell).or(() -> DateText.serial(cell))),
                text,
                ends.test(clock >= 0 ? clock : hour >= 0 ? hour : date),
                utc));
    }

    /** Some programs write whole numbers as 3.0. */
    private static int whole(String cell) {
        int value = 0;
        int i = 0;
        for (; i < Math.min(4, cell.length()) && cell.charAt(i) >= '0' && cell.charAt(i) <= '9'; i++) {
            value = 10 * value + cell.charAt(i) - '0';
        }
        return i > 0 && (i == cell.length() || cell.substring(i).matches("[.,]0+")) ? value : -1;
    }
}
