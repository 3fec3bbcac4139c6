package org.fieldgrid.catalog.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fieldgrid.model.Generator;
import org.fieldgrid.model.Site;
import org.fieldgrid.model.Unit;
import org.fieldgrid.simulation.plant.Trace;
import org.fieldgrid.testing.Sketch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitListsTest {
    /** The hourly demand of a unit through a month, as served by a grid without limit. */
    private static DoubleSummaryStatistics demandKw(Unit unit, Site site, String start) {
        Camp camp = new Camp(site, start, 31);
        unit.getLoads().forEach(load -> camp.add(load.getItem(), load.getCount()));
        Sketch.Result result = camp.sketch().add("Grid", "Grid", "AC", "").run();
        return DoubleStream.of(result.steps("Grid", Trace.Measure.PURCHASE_KW)).summaryStatistics();
    }

    @ParameterizedTest
    @CsvSource({"Platoon, 10, 20, 10, 40", "Company, 30, 60, 60, 120", "Battalion, 250, 500, 500, 1000"})
    void desertSummerDemandIsInThePlanningRange(String unit, double low, double high, double lowPeak, double highPeak) {
        DoubleSummaryStatistics kw = demandKw(Camp.LIBRARY.unit(unit), Camp.LIBRARY.site("Twentynine"), "2027-07-01");
        assertTrue(kw.getAverage() >= low && kw.getAverage() <= high, kw.toString());
        assertTrue(kw.getMax() >= lowPeak && kw.getMax() <= highPeak, kw.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Platoon", "Company", "Battalion", "MEU"})
    void oneTypeOfSetOnHandCarriesThePeakAtFourFifthsEverywhere(String name) {
        Unit unit = Camp.LIBRARY.unit(name);
        double ratedKw = unit.getStock().stream()
                .mapToDouble(held -> Camp.LIBRARY.item(held.getItem()) instanceof Generator set
                        ? set.getRatedKw() * held.getCount()
                        : 0)
                .max()
                .orElseThrow();
        for (Site site : Camp.LIBRARY.sites()) {
            // 3.5 % for each 1,000 ft above 4,000 ft.
            double left = 1 - 0.035 * Math.max(0, site.getElevationM() / 304.8 - 4);
            for (String start : List.of("2027-01-01", "2027-07-01")) {
                DoubleSummaryStatistics kw = demandKw(unit, site, start);
                assertTrue(kw.getMax() <= 0.8 * left * ratedKw, site.getName() + " " + start + " " + kw);
            }
        }
    }
}
