package org.fieldgrid.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.fieldgrid.model.Citation;
import org.fieldgrid.model.FieldgridFactory;
import org.fieldgrid.model.Sourced;
import org.fieldgrid.model.Study;
import org.fieldgrid.model.files.StudyFiles;
import org.fieldgrid.model.inputs.Address;
import org.fieldgrid.testing.Expect;
import org.fieldgrid.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineerCommandsTest {
    private static final Path PROPOSALS = Project.file("examples/vendor-proposals.fieldgrid");

    @TempDir
    Path folder;

    @Test
    void compareGivesEachProposalInEachCase() {
        JsonObject result = Invocation.of(
                        "compare",
                        PROPOSALS,
                        "--site=Madison",
                        "--set=Reliability.runs=20",
                        "--json",
                        "--report",
                        folder.resolve("verdict.pdf"))
                .json(0);
        assertEquals(3, result.getAsJsonArray("architectures").size());
        assertEquals(
                4,
                result.getAsJsonArray("architectures")
                        .get(1)
                        .getAsJsonObject()
                        .getAsJsonArray("cases")
                        .size());
    }

    @Test
    void anAssemblyAndAFitGoIntoACatalog() {
        Path catalog = folder.resolve("ours.fieldgrid-catalog");
        Invocation.of("save-item", PROPOSALS, "--item=Hybrid trailer", "--to", catalog, "--json")
                .json(0);
        JsonObject fit = Invocation.of(
                        "fit",
                        "recovery",
                        Project.file("examples/bench-recovery.csv"),
                        "--save",
                        catalog,
                        "--json",
                        "--report",
                        folder.resolve("fit.html"))
                .json(0);
        assertTrue(fit.keySet().containsAll(List.of("equilibriumVolts", "rateConstantPerHour", "rmsErrorVolts")));
        Expect.mentions(Invocation.of("catalog", "--catalog", catalog).out(), "Hybrid trailer", "bench-recovery");
        Invocation.of("fit", "recovery", Project.file("examples/bench-recovery.csv"), "--volts=12")
                .expectRefusal("--volts");
        Invocation.of("compare", PROPOSALS, "--catalog", catalog).expectRefusal("--catalog", "--site");
        Invocation.of("components", "--bundles", folder.resolve("none")).expectRefusal("no such folder");
    }

    @Test
    void everyTechnologyHasAnExampleThatServesItsLoad() {
        Path example = Project.file("examples/technologies.fieldgrid");
        Set<String> used = new TreeSet<>();
        for (JsonElement each : Invocation.of("simulate", example, "--json", "--report", folder.resolve("all.html"))
                .json(0)
                .getAsJsonArray("architectures")) {
            assertTrue(
                    each.getAsJsonObject().get("feasible").getAsBoolean(),
                    each.getAsJsonObject().get("name").toString());
            each.getAsJsonObject()
                    .getAsJsonArray("components")
                    .forEach(part -> used.add(part.getAsJsonObject().get("type").getAsString()));
        }
        assertTrue(used.containsAll(List.of(
                "HydroTurbine",
                "BiogasGenerator",
                "SolarConcentrator",
                "LithiumBattery",
                "Flywheel",
                "HeatLoad",
                "Boiler",
                "HeatExchanger",
                "HydrogenTank",
                "Electrolyser",
                "FuelCell")));
    }

    @Test
    void anExperimentWritesARowForEachRunAndASecondCallAddsNone() throws IOException {
        Path rows = folder.resolve("runs.csv");
        Object[] words = {
            "experiment",
            Project.file("examples/data-farming.fieldgrid"),
            "--out",
            rows,
            "--set=Mission.days=5",
            "--json",
            "--report",
            folder.resolve("runs.html")
        };
        JsonObject first = Invocation.of(words).json(0);
        assertEquals(36 * 2 * 4 * 3 * 4, first.get("runs").getAsInt());
        assertEquals(2, first.getAsJsonArray("sites").size());
        JsonObject second = Invocation.of(words).json(0);
        assertEquals(first.get("runs"), second.get("resumedRuns"));
        assertEquals(first.get("mainEffects"), second.get("mainEffects"));
        assertEquals(first.get("runs").getAsInt() + 1, Files.readAllLines(rows).size());
    }

    @Test
    void aSourceIsReportedThoughAnEarlierPartHasTheSameName() throws IOException {
        Study study = StudyFiles.read(PROPOSALS);
        Citation plate = FieldgridFactory.eINSTANCE.createCitation();
        plate.setFigures("ratedKw");
        plate.setSource("The data plate");
        ((Sourced) Address.parse("Vendor B/Generator.count")
                        .resolve(study)
                        .get(0)
                        .element())
                .getCitations()
                .add(plate);
        StudyFiles.write(study, folder.resolve("cited.fieldgrid"));
        Invocation.of("simulate", folder.resolve("cited.fieldgrid"), "--report", folder.resolve("cited.html"));
        Expect.mentions(
                Files.readString(folder.resolve("cited.html")),
                "The data plate",
                "Vendor B/Generator",
                "Wholly estimated: Camp; Generator");
    }
}
