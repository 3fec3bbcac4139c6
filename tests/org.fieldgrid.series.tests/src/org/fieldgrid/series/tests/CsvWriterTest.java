package org.fieldgrid.series.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.fieldgrid.series.tables.CsvWriter;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
    @Test
    void textNeverBecomesAFormulaAndNumbersStayNumbers() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("a", "=1+1", "@x", "-y", "a,\"b\"", -1.5, 3, Double.NaN));
        csv.flush();
        assertEquals("\uFEFFa,'=1+1,'@x,'-y,\"a,\"\"b\"\"\",-1.5,3,\r\n", out.toString(StandardCharsets.UTF_8));
    }
}
