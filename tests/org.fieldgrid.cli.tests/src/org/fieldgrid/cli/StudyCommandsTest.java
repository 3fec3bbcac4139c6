package org.fieldgrid.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fieldgrid.model.FieldgridPackage;
import org.fieldgrid.model.files.StudyFiles;
import org.fieldgrid.testing.Expect;
import org.fieldgrid.testing.Project;
import org.fieldgrid.testing.ReferenceData;
import org.fieldgrid.testing.Sketch;
import org.fieldgrid.testing.WeatherSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
    private static final Path HYBRID = Project.file("examples/hybrid-search.fieldgrid");
    private static final Path OUTPOST = Project.file("examples/desert-outpost.fieldgrid");
    private static final List<String> KEYS = List.of(
            "name",
            "servedKwh",
            "unmetKwh",
            "excessKwh",
            "fuelL",
            "generatorHours",
            "renewableFraction",
            "netPresentCost",
            "costOfEnergy");

    @TempDir
    Path folder;

    /** 5 kW for a day on a set that burns 2.05 L/h. */
    private Path plainStudy() {
        Path file = folder.resolve("plain.fieldgrid");
        StudyFiles.write(
                new Sketch()
                        .load("=Load", "AC", 5)
                        .add("Generator", "Set", "AC", "")
                        .study(),
                file);
        return file;
    }

    @Test
    void theExamplesAreSoundAndFeasible() throws IOException {
        try (Stream<Path> files = Files.list(Project.file("examples"))) {
            for (Path example :
                    files.filter(file -> file.toString().endsWith(".fieldgrid")).toList()) {
                assertEquals(
                        "[]",
                        Invocation.of("validate", example, "--json")
                                .json(0)
                                .get("problems")
                                .toString());
                assertFalse(Invocation.of("simulate", example).out().contains("infeasible"), example.toString());
            }
        }
    }

    @Test
    void simulateGivesThePromisedKeys() {
        JsonObject result = Invocation.of("simulate", plainStudy(), "--json", "--set", "Fuel.pricePerL=2")
                .first("architectures");
        assertTrue(result.keySet().containsAll(KEYS));
        assertEquals(49.2, result.get("fuelL").getAsDouble(), 1e-9);
        assertEquals(98.4, result.get("netPresentCost").getAsDouble(), 1e-9);
        assertEquals("mission", result.get("costBasis").getAsString());
        Expect.mentions(
                Invocation.of("simulate", plainStudy()).out(), "over the mission only, with capital prorated", "49.2");
        Expect.mentions(Invocation.of("simulate", HYBRID, "--cash-flow").out(), "Year  Capital", "157,500");
    }

    @Test
    void aFigureThatDoesNotExistIsNull() {
        JsonObject dark = Invocation.of("simulate", plainStudy(), "--json", "--set", "Set.count=0")
                .first("architectures");
        assertTrue(dark.get("costOfEnergy").isJsonNull());
        assertFalse(dark.get("feasible").getAsBoolean());
    }

    @Test
    void seriesHoldEveryStepAndNeverReplaceAnInput() throws IOException {
        Path study = plainStudy();
        Path csv = folder.resolve("steps.csv");
        assertEquals(0, Invocation.of("simulate", study, "--series", csv).status());
        List<String> lines = Files.readAllLines(csv);
        assertEquals(25, lines.size());
        Expect.mentions(lines.get(0), "time,'=Load demand (kW)", "Set reason");
        assertEquals("2027-01-01 23:00,5.0,5.0,5.0,1.0,2.05,0.0,0.0,0.0,needed for the load", lines.get(24));
        Invocation.of("simulate", study, "--series", study).expectRefusal("would be lost");
        Invocation.of("simulate", study, "--series", folder.resolve("none/steps.csv"))
                .expectRefusal("no such file or folder");
    }

    @Test
    void scenariosSeedsAndWeatherChangeTheRun() {
        ToDoubleFunction<List<Object>> cost =
                options -> Invocation.of(Stream.concat(Stream.of("simulate", HYBRID, "--json"), options.stream())
                                .toArray())
                        .first("architectures")
                        .get("netPresentCost")
                        .getAsDouble();
        double plain = cost.applyAsDouble(List.of());
        assertEquals(plain, cost.applyAsDouble(List.of("--seed", 1)));
        assertNotEquals(plain, cost.applyAsDouble(List.of("--seed", 2)));
        assertTrue(cost.applyAsDouble(List.of("--scenario", "Fuel by convoy")) > 2 * plain);
        assertEquals(
                plain, cost.applyAsDouble(List.of("--scenario", "Fuel by convoy", "--set", "Diesel.burdenPerL=0")));
        Path dim = Project.scratch(WeatherSamples.epw(1990, WeatherSamples.HOUR_13));
        assertTrue(cost.applyAsDouble(List.of("--weather", dim)) > 1.2 * plain);
    }

    @Test
    void aSettingWithNoEffectIsAWarning() {
        Invocation run = Invocation.of("simulate", plainStudy(), "--set", "Dispatch.setPoint=0.5");
        assertEquals(0, run.status());
        Expect.mentions(run.err(), "setPoint: it has no effect, because strategy is load-following");
    }

    @Test
    void optimizeVariesPinsAndSaves() {
        Path best = folder.resolve("best.fieldgrid");
        Invocation run = Invocation.of(
                "optimize",
                HYBRID,
                "--json",
                "--top=2",
                "--vary=PV.ratedKw=0:40:40",
                "--set=Wind.count=0",
                "--set=Battery.count=60",
                "--save",
                best);
        assertEquals(2 * 3 * 5, run.json(0).get("designsConsidered").getAsInt());
        assertEquals(2, run.json(0).getAsJsonArray("designs").size());
        JsonObject winner = run.first("designs");
        assertTrue(winner.keySet().containsAll(KEYS));
        assertEquals("40", winner.getAsJsonObject("values").get("PV.ratedKw").toString());
        // The search runs the lane kernel and simulate the general engine, which add in different orders.
        assertEquals(
                winner.get("netPresentCost").getAsDouble(),
                Invocation.of("simulate", best, "--json")
                        .first("architectures")
                        .get("netPresentCost")
                        .getAsDouble(),
                1e-6);
        Expect.mentions(run.err(), "30 of 30 designs");
    }

    @Test
    void nothingFeasibleExits3WithTheReason() {
        Invocation run = Invocation.of("optimize", plainStudy(), "--vary", "Set.ratedKw=1,4", "--json");
        assertEquals(0, run.json(3).get("designsFeasible").getAsInt());
        Expect.mentions(run.err(), "Set.ratedKw=4", "maxShortageFraction is 0, and it reaches 0.2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simulate | --set=PV.ratedKw=-5         | -5 kW is out of range
            simulate | --set=PV.size=5             | PV has no attribute 'size'
            simulate | --set=Mission.stepMinutes=7 | whole day
            simulate | --set=Dispatch.strategy=x   | cycle-charging, grid-first, load-following
            simulate | --scenario=Flood            | Use one of: Dust storm
            simulate | --weather=nowhere.epw       | no such file
            simulate | --seed=-1                   | out of range
            simulate | --threads=0                 | --threads
            simulate | --colour                    | Unknown option
            optimize | --vary=PV.ratedKw=5,-5      | out of range
            optimize | --vary=PV.ratedKw=5:1:1     | does not rise
            optimize | --vary=Mission.stepMinutes=7 | whole day
            optimize | --top=0                     | --top
            optimize | --minimize=noise            | --minimize
            """)
    void badInputExits2WithOneMessage(String command, String option, String expected) {
        Invocation.of(command, OUTPOST, option).expectRefusal(expected);
    }

    @Test
    void aShortSeriesNamesTheFileAndTheLoad() {
        Path file = Project.series(1, 2, 3);
        Invocation.of("simulate", HYBRID, "--set", "Load.file=" + file)
                .expectRefusal(file + ": Hybrid/Load.file: it has 3 values, which is not a year");
    }

    @Test
    void validateListsEveryProblemWithItsLine() throws IOException {
        String text = Files.readString(HYBRID)
                .replace("ratedKw=\"30\"", "ratedKw=\"-30\"")
                .replace("days=\"365\"", "days=\"0\"");
        Path broken = Files.writeString(folder.resolve("broken.fieldgrid"), text);
        JsonArray problems = Invocation.of("validate", broken, "--json").json(2).getAsJsonArray("problems");
        assertEquals(2, problems.size());
        int line = problems.get(0).getAsJsonObject().get("line").getAsInt();
        Expect.mentions(text.lines().toList().get(line - 1), "days=\"0\"");
        Invocation.of("simulate", broken).expectRefusal("Mission.days", "lists all 2 errors");
        assertEquals(
                1,
                Invocation.of("validate", folder, "--json")
                        .json(2)
                        .getAsJsonArray("problems")
                        .size());
    }

    @Test
    void theSearchRunsOnRealWeather() {
        for (String name :
                List.of("tmy3-690150-twentynine-palms.csv.gz", "epw-santiago-33s.epw.gz", "epw-barrow-71n.epw.gz")) {
            Invocation run = Invocation.of(
                    "optimize", HYBRID, "--json", "--weather", ReferenceData.file("data/weather/" + name));
            assertEquals(2625, run.json(0).get("designsConsidered").getAsInt());
            assertTrue(run.first("designs").get("renewableFraction").getAsDouble() > 0.2, name);
        }
    }

    @Test
    void aNewerStudyIsRefusedAndLeftAsItIs() throws IOException {
        String text = Files.readString(HYBRID).replace(FieldgridPackage.eNS_URI, "urn:fieldgrid:study:99");
        Path newer = Files.writeString(folder.resolve("newer.fieldgrid"), text);
        Invocation.of("optimize", newer, "--save", folder.resolve("best.fieldgrid"))
                .expectRefusal("newer.fieldgrid", "Open it with a newer Fieldgrid");
        assertEquals(text, Files.readString(newer));
        Path catalog = Files.writeString(
                folder.resolve("newer.fieldgrid-catalog"), "<fg:Catalog xmlns:fg='urn:fieldgrid:study:99'/>");
        Invocation.of("save-item", HYBRID, "--item=PV", "--to", catalog)
                .expectRefusal("Open it with a newer Fieldgrid");
        Expect.mentions(Files.readString(catalog), ":99'/>");
    }
}
