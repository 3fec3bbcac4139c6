package org.fieldgrid.series.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.OptionalInt;
import java.util.zip.GZIPOutputStream;
import org.fieldgrid.series.DataFileException;
import org.fieldgrid.series.Dimension;
import org.fieldgrid.series.Layout;
import org.fieldgrid.series.Range;
import org.fieldgrid.series.Recording;
import org.fieldgrid.series.TextFile;
import org.fieldgrid.series.Timeline;
import org.fieldgrid.series.tables.SeriesFile;
import org.fieldgrid.testing.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueListTest {
    private static final Timeline DAY = new Timeline(LocalDate.of(2027, 1, 1), 1, 480);

    @TempDir
    Path folder;

    private double[] read(byte[] content) throws IOException {
        return new SeriesFile(
                        TextFile.read(Files.write(folder.resolve("load.txt"), content)),
                        Dimension.POWER,
                        Range.DEMAND,
                        new Layout("", "", Layout.Order.AUTOMATIC, Layout.Meaning.AUTOMATIC, "", OptionalInt.of(480)))
                .over(DAY, () -> 0, warning -> {});
    }

    private double[] read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1234.5\n0.25\n7",
                "1234.5\r\n0.25\r\n7\r\n\r\n",
                "1234.5\r0.25\r7\r",
                "\uFEFFLoad study\n\nkW\n 1234.5 \n\t2.5E-1\n+7\n",
                "sep=;\n1234,5;\n0,25;\n7;\n",
                "\"1,234.5\"\n\"0.25\"\n\"7\"\n",
                "1.234,5\n0,25\n7\n",
                "1\u202f234,5\n0,25\n7\n",
                "1234.5,,\n0.25,,\n7,,\n,,\n"
            })
    void readsAListHoweverItWasSaved(String text) throws IOException {
        assertArrayEquals(new double[] {1234.5, 0.25, 7}, read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsAnyEncodingZippedOrNot(String encoding) throws IOException {
        byte[] plain = "Température\n1\n2\n3\n".getBytes(encoding);
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(plain);
        }
        assertArrayEquals(new double[] {1, 2, 3}, read(plain));
        assertArrayEquals(new double[] {1, 2, 3}, read(zipped.toByteArray()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,234/5/6       | :1: in '1,234' the mark could set off decimals or thousands
            1.5/2,5/3       | :2: the value is '2,5'
            1/two/3         | :2: the value is 'two'
            NaN/2/3/4       | :1: a value is missing
            1//3/4          | :2: this empty line may be a missing value
            1/1e999/3       | :2: the value is '1e999'
            1,5/2,7/3,9     | does not have one number a line
            a,b/1.5,2/3.5,4 | which column
            1/2             | it has 2 values, which is less than a day
            /               | the file is empty
            """)
    void refusesWhatItCannotBeSureOf(String lines, String expected) {
        Expect.mentions(assertThrows(DataFileException.class, () -> read(lines.replace('/', '\n'))), expected);
    }

    @ParameterizedTest
    @CsvSource({"8760, 60", "8784, 60", "17520, 30", "525600, 1", "8759, 0", "365, 0", "0, 0"})
    void theStepOfAYearFollowsFromItsLength(int count, int step) {
        assertEquals(step, Recording.stepForYear(count).orElse(0));
    }

    @Test
    void aFileThatUnzipsWithoutEndIsRefused() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(new byte[TextFile.MAX_BYTES + 1]);
        }
        Expect.mentions(assertThrows(DataFileException.class, () -> read(zipped.toByteArray())), "more than 64 MB");
    }
}
