package org.fieldgrid.report;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldgrid.model.edit.Units;
import org.fieldgrid.model.inputs.Address;
import org.fieldgrid.model.inputs.Assignment;
import org.fieldgrid.model.inputs.InvalidValueException;
import org.fieldgrid.model.inputs.Numbers;
import org.fieldgrid.optimization.Design;
import org.fieldgrid.optimization.Evaluation;
import org.fieldgrid.optimization.Objective;
import org.fieldgrid.series.tables.CsvWriter;

/** A table of results. A cell is text or a {@link Double}. */
public record Sheet(List<String> headings, List<List<Object>> rows) {
    private static final Pattern CONDITION = Pattern.compile("(.+?)\\s*(<=|>=|<|>|=)\\s*(.*)");

    /** The architectures side by side. */
    public static Sheet comparing(List<Evaluation> results, Units units) {
        List<String> headings = new ArrayList<>(List.of("Result"));
        results.forEach(result -> headings.add(result.plant().name()));
        List<List<Object>> rows = new ArrayList<>();
        rows.add(row("Constraints", results.stream().map(result -> result.isFeasible() ? "met" : "not met")));
        for (Figure figure : Figure.ALL) {
            if (results.stream().allMatch(result -> Double.isNaN(figure.of(result)))) {
                continue;
            }
            Units.Unit unit = units.of(figure.unit());
            rows.add(row(
                    figure.heading(results.get(0), units),
                    results.stream().map(result -> unit.shown(figure.of(result)))));
        }
        return new Sheet(headings, rows);
    }

    /** A row for each design, in order, starting with its rank. */
    public static Sheet ranking(List<Design> designs, List<Objective> objectives, Units units) {
        List<Address> addresses = designs.stream()
                .flatMap(design -> design.values().stream().map(Assignment::address))
                .distinct()
                .toList();
        boolean named = designs.stream()
                        .map(design -> design.evaluation().plant().name())
                        .distinct()
                        .count()
                > 1;
        List<Figure> figures = Stream.of(
                        Figure.COST,
                        Figure.FUEL,
                        Figure.WEIGHT,
                        Figure.RENEWABLE,
                        Figure.HOURS,
                        Figure.UNMET,
                        Figure.COST_OF_ENERGY,
                        Figure.VOLUME,
                        Figure.LIFT,
                        Figure.CO2)
                .filter(figure -> figure != Figure.CO2 || objectives.contains(Objective.EMISSIONS))
                .filter(figure -> designs.stream().anyMatch(design -> !Double.isNaN(figure.of(design.evaluation()))))
                .toList();
        List<String> headings = new ArrayList<>(named ? List.of("#", "Architecture") : List.of("#"));
        addresses.forEach(address -> headings.add(address.toString()));
        figures.forEach(figure -> headings.add(figure.heading(designs.get(0).evaluation(), units)));
        List<List<Object>> rows = new ArrayList<>();
        for (Design design : designs) {
            List<Object> row = new ArrayList<>(List.of(rows.size() + 1.0));
            if (named) {
                row.add(design.evaluation().plant().name());
            }
            addresses.forEach(address -> row.add(value(design, address)));
            figures.forEach(figure -> row.add(units.of(figure.unit()).shown(figure.of(design.evaluation()))));
            rows.add(row);
        }
        return new Sheet(headings, rows);
    }

    public boolean holdsNumbers(int column) {
        return rows.stream().anyMatch(row -> row.get(column) instanceof Number);
    }

    public static String text(Object cell) {
        return cell instanceof Double number ? Units.brief(number) : cell.toString();
    }

    /** Orders rows by a column: numbers by size, before any text. */
    public static Comparator<List<Object>> by(int column) {
        return Comparator.comparing(
                        (List<Object> row) -> row.get(column) instanceof Double number ? number : Double.NaN)
                .thenComparing(row -> row.get(column).toString());
    }

    /**
     * Reads conditions separated by semicolons, each {@code column < number} with any comparison, or text that some
     * cell must hold. A column is named by a part of its heading.
     *
     * @throws InvalidValueException if a condition names no column or no number
     */
    public Predicate<List<Object>> filter(String conditions) {
        return Stream.of(conditions.toLowerCase(Locale.ROOT).split(";"))
                .map(condition -> condition(condition.strip()))
                .reduce(row -> true, Predicate::and);
    }

    public void writeCsv(OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(headings);
        for (List<Object> row : rows) {
            csv.row(row);
        }
        csv.flush();
    }

    private Predicate<List<Object>> condition(String text) {
        Matcher parts = CONDITION.matcher(text);
        if (!parts.matches()) {
            return row -> row.stream()
                    .anyMatch(cell -> text(cell).toLowerCase(Locale.ROOT).contains(text));
        }
        int column = IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).toLowerCase(Locale.ROOT).contains(parts.group(1)))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidValueException("no column is called " + parts.group(1), "Use a word of a heading"));
        String digits =
                parts.group(3).matches("\\d{1,3}(,\\d{3})+") ? parts.group(3).replace(",", "") : parts.group(3);
        double limit = Numbers.parse(digits)
                .orElseThrow(() -> new InvalidValueException(
                        "a number must follow " + parts.group(2), "Write it like fuel < 5000"))
                .doubleValue();
        String allowed = parts.group(2);
        return row -> row.get(column) instanceof Double number
                && !number.isNaN()
                && allowed.contains(number < limit ? "<" : number > limit ? ">" : "=");
    }

    private static Object value(Design design, Address address) {
        return Assignment.valueOf(address, design.values())
                .map(value -> Numbers.parse(value)
                        .<Object>map(BigDecimal::doubleValue)
                        .orElse(value))
                .orElse("");
    }

    private static List<Object> row(String label, Stream<?> cells) {
        return Stream.<Object>concat(Stream.of(label), cells).toList();
    }
}
