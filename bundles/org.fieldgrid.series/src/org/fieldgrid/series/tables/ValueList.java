package org.fieldgrid.series.tables;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fieldgrid.series.DataFileException;
import org.fieldgrid.series.TextFile;

/** A file with one value a line, as HOMER imports and exports series. Lines of text above the values are a heading. */
public final class ValueList {
    private static final int MAX_HEADING_LINES = 20;
    private static final Pattern PADDING = Pattern.compile("^[\\s\u00a0\"]+|[\\s\u00a0\",;]+$");
    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,7}),.*");

    private final TextFile file;
    private final Column column;
    private final List<String> heading = new ArrayList<>();
    private final double[] values;
    private int firstHole;

    /** @throws DataFileException if a line below the heading is not one number */
    public ValueList(TextFile file) {
        this.file = file;
        column = new Column(file, "the value", false);
        readLines();
        values = column.numbers();
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                throw column.refusal(i, "a value is missing", "Fill it in");
            }
        }
        if (values.length == 0) {
            throw notOneValue(0);
        }
    }

    /** Whether the last line at the start of a file is a lone number. */
    public static boolean looksLike(TextFile file) {
        List<String> lines =
                file.head().lines().filter(line -> !unpadded(line).isEmpty()).toList();
        return !lines.isEmpty()
                && Column.isValue(unpadded(lines.get(Math.max(
                        0, lines.size() - (file.head().length() < file.text().length() ? 2 : 1)))));
    }

    /** The text above the values, which was passed over. */
    public String heading() {
        return String.join(" ", heading);
    }

    /** The values, of which none is missing. */
    public double[] values() {
        return values.clone();
    }

    Column column() {
        return column;
    }

    /** @throws DataFileException if there is an empty line among the values */
    void requireNoHoles() {
        if (firstHole > 0) {
            throw file.refusal(firstHole, "this empty line may be a missing value", "Fill it in or remove it");
        }
    }

    private void readLines() {
        int number = 0;
        int blank = 0;
        int numbered = 0;
        for (Iterator<String> lines = file.text().lines().iterator(); lines.hasNext(); ) {
            String line = unpadded(lines.next());
            if (++number > Table.MAX_ROWS) {
                throw file.refusal(number, "there are more than " + Table.MAX_ROWS + " lines", "Use a longer step");
            }
            if (line.isEmpty() || line.startsWith("sep=")) {
                blank = column.size() > 0 && blank == 0 ? number : blank;
            } else if (column.size() == 0 && !Column.isValue(line)) {
                heading.add(line);
                if (heading.size() > MAX_HEADING_LINES) {
                    throw notOneValue(number);
                }
            } else {
                firstHole = blank;
                numbered += startsWithRowNumber(line) ? 1 : 0;
                column.add(number, line);
            }
        }
        // "1,5" then "2,7" reads as decimal commas, but is far more likely a row number and a value.
        if (numbered > 2 && numbered == column.size()) {
            throw notOneValue(0);
        }
    }

    private boolean startsWithRowNumber(String line) {
        Matcher start = NUMBERED.matcher(line);
        if (!start.matches()) {
            return false;
        }
        int offset = Integer.parseInt(start.group(1)) - column.size();
        return offset == 0 || offset == 1;
    }

    private DataFileException notOneValue(int line) {
        return file.refusal(line, "it does not have one number a line", "Keep only the column of values");
    }

    private static String unpadded(String line) {
        return line.length() > 200
                ? line.substring(0, 200)
                : PADDING.matcher(line).replaceAll("");
    }
}
