package org.fieldgrid.weather.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fieldgrid.series.DataFileException;
import org.fieldgrid.series.Timeline;
import org.fieldgrid.testing.Expect;
import org.fieldgrid.testing.Project;
import org.fieldgrid.testing.ReferenceData;
import org.fieldgrid.testing.WeatherSamples;
import org.fieldgrid.weather.Location;
import org.fieldgrid.weather.Mount;
import org.fieldgrid.weather.Quantity;
import org.fieldgrid.weather.Sunshine;
import org.fieldgrid.weather.WeatherReader;
import org.fieldgrid.weather.WeatherRecord;
import org.fieldgrid.weather.models.WeatherFiles;
import org.fieldgrid.weather.models.WeatherYear;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeatherReaderTest {
    private static final String TMY3 = WeatherSamples.tmy3(1990, WeatherSamples.HOUR_13);
    private static final String EPW = WeatherSamples.epw(1990, WeatherSamples.HOUR_13);

    static WeatherRecord read(Path file) {
        return new WeatherFiles(Project.extensions().weatherReaders(), WeatherReader.Hints.NONE).read(file);
    }

    private static WeatherRecord read(String text) {
        return read(Project.scratch(text));
    }

    private static void expectTheSample(WeatherRecord year) {
        assertEquals(new Location(34.5, -120, 100, -8), year.location());
        assertArrayEquals(
                IntStream.range(0, 8760)
                        .mapToDouble(hour -> hour % 24 == 12 ? 0.6 : 0)
                        .toArray(),
                year.global().values(),
                1e-12);
        assertEquals(20.5, year.series().get(Quantity.TEMPERATURE).values()[99]);
        assertEquals(3.5, year.series().get(Quantity.WIND).values()[99]);
    }

    @Test
    void theRowStamped13IsTheHourFromNoonWithTheSunAtHalfPast() {
        for (String text : List.of(TMY3, EPW, WeatherSamples.tmy2(WeatherSamples.HOUR_13))) {
            WeatherRecord year = read(text);
            expectTheSample(year);
            // On 15 April the equation of time is 0 and the declination 10 degrees; at 12:30 the hour angle is 7.5.
            Sunshine sunshine = WeatherYear.of(
                            year, new Timeline(LocalDate.of(2027, 4, 15), 1, 60), OptionalInt.empty(), 1)
                    .sunshine();
            double zenith = Math.toDegrees(Math.acos(sunshine.sun().up(12)));
            assertEquals(25.5, zenith, 0.2);
            double west = sunshine.onPlane(new Mount.Fixed(45, 270), 0.2)[12];
            assertTrue(west > 1.1 * sunshine.onPlane(new Mount.Fixed(45, 90), 0.2)[12]);
        }
    }

    @Test
    void midnightMayBeWrittenEitherWayWithFebruaryFromALeapYear() {
        String text = Pattern.compile("(\\d\\d)/(\\d\\d)/1990,24:00")
                .matcher(TMY3)
                .replaceAll(
                        found -> LocalDate.of(1988, Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2)))
                                        .plusDays(1)
                                        .format(DateTimeFormatter.ofPattern("MM/dd/uuuu"))
                                + ",00:00");
        Expect.mentions(text, "02/29/1988,00:00");
        expectTheSample(read(text));
    }

    @Test
    void aSpreadsheetMayChangeSeparatorsDecimalsAndDates() {
        UnaryOperator<String> european = text -> text.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2");
        expectTheSample(read(european.apply(TMY3).replaceAll("(\\d\\d)/(\\d\\d)/1990", "$2.$1.1990")));
        expectTheSample(read(european.apply(EPW)));
        expectTheSample(read("My site\n\n"
                + TMY3.replaceAll("(\\d\\d)/(\\d\\d)/1990", "1990-$1-$2").replace(',', '\t')));
    }

    @Test
    void aRenamedColumnIsNotPassedOverInSilence() {
        Expect.mentions(read(TMY3.replace("Dry-bulb (C)", "Air")).warnings(), "usual name for air temperature");
    }

    @Test
    void aLeapYearKeepsItsDay() {
        assertEquals(
                8784,
                read(WeatherSamples.epw(2020, WeatherSamples.HOUR_13)).global().values().length);
    }

    @Test
    void pvgisRowsAreInUtcWhateverTheHeaderSays() {
        WeatherRecord year = read(EPW.replace("COMMENTS 2,", "COMMENTS 2,Irradiance Time Offset (h):-0.75"));
        // The first row is for 00:15 UTC, which is 16:15 on the day before.
        assertEquals(LocalDateTime.of(2021, 12, 31, 16, 0), year.global().start());
        assertEquals(-15, year.sunOffsetMinutes(), 1e-9);
    }

    @Test
    void aShortGapIsFilledAndALongOneRefusedOnlyWhereItIsNeeded() {
        WeatherRecord year = read(WeatherSamples.epw(
                1990, (date, hour) -> date.getDayOfYear() == 100 || date.getDayOfYear() == 2 && hour == 5 ? 9999 : 0));
        Expect.mentions(year.warnings(), "1 missing value of global irradiance");
        assertEquals(
                99 * 24,
                WeatherYear.of(year, new Timeline(LocalDate.of(2027, 1, 1), 99, 60), OptionalInt.empty(), 1)
                        .sunshine()
                        .global()
                        .length);
        Timeline touching = new Timeline(LocalDate.of(2027, 1, 1), 100, 60);
        Expect.mentions(
                assertThrows(
                        DataFileException.class,
                        () -> WeatherYear.of(year, touching, OptionalInt.empty(), 1)
                                .sunshine()),
                "10 April");
    }

    @Test
    void brokenFilesNameTheLine() {
        Map<String, String> broken = Map.of(
                TMY3.replaceFirst("01/01/1990,03:00.*\n", ""),
                ":5: this row should be the hour that ends at 3:00 on 1 January",
                TMY3.substring(0, TMY3.indexOf("12/01/1990")),
                "it has 8016 rows of data",
                TMY3.replaceFirst(",600,", ",6000,"),
                ":15: global irradiance cannot be 6000",
                TMY3.replaceFirst("20.5", "warm"),
                ":3: air temperature is 'warm'",
                TMY3.replace("34.500", "134.5"),
                ":1: the latitude is '134.5'",
                TMY3.substring(TMY3.indexOf("Date")),
                "station line",
                EPW.substring(0, EPW.length() - 30),
                ":8768: the row ends before",
                "name,age\nx,y\n",
                "no weather file that Fieldgrid knows");
        broken.forEach(
                (text, expected) -> Expect.mentions(assertThrows(DataFileException.class, () -> read(text)), expected));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tmy3-690150-twentynine-palms.csv.gz",
                "tmy3-725720-salt-lake-city-resaved.csv.gz",
                "tmy3-703165-sand-point.csv.gz",
                "epw-barrow-71n.epw.gz",
                "epw-santiago-33s.epw.gz",
                "epw-pvgis-45n-8e.epw.gz",
                "pvgis-tmy-45n-8e.csv.gz",
                "tmy2-12839-miami.tm2.gz",
                "nsrdb-psm4-colorado-2023-30min.csv.gz",
                "nsrdb-psm4-texas-2012-60min-utc.csv.gz"
            })
    void beamAndDiffuseOfRealFilesAddUpToTheirGlobal(String name) {
        WeatherRecord year = read(ReferenceData.file("data/weather/" + name));
        // With the sun at the right time, the file's beam and diffuse add up to its global, hour by hour.
        Sunshine sunshine =
                WeatherYear.of(year, year.span(), OptionalInt.empty(), 1).sunshine();
        double[] level = sunshine.onPlane(new Mount.Fixed(0, 180), 0);
        double apart = IntStream.range(0, level.length)
                .mapToDouble(hour -> Math.abs(level[hour] - sunshine.global()[hour]))
                .sum();
        assertTrue(apart < 0.02 * DoubleStream.of(level).sum(), "apart by " + apart);
    }
}
