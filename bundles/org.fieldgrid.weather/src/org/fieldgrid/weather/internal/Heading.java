package org.fieldgrid.weather.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fieldgrid.series.Dimension;
import org.fieldgrid.series.tables.Table;

/** What stands above a table as a row of names that has the latitude, and a row of their values. */
final class Heading {
    private final Map<String, String> values = new LinkedHashMap<>();
    private int line;

    Heading(List<Table.Row> rows) {
        for (int i = 1; i < rows.size(); i++) {
            Table.Row names = rows.get(i - 1);
            if (names.cells().stream().anyMatch(cell -> Dimension.bare(cell).matches("latitude|lat"))) {
                line = rows.get(i).line();
                for (int column = 0; column < names.width(); column++) {
                    values.putIfAbsent(
                            Dimension.bare(names.cell(column)), rows.get(i).cell(column));
                }
            }
        }
    }

    int line() {
        return line;
    }

    boolean has(String pattern) {
        return values.keySet().stream().anyMatch(name -> name.matches(pattern));
    }

    /** Nothing if no name matches. */
    String get(String pattern) {
        return values.keySet().stream()
                .filter(name -> name.matches(pattern))
                .findFirst()
                .map(values::get)
                .orElse("");
    }
}
