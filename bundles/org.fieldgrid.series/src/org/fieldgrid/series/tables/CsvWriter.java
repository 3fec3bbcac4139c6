package org.fieldgrid.series.tables;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Writes rows that a spreadsheet opens as they are meant: UTF-8 with its mark, and no text that acts as a formula. */
public final class CsvWriter {
    private final Writer writer;

    public CsvWriter(OutputStream out) throws IOException {
        writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        writer.write('\uFEFF');
    }

    /** Numbers are written in full, with a decimal point; NaN is an empty cell; anything else is text. */
    public void row(List<?> cells) throws IOException {
        CSVFormat.DEFAULT.printRecord(
                writer, cells.stream().map(CsvWriter::cell).toArray());
    }

    public void flush() throws IOException {
        writer.flush();
    }

    private static Object cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Double.toString(number + 0.0) : "";
        }
        if (value instanceof Number) {
            return value;
        }
        String text = value.toString();
        String start = text.stripLeading();
        return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
    }
}
