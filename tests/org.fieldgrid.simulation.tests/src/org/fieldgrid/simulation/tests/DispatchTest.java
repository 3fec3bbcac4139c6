package org.fieldgrid.simulation.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.fieldgrid.simulation.Total;
import org.fieldgrid.simulation.plant.Trace.Measure;
import org.fieldgrid.simulation.plant.Trace.Reason;
import org.fieldgrid.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispatchTest {
    private static final String LOSSLESS = "roundTripEfficiency=1 minStateOfCharge=0 ";

    private static Sketch hybrid(double loadKw, String battery) {
        return new Sketch()
                .load("Load", "AC", loadKw)
                .add("Generator", "Set", "AC", "minLoadFraction=0")
                .add("SimpleBattery", "Battery", "AC", LOSSLESS + battery);
    }

    @Test
    void aFullStoreBurnsNoSurplus() {
        Sketch.Result day =
                hybrid(2, "roundTripEfficiency=0.8").source("PV", "AC", 10).run();
        assertEquals(8 * 24, day.total(Total.EXCESS_KWH), 1e-9);
        assertEquals(0, day.total(Total.CHARGED_KWH) + day.total(Total.DISCHARGED_KWH), 1e-9);
        assertEquals(1, day.outcome().renewableFraction());
    }

    @Test
    void loadFollowingNeverCharges() {
        Sketch.Result day = hybrid(4, "").run();
        assertArrayEquals(new double[] {0, 0, 2, 4}, Arrays.copyOf(day.steps("Set", Measure.OUTPUT_KW), 4), 1e-9);
        assertEquals(0, day.total(Total.CHARGED_KWH));
    }

    @Test
    void cycleChargingOffersTheSurplusAndRunsToTheSetPoint() {
        Sketch.Result day = hybrid(4, "capacityKwh=20 initialStateOfCharge=0")
                .add("Grid", "Grid", "AC", "maxPurchaseKw=0")
                .set("Dispatch", "strategy=cycle-charging setPoint=0.8")
                .run();
        assertArrayEquals(
                new double[] {6, 12, 18, 14, 10, 6, 2, 8},
                Arrays.copyOf(day.steps("Battery", Measure.STORED_KWH), 8),
                1e-9);
        assertEquals(Reason.CHARGING, day.trace().reasons().get("Set")[1]);
    }

    @Test
    void theSetPointNeverStartsASet() {
        Sketch.Result day = hybrid(0.1, "initialStateOfCharge=0.5")
                .set("Dispatch", "strategy=cycle-charging")
                .run();
        assertEquals(0, day.total(Total.RUNNING_HOURS));
    }

    @Test
    void aStoreThatNoSetCanChargeHoldsNoneOn() {
        Sketch.Result day = new Sketch()
                .load("Load", "AC", 5, 0)
                .add("Generator", "Set", "AC", "")
                .bus("DC", "dc")
                .add("SimpleBattery", "Battery", "DC", "initialStateOfCharge=0.2")
                .link("Converter", "Inverter", "DC", "AC", "rectifierRatio=0")
                .set("Dispatch", "strategy=cycle-charging")
                .run();
        assertEquals(12, day.total(Total.RUNNING_HOURS));
    }

    @ParameterizedTest
    @CsvSource({"cheapest, 8, 8", "cheapest, 2, 0", "storage-first, 8, 0"})
    void aSetStartsWhenItBeatsTheWearOfAStore(String order, double loadKw, double expectedKw) {
        // Wear is 0.50 $/kWh and the set costs 0.80 $/h + 0.25 $/kWh, so it wins above 3.2 kW.
        Sketch.Result day = hybrid(loadKw, "capitalCost=500 lifetimeThroughputKwh=1000")
                .set("Dispatch", "order=" + order)
                .run();
        assertEquals(expectedKw, day.first("Set", Measure.OUTPUT_KW), 1e-9);
    }

    @Test
    void reserveStartsASetAndCountsAsShortage() {
        // 10 kW of load, 10 % of it, 5 % of the 20 kW peak and half of 12 kW of sun: 18 kW against 12 + 4.
        Sketch.Result day = new Sketch()
                .load("Load", "AC", 10, 20)
                .source("PV", "AC", 12)
                .set("PV", "reserveFraction=0.5")
                .add("Generator", "Set", "AC", "ratedKw=4")
                .set("Dispatch", "reserveOfLoad=0.1 reserveOfPeak=0.05")
                .run();
        assertEquals(2, day.first("AC", Measure.SHORTAGE_KW), 1e-9);
        assertEquals(0, day.first("AC", Measure.UNMET_KW));
        assertEquals(Reason.RESERVE, day.trace().reasons().get("Set")[0]);
    }

    @Test
    void aGridBuysAndSellsWithinItsLimits() {
        Sketch.Result day = new Sketch()
                .load("Load", "AC", 10)
                .source("PV", "AC", 0, 15)
                .add("Grid", "Grid", "AC", "maxPurchaseKw=8 maxSaleKw=3")
                .run();
        assertEquals(96, day.total(Total.PURCHASED_KWH), 1e-9);
        assertEquals(24, day.total(Total.UNMET_KWH), 1e-9);
        assertEquals(36, day.total(Total.SOLD_KWH), 1e-9);
        assertEquals(24, day.total(Total.EXCESS_KWH), 1e-9);
        assertEquals(1 - 96.0 / (216 + 36), day.outcome().renewableFraction(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0", "0.4, 10"})
    void aSetRunsWhenItBeatsTheGrid(double price, double expectedKw) {
        Sketch.Result day = new Sketch()
                .load("Load", "AC", 10)
                .add("Generator", "Set", "AC", "")
                .add("Grid", "Grid", "AC", "purchasePricePerKwh=" + price)
                .run();
        assertEquals(expectedKw, day.first("Set", Measure.OUTPUT_KW), 1e-9);
    }

    @Test
    void ordinaryLoadAnywhereIsShedBeforeCriticalLoad() {
        Sketch.Result day = new Sketch()
                .load("Showers", "AC", 8)
                .add("Generator", "Set", "AC", "")
                .bus("Far", "ac")
                .load("Surgery", "Far", 8)
                .set("Surgery", "criticalFraction=0.5")
                .link("Feeder", "Cable", "AC", "Far", "lossFraction=0.2")
                .run();
        assertEquals(4, day.first("Surgery", Measure.SERVED_KW), 1e-9);
        assertEquals(5, day.first("Showers", Measure.SERVED_KW), 1e-9);
        assertEquals(0, day.total(Total.CRITICAL_UNMET_KWH), 1e-9);
    }

    @Test
    void aTankTakesSurplusBeforeAStoreAndStartsASetOnlyWhenEmpty() {
        Sketch.Result day = hybrid(0, "initialStateOfCharge=0")
                .source("PV", "AC", 3, 0, 0, 0, 0, 0, 0, 0)
                .add("DeferrableLoad", "Pump", "AC", "kwhPerDay=24 tankKwh=2 peakKw=5 initialLevel=0.5")
                .run();
        assertArrayEquals(
                new double[] {2, 0, 0, 1, 3, 0}, Arrays.copyOf(day.steps("Pump", Measure.SERVED_KW), 6), 1e-9);
        assertArrayEquals(new double[] {0, 0, 0, 0, 3, 0}, Arrays.copyOf(day.steps("Set", Measure.OUTPUT_KW), 6), 1e-9);
    }

    @Test
    void aConverterFollowsItsCurveAndItsRating() {
        Sketch.Result day = new Sketch()
                .load("Load", "AC", 0.5, 1, 5.5, 12)
                .bus("DC", "dc")
                .source("PV", "DC", 20)
                .link("Converter", "Converter", "AC", "DC", "")
                .child("Converter", "inverterCurve", "loadFraction=0.1 efficiency=0.5", "loadFraction=1 efficiency=0.8")
                .run();
        assertArrayEquals(
                new double[] {-1, -2, -7.25, -12.5},
                Arrays.copyOf(day.steps("Converter", Measure.DELIVERED_KW), 4),
                1e-9);
        assertEquals(2, day.steps("AC", Measure.UNMET_KW)[3], 1e-9);
    }

    @Test
    void assembliesMultiplyTheirParts() {
        Sketch.Result day = new Sketch()
                .load("Load", "AC", 100)
                .assembly("Kit", 2)
                .assembly("Pair", 3)
                .add("Generator", "Set", "AC", "count=2 ratedKw=5 weightKg=10 weightKgPerKw=1")
                .run();
        assertEquals(60, day.first("Kit/Pair/Set", Measure.OUTPUT_KW), 1e-9);
        assertEquals(180, day.plant().weightKg());
    }
}
