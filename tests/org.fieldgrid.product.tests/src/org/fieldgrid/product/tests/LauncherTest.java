package org.fieldgrid.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.fieldgrid.testing.Desktop;
import org.fieldgrid.testing.Expect;
import org.fieldgrid.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts the assembled product through {@code ./fieldgrid}, from another folder, as a user would. */
class LauncherTest {
    private static final String HYBRID =
            Project.file("examples/hybrid-search.fieldgrid").toString();

    @TempDir
    Path folder;

    private Started start(String... arguments) throws IOException {
        return Started.fieldgrid(folder, (Object[]) arguments);
    }

    @Test
    void searchesHarveysSpaceAndPrintsOnlyJson() throws Exception {
        JsonObject result = JsonParser.parseString(
                        start("optimize", HYBRID, "--json").finish(0))
                .getAsJsonObject();
        assertEquals(2625, result.get("designsConsidered").getAsInt());
        List<Double> costs = result.getAsJsonArray("designs").asList().stream()
                .map(design -> design.getAsJsonObject().get("netPresentCost").getAsDouble())
                .toList();
        assertEquals(10, costs.size());
        assertEquals(costs.stream().sorted().toList(), costs);
    }

    @Test
    void severalRunAtOnceWithFilesRelativeToTheCurrentFolder() throws Exception {
        Files.writeString(folder.resolve("my load.txt"), "10\n".repeat(8760));
        String[] command = {"simulate", HYBRID, "--set", "Load.file=my load.txt", "--set", "Load.meanKwhPerDay="};
        // The first round finds no kept framework state, and the second does.
        for (int round = 0; round < 2; round++) {
            for (Started run : List.of(start(command), start(command), start(command))) {
                Expect.mentions(run.finish(0), "87,600");
                assertEquals("", Files.readString(run.err()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing.fieldgrid", "-data"})
    void badInputExits2WithOneLine(String argument) throws Exception {
        Started run = start("simulate", argument);
        assertEquals("", run.finish(2));
        assertEquals(1, Files.readAllLines(run.err()).size(), Files.readString(run.err()));
    }

    @Test
    void aKilledExperimentResumesWithoutLosingOrRepeatingARow() throws Exception {
        Path rows = folder.resolve("runs.csv");
        String[] command = {
            "experiment",
            Project.file("examples/data-farming.fieldgrid").toString(),
            "--out",
            "runs.csv",
            "--set=Mission.days=30",
            "--json"
        };
        Process first = start(command).process();
        Desktop.until("the first rows", () -> rows.toFile().length() > 20_000);
        first.descendants().toList().forEach(child -> {
            child.destroyForcibly();
            child.onExit().join();
        });
        first.waitFor();
        JsonObject result = start(command).json();
        assertTrue(result.get("resumedRuns").getAsInt() > 0);
        assertEquals(
                IntStream.rangeClosed(1, 36 * 2 * 4 * 3 * 4)
                        .mapToObj(Integer::toString)
                        .toList(),
                Files.readAllLines(rows).stream()
                        .skip(1)
                        .map(line -> line.split(",")[0])
                        .toList());
    }

    @Test
    void itSaysItsVersion() throws Exception {
        assertTrue(start("--version")
                .finish(0)
                .matches("Fieldgrid \\d+\\.\\d+\\.\\S+\nStudy format urn:fieldgrid:study:\\d+\n"));
    }

    @Test
    void theSolverWorksAsPlainJars() throws Exception {
        String said = Started.in(
                        folder,
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-cp",
                        Assembled.plugins() + "/*",
                        Project.file("examples/plain-java/FuelOfEach.java"),
                        HYBRID)
                .finish(0);
        double fuelL = start("simulate", HYBRID, "--json")
                .json()
                .getAsJsonArray("architectures")
                .get(0)
                .getAsJsonObject()
                .get("fuelL")
                .getAsDouble();
        assertEquals("Hybrid: " + Math.round(fuelL) + " L\n", said);
    }
}
