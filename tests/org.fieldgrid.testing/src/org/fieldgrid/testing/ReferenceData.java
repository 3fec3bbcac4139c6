package org.fieldgrid.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fieldgrid.series.TextFile;
import org.fieldgrid.series.tables.Table;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Published files, which are read in place and are not part of the project. */
public final class ReferenceData {
    private static final String VARIABLE = "FIELDGRID_REFERENCE_DATA";

    private ReferenceData() {}

    /** Skips the test if there is no reference data, except in CI, where that is a failure. */
    public static Path file(String name) {
        String folder = System.getenv(VARIABLE);
        boolean given = folder != null && !folder.isEmpty();
        Assertions.assertTrue(given || System.getenv("CI") == null, VARIABLE + " must be set in CI");
        Assumptions.assumeTrue(given, VARIABLE + " is not set");
        return Path.of(folder, name);
    }

    /** The rows of a table by column name, passing over some rows below the names. */
    public static List<Map<String, String>> rows(String name, int skipped) {
        List<List<String>> table = new ArrayList<>();
        new Table(TextFile.read(file(name))).forEach(row -> table.add(row.cells()));
        List<Map<String, String>> rows = new ArrayList<>();
        for (List<String> cells : table.subList(1 + skipped, table.size())) {
            Map<String, String> row = new LinkedHashMap<>();
            for (int i = 0; i < Math.min(cells.size(), table.get(0).size()); i++) {
                row.put(table.get(0).get(i), cells.get(i));
            }
            rows.add(row);
        }
        return rows;
    }

    public static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column).replace(",", ""));
    }

    /** The first column whose name ends like this. */
    public static double[] column(List<Map<String, String>> rows, String ending) {
        String name = rows.get(0).keySet().stream()
                .filter(key -> key.endsWith(ending))
                .findFirst()
                .orElseThrow();
        return rows.stream().mapToDouble(row -> number(row, name)).toArray();
    }
}
