package org.fieldgrid.simulation.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fieldgrid.simulation.Total;
import org.fieldgrid.simulation.plant.Trace;
import org.fieldgrid.simulation.plant.Trace.Measure;
import org.fieldgrid.testing.Expect;
import org.fieldgrid.testing.Project;
import org.fieldgrid.testing.Sketch;
import org.fieldgrid.testing.WeatherSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComponentsTest {
    private static Sketch onGrid() {
        return new Sketch().add("Grid", "Grid", "AC", "");
    }

    private static double[] day(double... values) {
        return IntStream.range(0, 24)
                .mapToDouble(hour -> values[hour % values.length])
                .toArray();
    }

    @Test
    void theLastProfileThatAppliesIsUsed() {
        // 30 January 2027 is a Saturday.
        String nines = "kw=" + "9,".repeat(23) + "9";
        Sketch.Result days = onGrid().load("Load", "AC", 1)
                .set("Load", "count=2 scale=1.5")
                .child("Load", "profiles", nines + " months=2", nines.replace('9', '4') + " days=weekends")
                .set("Mission", "start=2027-01-29 days=4")
                .run();
        double[] kw = days.steps("Load", Measure.DEMAND_KW);
        assertArrayEquals(new double[] {3, 12, 12, 27}, new double[] {kw[0], kw[24], kw[48], kw[72]});
    }

    @Test
    void aDayWithNoProfileIsNamed() {
        Sketch camp = onGrid().add("PrimaryLoad", "Load", "AC", "")
                .child("Load", "profiles", "months=2 kw=" + "1,".repeat(23) + "1");
        Expect.mentions(camp.problems(), "no profile applies on 2027-01-01");
    }

    @Test
    void noiseHasItsDeviationsAndFollowsTheSeed() {
        Sketch camp = onGrid().load("Load", "AC", 10)
                .set("Mission", "days=730")
                .set("Load", "dayToDayNoise=0.2 stepNoise=0.1");
        double[] kw = camp.run().steps("Load", Measure.DEMAND_KW);
        double withinDays = IntStream.range(0, 730)
                .mapToDouble(day -> StatUtils.variance(kw, day * 24, 24))
                .average()
                .orElseThrow();
        assertEquals(1, withinDays, 0.05);
        assertEquals(4 + 1, StatUtils.variance(kw), 0.6);
        assertEquals(10, StatUtils.mean(kw), 0.25);
        assertArrayEquals(kw, camp.load("Other", "AC", 1).run().steps("Load", Measure.DEMAND_KW));
        assertNotEquals(kw[0], camp.set("Study", "seed=2").run().first("Load", Measure.DEMAND_KW));
        assertEquals(730 * 100, camp.set("Load", "meanKwhPerDay=100").run().of("Load", Total.DEMAND_KWH), 1e-6);
    }

    @Test
    void aChangedFileIsReadAgain() throws IOException {
        Path file = Project.series(day(1));
        Sketch camp =
                onGrid().add("PrimaryLoad", "Load", "AC", "fileStepMinutes=60").file("Load", file);
        assertEquals(24, camp.run().total(Total.SERVED_KWH));
        Files.writeString(file, "2.25\n".repeat(24));
        assertEquals(54, camp.run().total(Total.SERVED_KWH));
    }

    @Test
    void windIsRaisedToTheHubAndThinnedByAltitude() {
        // ln(40 / 0.1) / ln(10 / 0.1) = 1.30103, and the standard atmosphere at 2,000 m has 0.8216 of sea level's
        // density.
        Sketch camp = onGrid().add("WindTurbine", "Wind", "AC", "hubHeightM=40 count=2")
                .child(
                        "Wind",
                        "powerCurve",
                        "speedMPerS=3 outputFraction=0",
                        "speedMPerS=13 outputFraction=1",
                        "speedMPerS=20 outputFraction=1")
                .hours("WindResource", day(2, 5, 12, 16))
                .set("WindResource", "roughnessM=0.1")
                .set("Site", "elevationM=2000");
        double full = 20 * 0.8216;
        assertArrayEquals(
                new double[] {0, full * 0.350515, full, 0},
                Arrays.copyOf(camp.run().steps("Wind", Measure.OUTPUT_KW), 4),
                0.005);
        camp.set("WindResource", "shearExponent=0.5").set("Wind", "correctForAirDensity=false");
        assertEquals(20 * 0.7, camp.run().steps("Wind", Measure.OUTPUT_KW)[1], 1e-9);
    }

    @Test
    void pvIsTheSameFromEitherFormatAndAtAnyStep() {
        // A level panel sees the 600 W/m². By HOMER's balance the cell is at 35.703 °C, which costs 4.281 %.
        for (String text : List.of(
                WeatherSamples.tmy3(1990, WeatherSamples.HOUR_13), WeatherSamples.epw(1990, WeatherSamples.HOUR_13))) {
            Sketch camp = onGrid().add("PvArray", "PV", "AC", "tiltDeg=0 derating=0.9")
                    .file("Site", Project.scratch(text));
            assertEquals(5.4 * 0.95719, camp.run().steps("PV", Measure.OUTPUT_KW)[12], 0.001);
            assertEquals(
                    5.4 * 0.95719, camp.set("Mission", "stepMinutes=5").run().total(Total.PRODUCED_KWH), 0.001);
        }
    }

    @Test
    void panelsFaceTheEquatorUnlessTold() {
        Sketch camp = onGrid().add("PvArray", "PV", "AC", "temperatureCoefficientPerK=0")
                .set("Site", "latitudeDeg=-34")
                .set("Mission", "start=2027-06-01 days=30")
                .set("SolarResource", "monthlyClearness=" + "0.6,".repeat(11) + "0.6");
        double unasked = camp.run().total(Total.PRODUCED_KWH);
        assertEquals(unasked, camp.set("PV", "azimuthDeg=0 tiltDeg=34").run().total(Total.PRODUCED_KWH));
        assertTrue(camp.set("PV", "azimuthDeg=180").run().total(Total.PRODUCED_KWH) < unasked / 3);
    }

    @Test
    void aMissingResourceIsNamed() {
        Expect.mentions(
                onGrid().add("PvArray", "PV", "AC", "").problems(), "Camp/PV: it needs sunshine", "Site.weatherFile");
    }

    @ParameterizedTest
    @CsvSource({
        "minStateOfCharge=0.2, 11000",
        "minStateOfCharge=0, 10000",
        "lifetimeCycles=300, 6000",
        "lifetimeThroughputKwh=1000, 2000"
    })
    void aBatteryWearsByTheShortestOfItsLives(String settings, double lifetimeKwh) {
        // The curve gives 600, 500 and 400 full cycles of two 10 kWh units; 9 kWh served takes 10 from the store.
        Sketch.Result day = new Sketch()
                .load("Load", "AC", 9.0 / 24)
                .add("SimpleBattery", "Battery", "AC", "count=2 roundTripEfficiency=0.81 " + settings)
                .child(
                        "Battery",
                        "cycleCurve",
                        "depthFraction=0.3 cycles=2000",
                        "depthFraction=0.8 cycles=625",
                        "depthFraction=1 cycles=400")
                .run();
        assertEquals(10 / lifetimeKwh, day.total(Total.LIFE_USED), 1e-12);
    }

    @Test
    void theKineticModelAgreesWithItsDifferentialEquationsAtAnyStep() {
        // Drawn at 3 kW, the available tank follows dq/dt = -3 + k (c Q - q). Small steps find when it runs out.
        double available = 4;
        double stored = 10;
        double hours = 0;
        for (; available > 0; hours += 1e-5) {
            available += 1e-5 * (-3 + 0.8 * (0.4 * stored - available));
            stored -= 1e-5 * 3;
        }
        for (int minutes : new int[] {1, 10}) {
            double[] served = new Sketch()
                    .load("Load", "AC", 3)
                    .add(
                            "KineticBattery",
                            "Battery",
                            "AC",
                            "capacityRatio=0.4 rateConstantPerHour=0.8 roundTripEfficiency=1 minStateOfCharge=0")
                    .set("Mission", "stepMinutes=" + minutes)
                    .run()
                    .steps("Load", Measure.SERVED_KW);
            assertEquals(
                    (long) (hours * 60 / minutes),
                    DoubleStream.of(served).takeWhile(kw -> kw == 3).count());
        }
    }

    /** A tent of 0.35 kW/K with 1.5 kW inside, kept between 16 and 26 °C by a unit with a 0.5 kW fan. */
    @ParameterizedTest
    @CsvSource({"20, 0.5", "40, 3.8365", "60, 6", "0, 4.6", "-40, 9"})
    void climateControlFollowsTheHeatBalanceOfItsShelter(double airC, double drawKw) {
        Sketch tent = new Sketch()
                .hours(
                        "TemperatureResource",
                        DoubleStream.generate(() -> airC).limit(24).toArray())
                .add("ClimateControl", "ECU", "AC", "shelterSunM2=0 count=2")
                .add("Grid", "Grid", "AC", "");
        assertEquals(2 * drawKw, tent.run().first("ECU", Trace.Measure.DEMAND_KW), 1e-3);
    }
}
