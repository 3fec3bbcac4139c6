package org.fieldgrid.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fieldgrid.testing.Project;
import org.junit.jupiter.api.Test;

/** OSGi lets a bundle see only what its manifest asks for, so the manifests are the whole truth about dependencies. */
class LayeringTest {
    /** The flow of data. A bundle may use only those before it. */
    private static final List<String> FLOW = List.of(
            "model",
            "model.edit",
            "series",
            "weather",
            "simulation",
            "components",
            "economics",
            "logistics",
            "reliability",
            "optimization",
            "uncertainty",
            "farming",
            "fitting",
            "acquisition",
            "vendors",
            "cluster",
            "catalog",
            "planning",
            "report",
            "cli",
            "ui",
            "ui.diagram",
            "sirius");

    private static String dependencies(String bundle) throws IOException {
        try (InputStream in =
                Files.newInputStream(Project.file("bundles/org.fieldgrid." + bundle + "/META-INF/MANIFEST.MF"))) {
            java.util.jar.Attributes headers = new java.util.jar.Manifest(in).getMainAttributes();
            return headers.getValue("Require-Bundle") + "," + headers.getValue("Import-Package");
        }
    }

    @Test
    void everyBundleHasItsPlaceInTheFlow() throws IOException {
        try (Stream<Path> folders = Files.list(Project.file("bundles"))) {
            assertEquals(
                    Set.copyOf(FLOW),
                    folders.filter(folder -> Files.exists(folder.resolve("META-INF")))
                            .map(folder -> folder.getFileName().toString().replace("org.fieldgrid.", ""))
                            .collect(Collectors.toSet()));
        }
    }

    @Test
    void dependenciesPointDownTheFlow() throws IOException {
        for (String bundle : FLOW) {
            Matcher used = Pattern.compile("org\\.fieldgrid\\.([a-z.]+)").matcher(dependencies(bundle));
            while (used.find()) {
                assertTrue(
                        FLOW.subList(0, FLOW.indexOf(bundle)).contains(used.group(1)),
                        bundle + " uses " + used.group());
                assertNotEquals("components", used.group(1), "built-in types are reached through their service");
            }
        }
    }

    @Test
    void onlyTheWorkbenchKnowsSwt() throws IOException {
        for (String bundle : FLOW) {
            boolean knows = Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4)")
                    .matcher(dependencies(bundle))
                    .find();
            assertEquals(bundle.startsWith("ui") || bundle.equals("sirius"), knows, bundle);
        }
    }
}
