package org.fieldgrid.simulation.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fieldgrid.simulation.Total;
import org.fieldgrid.simulation.plant.Trace.Measure;
import org.fieldgrid.simulation.plant.Trace.Reason;
import org.fieldgrid.testing.Expect;
import org.fieldgrid.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
    private static final String FREE_RUNNING = "minLoadFraction=0 ";

    private static Sketch camp(String generator, double... loadKw) {
        return new Sketch().load("Load", "AC", loadKw).add("Generator", "Set", "AC", FREE_RUNNING + generator);
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 45, 15, 1})
    void theStepDoesNotChangeTheDay(int minutes) {
        Sketch.Result day = camp("fuelInterceptLPerHPerKw=0.1", 5)
                .set("Mission", "stepMinutes=" + minutes)
                .run();
        assertEquals(54, day.total(Total.FUEL_L), 1e-9);
        assertEquals(120, day.total(Total.SERVED_KWH), 1e-9);
        assertEquals(24, day.total(Total.RUNNING_HOURS), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"10, 2.05, 0", "60, 6.05, 12"})
    void idleFuelFollowsTheRatingAndStopsWithTheSet(int ratedKw, double litres, double wetHours) {
        Sketch.Result day = camp("ratedKw=" + ratedKw, 5, 0).run();
        assertArrayEquals(new double[] {litres, 0}, Arrays.copyOf(day.steps("Set", Measure.FUEL_L), 2), 1e-12);
        assertEquals(12, day.total(Total.STARTS));
        assertEquals(wetHours, day.total(Total.WET_STACKING_HOURS));
    }

    @Test
    void aFuelTableIsInterpolatedAndExtended() {
        Sketch.Result day = camp("", 1, 3.75, 7.5)
                .child(
                        "Set",
                        "fuelCurve",
                        "loadFraction=0.25 fuelLPerHPerKw=0.15",
                        "loadFraction=0.5 fuelLPerHPerKw=0.2",
                        "loadFraction=1 fuelLPerHPerKw=0.36")
                .run();
        assertArrayEquals(new double[] {1.2, 1.75, 2.8}, Arrays.copyOf(day.steps("Set", Measure.FUEL_L), 3), 1e-12);
    }

    @Test
    void emissionsFollowTheFuelsContent() {
        // 49.2 L of 0.85 kg/L at 87 % carbon and 0.5 % sulfur; CO2 is 3.664 times its carbon, SO2 1.998 its sulfur.
        Sketch.Result day = camp("", 5)
                .set("Fuel", "densityKgPerL=0.85 carbonFraction=0.87 sulfurFraction=0.005")
                .run();
        assertEquals(133.31, day.total(Total.CO2_KG), 0.01);
        assertEquals(0.4178, day.total(Total.SO2_KG), 0.0001);
    }

    @Test
    void minimumLoadIsSpilled() {
        Sketch.Result day = camp("minLoadFraction=0.3", 1).run();
        assertEquals(3, day.first("Set", Measure.OUTPUT_KW), 1e-12);
        assertEquals(48, day.total(Total.EXCESS_KWH), 1e-9);
    }

    @Test
    void eachSetKeepsItsOwnMinimumRunTime() {
        Sketch.Result day = camp("count=2 minRunMinutes=150", 5, 15, 0, 0, 0, 0).run();
        assertArrayEquals(new double[] {1, 2, 2, 1, 0, 0}, Arrays.copyOf(day.steps("Set", Measure.RUNNING_UNITS), 6));
        assertEquals(
                List.of(Reason.LOAD, Reason.LOAD, Reason.MINIMUM_RUN, Reason.MINIMUM_RUN, Reason.NOT_NEEDED),
                List.of(day.trace().reasons().get("Set")).subList(0, 5));
    }

    @Test
    void quietHoursRunAcrossMidnightAndBeatForcedRunning() {
        // 1 January 2027 is a Friday, so the night that begins on it is a weekday's and the next is not.
        Sketch.Result days = camp("count=3", 5)
                .set("Mission", "days=3")
                .child(
                        "Set",
                        "schedule",
                        "mode=forced-off fromHour=22 toHour=5 days=weekdays",
                        "mode=forced-on units=2 fromHour=4 toHour=8")
                .run();
        double[] running = days.steps("Set", Measure.RUNNING_UNITS);
        assertArrayEquals(new double[] {1, 0, 0, 0, 0, 0, 0, 0, 2, 2, 2, 1}, Arrays.copyOfRange(running, 21, 33));
        assertEquals(1, running[47]);
        assertEquals(5 * (5 + 7), days.total(Total.UNMET_KWH), 1e-9);
        assertEquals(Reason.SCHEDULED_OFF, days.trace().reasons().get("Set")[22]);
    }

    @Test
    void altitudeAndHeatLossesAdd() {
        // 1,000 m above the threshold loses 13 %, and 10 degrees above it 3 %.
        Sketch.Result day = camp("deratePer1000M=0.13 deratePer10K=0.03", 10)
                .set("Site", "elevationM=2219")
                .hours(
                        "TemperatureResource",
                        IntStream.range(0, 24)
                                .mapToDouble(hour -> hour == 0 ? 45 : 20)
                                .toArray())
                .run();
        assertArrayEquals(new double[] {8.4, 8.7}, Arrays.copyOf(day.steps("Set", Measure.OUTPUT_KW), 2), 1e-12);
    }

    @Test
    void theCheapestCombinationRunsAndSharesLoad() {
        Sketch.Result day = camp("count=2", 5, 15, 25, 35)
                .add("Generator", "Large", "AC", FREE_RUNNING + "ratedKw=30 fuelInterceptLPerHPerKw=0.06")
                .run();
        assertArrayEquals(new double[] {5, 15, 0, 8.75}, Arrays.copyOf(day.steps("Set", Measure.OUTPUT_KW), 4), 1e-9);
        assertArrayEquals(
                new double[] {0, 0, 25, 26.25}, Arrays.copyOf(day.steps("Large", Measure.OUTPUT_KW), 4), 1e-9);
    }

    @Test
    void aSetHeldAtItsMinimumLeavesTheRestToTheOthers() {
        Sketch.Result day = camp("", 12)
                .add("Generator", "Fussy", "AC", "minLoadFraction=0.8")
                .run();
        assertEquals(8, day.first("Fussy", Measure.OUTPUT_KW), 1e-9);
        assertEquals(4, day.first("Set", Measure.OUTPUT_KW), 1e-9);
    }

    @Test
    void aCheapSetBehindAThinCableIsNotCountedOn() {
        Sketch.Result day = camp("fuelSlopeLPerKwh=0.5", 3, 8)
                .bus("Far", "ac")
                .add("Generator", "Cheap", "Far", FREE_RUNNING)
                .link("Feeder", "Cable", "Far", "AC", "ratedKw=4 lossFraction=0")
                .run();
        assertArrayEquals(new double[] {0, 1}, Arrays.copyOf(day.steps("Set", Measure.RUNNING_UNITS), 2));
        assertEquals(0, day.total(Total.UNMET_KWH));
    }

    @Test
    void theChoiceEqualsTryingEveryCombination() {
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            double[] loads = random.doubles(24, 0, 150).toArray();
            Sketch camp = new Sketch().load("Load", "AC", loads).set("Dispatch", "reserveOfLoad=0.2");
            double[][] sets = new double[4][];
            for (int i = 0; i < sets.length; i++) {
                sets[i] = new double[] {
                    15 + 40 * random.nextDouble(), 0.1 * random.nextDouble(), 0.2 + 0.2 * random.nextDouble()
                };
                camp.add(
                        "Generator",
                        "G" + i,
                        "AC",
                        FREE_RUNNING + "count=3 ratedKw=" + sets[i][0] + " fuelInterceptLPerHPerKw=" + sets[i][1]
                                + " fuelSlopeLPerKwh=" + sets[i][2]);
            }
            double expected =
                    DoubleStream.of(loads).map(kw -> leastFuel(sets, kw)).sum();
            Expect.near(expected, camp.run().total(Total.FUEL_L), 1e-7, "trial " + trial);
        }
    }

    /** Sets are rating, intercept and slope; none to three of each may run. */
    private static double leastFuel(double[][] sets, double loadKw) {
        double least = Double.POSITIVE_INFINITY;
        for (int choice = 1; choice < 1 << 2 * sets.length; choice++) {
            double rated = 0;
            double idle = 0;
            double atFullLoad = 0;
            for (int i = 0; i < sets.length; i++) {
                double kw = (choice >> 2 * i & 3) * sets[i][0];
                rated += kw;
                idle += kw * sets[i][1];
                atFullLoad += kw * sets[i][2];
            }
            least = rated >= 1.2 * loadKw ? Math.min(least, idle + atFullLoad * loadKw / rated) : least;
        }
        return least;
    }
}
