package org.fieldgrid.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldgrid.model.Change;
import org.fieldgrid.model.FieldgridFactory;
import org.fieldgrid.model.files.StudyFiles;
import org.fieldgrid.testing.Expect;
import org.fieldgrid.testing.Project;
import org.fieldgrid.testing.ReferenceData;
import org.fieldgrid.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataCommandsTest {
    private static final Path HYBRID = Project.file("examples/hybrid-search.fieldgrid");

    @TempDir
    Path folder;

    private static double simulated(String key, Object... arguments) {
        return Invocation.of(Stream.concat(Stream.of("simulate", "--json"), Stream.of(arguments))
                        .toArray())
                .first("architectures")
                .get(key)
                .getAsDouble();
    }

    @Test
    void loadGivesThePromisedKeysAndAsksForWhatItNeeds() {
        Path file = Project.scratch("when,use\n"
                + IntStream.range(0, 48)
                        .mapToObj(i -> "03/04/2027 " + i / 2 + ":" + 3 * (i % 2) + "0," + (i == 5 ? 900 : 100) + "\n")
                        .collect(Collectors.joining()));
        Invocation.of("load", file).expectRefusal("--unit");
        Invocation.of("load", file, "--unit=Wh").expectRefusal("--date-order");
        JsonObject load = Invocation.of(
                        "load",
                        file,
                        "--unit=Wh",
                        "--date-order=day-first",
                        "--json",
                        "--report",
                        folder.resolve("load.pdf"))
                .json(0);
        Map.of("stepMinutes", 30.0, "steps", 48.0, "energyKwh", 5.6, "peakKw", 1.8)
                .forEach((key, value) -> assertEquals(value, load.get(key).getAsDouble(), 1e-9));
        assertEquals("2027-04-03T00:00", load.get("start").getAsString());
        assertEquals(
                365 * 5.6,
                simulated(
                        "demandKwh",
                        HYBRID,
                        "--set=Load.file=" + file,
                        "--set=Load.fileUnit=Wh",
                        "--set=Load.fileDateOrder=month-first",
                        "--set=Load.meanKwhPerDay="),
                1e-6);
    }

    @Test
    void anEmbeddedStudyRunsWithoutItsFiles() throws IOException {
        Path years = Files.createDirectory(folder.resolve("years"));
        for (int year = 2021; year <= 2022; year++) {
            int watts = year == 2021 ? 300 : 600;
            LocalDateTime first = LocalDate.of(year, 1, 1).atStartOfDay();
            Files.writeString(
                    years.resolve(year + ".csv"),
                    "time,GHI\n"
                            + IntStream.range(0, 8760)
                                    .mapToObj(
                                            hour -> first.plusHours(hour) + "," + (hour % 24 == 11 ? watts : 0) + "\n")
                                    .collect(Collectors.joining()));
        }
        Path mailed = folder.resolve("mailed.fieldgrid");
        double linked = simulated("fuelL", HYBRID, "--weather", years);
        assertEquals(
                "[\"years/2021.csv\",\"years/2022.csv\"]",
                Invocation.of("embed", HYBRID, "--weather", years, "--save", mailed, "--json")
                        .json(0)
                        .get("files")
                        .toString());
        Files.move(years, folder.resolve("gone"));
        assertEquals(linked, simulated("fuelL", mailed));
        assertTrue(simulated("fuelL", mailed, "--set=Site.weatherYear=2021") > linked);
        Invocation.of("simulate", mailed, "--set=Site.weatherYear=1999").expectRefusal("from 2021 to 2022");
        Invocation.of("simulate", mailed, "--weather=embedded:other").expectRefusal("no embedded file");
    }

    @Test
    void seriesForHomerReadBackAsTheSameRun() throws IOException {
        Path fresh = folder.resolve("for HOMER");
        assertEquals(
                4,
                Invocation.of("homer", HYBRID, "--export", fresh, "--json")
                        .json(0)
                        .getAsJsonArray("files")
                        .size());
        assertTrue(Files.readString(fresh.resolve("load.dmd")).matches("(\\d+\\.\\d{6}\r\n){8760}+"));
        double back = simulated(
                "fuelL",
                HYBRID,
                "--set=Load.file=" + fresh.resolve("load.dmd"),
                "--set=SolarResource.file=" + fresh.resolve("solar.txt"));
        Expect.near(simulated("fuelL", HYBRID), back, 1e-3, "fuel");
    }

    @Test
    void homersExportIsALoadAndARunToCompareWith() {
        Path export = ReferenceData.file("reference/homer-exports/pro/pv-diesel-cycle-charging.csv.gz");
        JsonArray series = Invocation.of(
                        "homer",
                        HYBRID,
                        "--against",
                        export,
                        "--set=Load.file=" + export,
                        "--set=Load.meanKwhPerDay=",
                        "--json",
                        "--report",
                        folder.resolve("a.html"))
                .json(0)
                .getAsJsonArray("series");
        assertEquals(4112.96, series.get(0).getAsJsonObject().get("fieldgrid").getAsDouble(), 0.01);
        assertEquals(0, series.get(0).getAsJsonObject().get("rmsDifference").getAsDouble(), 1e-12);
        assertEquals(
                538.254,
                series.get(series.size() - 1).getAsJsonObject().get("homer").getAsDouble(),
                0.001);
        assertEquals(
                1922.27,
                Invocation.of("weather", export, "--latitude=-3.38", "--longitude=36.67", "--utc-offset=3", "--json")
                        .json(0)
                        .get("ghiKwhPerM2")
                        .getAsDouble(),
                0.01);
    }

    @Test
    void filesThatScenariosAndVariablesNameMoveEmbedAndAreNeverOverwritten() throws IOException {
        Files.writeString(folder.resolve("low.txt"), "1\n".repeat(8760));
        Files.writeString(folder.resolve("high.txt"), "3\n".repeat(8760));
        Sketch camp = new Sketch()
                .load("Load", "AC", 2)
                .add("Grid", "Grid", "AC", "")
                .child("Study", "scenarios", "name=Busy")
                .child("Study", "searchVariables", "target=Load.file values=high.txt,low.txt");
        Change change = FieldgridFactory.eINSTANCE.createChange();
        change.setTarget("Load.file");
        change.setValue("high.txt");
        camp.study().getScenarios().get(0).getChanges().add(change);
        Path moved = Files.createDirectory(folder.resolve("later")).resolve("camp.fieldgrid");
        StudyFiles.write(camp.study(), folder.resolve("camp.fieldgrid"));
        StudyFiles.write(camp.study(), moved);
        assertEquals(72, simulated("demandKwh", moved, "--scenario=Busy"));
        Invocation.of("simulate", moved, "--series", folder.resolve("low.txt")).expectRefusal("would be lost");

        Path mailed = folder.resolve("mailed.fieldgrid");
        Invocation.of("embed", moved, "--save", mailed, "--json").json(0);
        Files.delete(folder.resolve("low.txt"));
        Files.delete(folder.resolve("high.txt"));
        assertEquals(48, simulated("demandKwh", mailed));
        assertEquals(72, simulated("demandKwh", mailed, "--scenario=Busy"));
        assertEquals(
                24,
                Invocation.of("optimize", mailed, "--json")
                        .first("designs")
                        .get("demandKwh")
                        .getAsDouble());
    }
}
