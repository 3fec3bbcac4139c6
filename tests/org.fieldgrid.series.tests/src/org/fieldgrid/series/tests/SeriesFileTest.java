package org.fieldgrid.series.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fieldgrid.series.DataFileException;
import org.fieldgrid.series.Dimension;
import org.fieldgrid.series.Layout;
import org.fieldgrid.series.Layout.Meaning;
import org.fieldgrid.series.Layout.Order;
import org.fieldgrid.series.Range;
import org.fieldgrid.series.TextFile;
import org.fieldgrid.series.Timeline;
import org.fieldgrid.series.tables.SeriesFile;
import org.fieldgrid.series.tables.Table;
import org.fieldgrid.testing.Expect;
import org.fieldgrid.testing.Fuzz;
import org.fieldgrid.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesFileTest {
    private static final LocalDateTime START = LocalDateTime.of(2027, 3, 1, 0, 0);
    private static final Timeline TWO_DAYS = new Timeline(START.toLocalDate(), 2, 60);

    /** 1000.25 kW in the first hour, and one more in each that follows. */
    private static final double[] KW =
            IntStream.range(0, 48).mapToDouble(hour -> 1000.25 + hour).toArray();

    private final List<String> warnings = new ArrayList<>();

    static SeriesFile read(byte[] content, Layout layout) {
        return new SeriesFile(TextFile.of("load", content), Dimension.POWER, Range.DEMAND, layout);
    }

    private static SeriesFile read(String text, Layout layout) {
        return read(text.getBytes(StandardCharsets.UTF_8), layout);
    }

    private static Layout said(String column, String unit, Order order, Meaning stamps, String zone) {
        return new Layout(column, unit, order, stamps, zone, OptionalInt.empty());
    }

    /** A header, then each hour by a pattern for its stamp and a format for its value. */
    static String table(String header, String stamp, String value, double factor, int laterHours) {
        return header + "\n"
                + IntStream.range(0, KW.length)
                        .mapToObj(hour ->
                                DateTimeFormatter.ofPattern(stamp, Locale.US).format(START.plusHours(hour + laterHours))
                                        + String.format(Locale.ROOT, value, KW[hour] * factor) + "\n")
                        .collect(Collectors.joining());
    }

    static String clean() {
        return table("time,Load (kW)", "uuuu-MM-dd HH:mm", ",%.2f", 1, 0);
    }

    private double[] over(String text, Layout layout, Timeline mission) {
        return read(text, layout).over(mission, () -> -8, warnings::add);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            TIME,LOAD_KW                  | uuuu-MM-dd'T'HH:mm:ss     | ,%.2f       | 1     | 0
            Date,Time,Demand [W]          | M/d/uu,H:mm               | ,%.0f       | 1000  | 0
            Date,Time,MW                  | dd/MM/uuuu,h:mm:ss a      | ,%.5f       | 0.001 | 0
            Zeit;Leistung (kW)            | dd.MM.uuuu HH:mm          | ;%.2f       | 1     | 0
            When,Energy (Wh)              | d-MMM-uu HH:mm            | `,"%,.0f"`  | 1000  | 0
            When,kWh                      | `'"'EEE, MMM d, uuuu H:mm'"'` | ,%.2f   | 1     | 0
            Date,End Time,Load (kW)       | MMM d,H:mm                | ,%.2f       | 1     | 1
            time,K Wh                     | uuuuMMddHHmm              | ,%.2f       | 1     | 1
            time,kW                       | uuuu-MM-dd'T'HH:mm'Z'     | ,%.2f       | 1     | 8
            time,kW                       | uuuu-MM-dd HH:mm'-07:00'  | ,%.2f       | 1     | 1
            Year,Month,Day,Hour,kW,Cost   | uuuu,M,d,H                | ,%.2f,3     | 1     | 0
            """)
    void stampsAndUnitsMayBeWrittenManyWays(String header, String stamp, String value, double factor, int laterHours) {
        String text = table(header, stamp, value, factor, laterHours);
        Layout layout =
                stamp.endsWith("-07:00'") ? said("", "", Order.AUTOMATIC, Meaning.BEGINNING, "") : Layout.DETECTED;
        assertArrayEquals(KW, over(text, layout, TWO_DAYS), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"load (-)", "load -", "load ()", "load (mW)"})
    void aHeadingWithNoKnownUnitIsAskedAbout(String heading) {
        String text = table("time," + heading, "uuuu-MM-dd HH:mm", ",%.2f", 1, 0);
        assertTrue(assertThrows(DataFileException.class, () -> read(text, Layout.DETECTED))
                .getMessage()
                .contains("--unit"));
    }

    @Test
    void aSpreadsheetMaySaveItManyWays() throws IOException {
        String european = clean().replace(',', ';').replace('.', ',');
        List<String> lines = new ArrayList<>(clean().lines().skip(1).toList());
        Collections.reverse(lines);
        for (String text : List.of(
                european,
                "sep=;\n" + european,
                european.replace("1000,25", "1.000,25"),
                clean().replace(',', '\t').replace("\n", "\r"),
                "Meter 7,,\n,,\n" + clean().replace("\n", ",\r\n\r\n") + "Total,49140\n",
                clean() + ",\n,\n",
                clean().replaceFirst("\n", "\n,-\n"),
                "time,kW\n" + String.join("\n", lines))) {
            for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
                assertArrayEquals(
                        KW,
                        read(("Café\n" + text).replace("Café\nsep=;", "sep=;").getBytes(encoding), Layout.DETECTED)
                                .over(TWO_DAYS, () -> 0, warnings::add),
                        1e-9,
                        text);
            }
        }
        assertArrayEquals(
                KW,
                read(zip(Map.of("usage.csv", clean())), Layout.DETECTED)
                        .recording()
                        .values());
        assertArrayEquals(KW, read(workbook(), Layout.DETECTED).over(TWO_DAYS, () -> 0, warnings::add), 1e-9);
    }

    static byte[] zip(Map<String, String> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** 1 March 2027 is day 46,447 of a spreadsheet, and format 22 is a date with a time. */
    static byte[] workbook() throws IOException {
        String rows = IntStream.range(0, KW.length)
                .mapToObj(hour -> "<row r='%1$d'><c r='A%1$d' s='1'><v>%2$s</v></c><c r='B%1$d'><v>%3$s</v></c></row>"
                        .formatted(hour + 2, 46_447 + hour / 24.0, KW[hour]))
                .collect(Collectors.joining());
        String kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        return zip(Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName='/xl/workbook.xml' ContentType='" + kind
                                + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + kind
                                + "styles+xml'/></Types>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/"
                                + "relationships'><sheets><sheet name='Load' sheetId='1' r:id='a'/>"
                                + "</sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>",
                "xl/worksheets/sheet1.xml",
                        "<worksheet><sheetData><row r='1'><c r='A1' t='inlineStr'><is><t>When</t></is></c><c "
                                + "r='B1' t='inlineStr'><is><t>kW</t></is></c></row>" + rows
                                + "</sheetData></worksheet>"));
    }

    static String greenButton() {
        long first = START.toEpochSecond(ZoneOffset.ofHours(-8));
        return "<feed xmlns:e='http://naesb.org/espi'>"
                + "<e:LocalTimeParameters><e:tzOffset>-28800</e:tzOffset></e:LocalTimeParameters>"
                + "<e:ReadingType><e:powerOfTenMultiplier>1</e:powerOfTenMultiplier><e:uom>72</e:uom></e:ReadingType>"
                + IntStream.range(0, KW.length)
                        .mapToObj(hour -> "<e:IntervalReading><e:timePeriod><e:duration>3600</e:duration><e:start>"
                                + (first + 3600 * hour) + "</e:start></e:timePeriod><e:value>"
                                + Math.round(100 * KW[hour]) + "</e:value></e:IntervalReading>\n")
                        .collect(Collectors.joining())
                + "</feed>";
    }

    @Test
    void aGreenButtonFeedIsOnItsOwnStandardTime() {
        assertArrayEquals(KW, over(greenButton(), Layout.DETECTED, TWO_DAYS), 1e-9);
        refused(greenButton().replace(">72<", ">169<"), "no Green Button readings of electric energy");
        refused("<!DOCTYPE a [<!ENTITY b 'c'>]>" + greenButton(), "DOCTYPE");
        refused("<a>".repeat(100), "nest more than 64");
    }

    private static void refused(String text, String... parts) {
        Expect.mentions(assertThrows(DataFileException.class, () -> read(text, Layout.DETECTED)), parts);
    }

    @Test
    void whatCannotBeToldIsAskedAndThenApplied() {
        String oneDay = String.join(
                "\n",
                table("time,kW", "dd/MM/uuuu H:mm", ",%.2f", 1, 0)
                        .lines()
                        .limit(25)
                        .toList());
        refused(oneDay, "'01/03/2027 0:00' it cannot be told which is the day", "--date-order");
        assertEquals(
                START,
                read(oneDay, said("", "", Order.DAY_FIRST, Meaning.AUTOMATIC, ""))
                        .recording()
                        .start());
        assertEquals(
                LocalDateTime.of(2027, 1, 2, 23, 0),
                read(oneDay, said("", "", Order.MONTH_FIRST, Meaning.ENDING, ""))
                        .recording()
                        .start());
        String unnamed = table("time,North,South", "uuuu-MM-dd HH:mm", ",5,%.2f", 1000, 0);
        refused(unnamed, "which column", "North; South");
        refused(clean().replace(" (kW)", ""), "known unit", "--unit");
        refused(clean().replace("kW", "kVA"), "known unit");
        assertArrayEquals(
                KW, over(unnamed, said("south", "w", Order.AUTOMATIC, Meaning.AUTOMATIC, ""), TWO_DAYS), 1e-9);
        assertEquals(KW[8], over(clean(), said("", "", Order.AUTOMATIC, Meaning.AUTOMATIC, "UTC"), TWO_DAYS)[0]);
    }

    @Test
    void brokenRowsNameTheirLine() {
        refused(clean().replace("03-01 05:00", "03-01 04:00"), ":7: an earlier row has the same stamp");
        refused(clean().replace("03-01 05:00", "03-01 05:07"), ":7: this stamp is not a whole number of steps");
        refused(clean().replace("2027-03-01 05:00", "noon"), ":7: 'noon' is not a date");
        refused(clean().replace("03-01 05:00", "02-30 05:00"), ":7: there is no such date");
        refused(clean().replace("1005.25", "-5"), ":7: -5 is too low");
        refused(clean().replace("1005.25", "1005,25"), ":7: the row has more cells");
        refused(
                "time,kW\n2027-03-01 00:00,1\n2027-03-01 00:01,1\n2027-03-01 00:02,1\n2127-03-01 00:03,1\n",
                "span more than");
    }

    /** The load is 9 kW in the hour from noon on the wall clock, which in summer is 11:00 standard time. */
    @ParameterizedTest
    @ValueSource(strings = {"America/Chicago", "Europe/Paris", "Australia/Melbourne"})
    void daylightSavingIsFoundAndTakenOut(String zone) {
        ZonedDateTime first = LocalDate.of(2027, 1, 1).atStartOfDay(ZoneId.of(zone));
        String text = "time,kW\n"
                + IntStream.range(0, 8760)
                        .mapToObj(first::plusHours)
                        .map(time -> time.toLocalDateTime() + "," + (time.getHour() == 12 ? 9 : 1))
                        .collect(Collectors.joining("\n"));
        double[] kw = over(text, Layout.DETECTED, new Timeline(LocalDate.of(2027, 1, 1), 365, 60));
        boolean south = zone.startsWith("Australia");
        assertEquals(List.of(9.0, 9.0), List.of(kw[south ? 11 : 12], kw[180 * 24 + (south ? 12 : 11)]));
        assertEquals(8760 + 8 * 365, DoubleStream.of(kw).sum());
    }

    @Test
    void aShortRecordRepeatsInWholeWeeksAndKeepsItsWeekdays() {
        String text = "time,kWh\n"
                + IntStream.range(0, 10 * 96)
                        .mapToObj(i -> START.plusMinutes(15L * i + 480))
                        .map(time -> time + "," + time.getDayOfWeek().getValue())
                        .collect(Collectors.joining("\n"));
        Timeline mission = new Timeline(LocalDate.of(2030, 8, 9), 30, 60);
        double[] kw = over(text, Layout.DETECTED, mission);
        IntStream.range(0, kw.length)
                .forEach(hour ->
                        assertEquals(4 * mission.time(hour).getDayOfWeek().getValue(), kw[hour], 1e-9));
        Expect.mentions(warnings, "its first 7 days are repeated");
    }

    @Test
    void shortGapsAreFilledAndLongOnesRefusedWhereTheyAreNeeded() {
        SeriesFile gappy = read(clean().replaceAll("2027-03-01 0[56].*\n|2027-03-02 1.*\n", ""), Layout.DETECTED);
        assertArrayEquals(
                Arrays.copyOf(KW, 24),
                gappy.over(new Timeline(START.toLocalDate(), 1, 60), () -> 0, warnings::add),
                1e-9);
        Expect.mentions(gappy.warnings(), "2 missing values");
        Expect.mentions(
                assertThrows(DataFileException.class, () -> gappy.over(TWO_DAYS, () -> 0, warnings::add)),
                "2 March 10:00");
    }

    @Test
    void stepsOfSecondsKeepTheirEnergy() {
        String text = "time,Wh\n"
                + IntStream.range(0, 2880)
                        .mapToObj(i -> START.plusSeconds(30L * i) + "," + i % 7)
                        .collect(Collectors.joining("\n"));
        assertEquals(
                IntStream.range(0, 2880).map(i -> i % 7).sum() / 1000.0,
                DoubleStream.of(over(text, Layout.DETECTED, new Timeline(START.toLocalDate(), 1, 60)))
                        .sum(),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "ouessant-2016-hourly.csv.gz, kW, 8760, 6774979, 1707",
        "reopt-large-office-san-francisco-kw.csv, '', 8760, 5000000, 1366.41",
        "microgrid-planner-14days-30min.csv, '', 673, 13316.43, 116.05",
        "pge-green-button-hourly.csv.gz, '', 8807, 7874.25, ",
        "home-meter-2024-15min.csv.gz, '', 35136, 8463.093, 12.712",
        "rural-hospital-hourly.xlsx, Wh, 8760, 151063.6, 53.37",
        "../../reference/homer-exports/pro/pv-li-ion.csv.gz, '', 8760, 4112.96, "
    })
    void realFilesMatchTheirPublishedTotals(String name, String unit, int rows, double kwh, Double peakKw) {
        byte[] content = TextFile.bytes(ReferenceData.file("data/loads/" + name));
        if (!unit.isEmpty()) {
            Expect.mentions(assertThrows(DataFileException.class, () -> read(content, Layout.DETECTED)), "--unit");
        }
        SeriesFile load = read(content, said("", unit, Order.AUTOMATIC, Meaning.AUTOMATIC, ""));
        assertEquals(rows, load.rows());
        Expect.near(kwh, load.statistics().getSum() * load.stepMinutes() / 60, 2e-6, name);
        assertTrue(peakKw == null || Math.abs(peakKw - load.statistics().getMax()) < 0.006);
        assertEquals(
                name.matches("(pge|home).*"),
                String.valueOf(load.detected().get("Clock")).contains("daylight"));
        double[] year = load.over(new Timeline(LocalDate.of(2027, 1, 1), 365, 60), () -> 0, warnings::add);
        Expect.near(load.statistics().getAverage(), StatUtils.mean(year), 0.005, "mean");
    }

    @Test
    void homersOtherExportsRead() {
        SeriesFile resaved = read(
                TextFile.bytes(ReferenceData.file("reference/homer-exports/pro/pv-lead-acid-resaved.csv.gz")),
                Layout.DETECTED);
        assertEquals(
                List.of(8760, 0.4646423),
                List.of(resaved.rows(), resaved.recording().values()[0]));
        SeriesFile old = read(
                TextFile.bytes(ReferenceData.file("reference/homer-exports/uganda/simulation_results_ug04_1.txt.gz")),
                Layout.DETECTED);
        double[] imported = read(
                        TextFile.bytes(ReferenceData.file("reference/homer-exports/uganda/ug04_1.txt")),
                        Layout.DETECTED)
                .recording()
                .values();
        assertArrayEquals(
                imported, old.over(new Timeline(LocalDate.of(2027, 1, 1), 365, 60), () -> 0, warnings::add), 0.0011);
        Expect.mentions(
                assertThrows(
                        DataFileException.class,
                        () -> TextFile.read(
                                ReferenceData.file("reference/homer-exports/uganda/homer_model_optimized_ug04_1.hmr"))),
                "HOMER project file");
    }

    @Test
    void damagedFilesGiveAResultOrARefusal() throws IOException {
        Consumer<byte[]> reader = bytes -> read(bytes, Layout.DETECTED).over(TWO_DAYS, () -> 0, warning -> {});
        for (String text : List.of(
                clean(),
                greenButton(),
                table("Date;End Time;W", "d.M.uu;H:mm", ";%.0f", 1, 1),
                table("Year,Month,Day,Hour,kW", "uuuu,M,d,H", ",%.2f", 1, 0),
                "kW\n" + "1.5\n".repeat(8760))) {
            Fuzz.run(text.getBytes(StandardCharsets.UTF_8), text.length() > 9000 ? 40 : 500, reader);
        }
        Fuzz.run(workbook(), 150, reader);
    }

    @Test
    void limitsRefuse() throws IOException {
        refused("a,".repeat(60_000) + "\n1,2\n", "longer than 100000 characters");
        refused("1,a\n".repeat(Table.MAX_ROWS + 1), "more than 2000000 rows");
        byte[] bomb = zip(Map.of("xl/workbook.xml", " ".repeat(33 << 20)));
        Expect.mentions(
                assertThrows(DataFileException.class, () -> read(bomb, Layout.DETECTED)),
                "unzipped, it holds more than 32 MB");
    }
}
