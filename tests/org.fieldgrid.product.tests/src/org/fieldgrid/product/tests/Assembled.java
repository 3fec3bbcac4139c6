package org.fieldgrid.product.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fieldgrid.testing.Project;

/** The product as the build has assembled it. */
final class Assembled {
    private Assembled() {}

    static Path plugins() throws IOException {
        try (Stream<Path> files = Files.walk(Project.file("releng/product/target/products"))) {
            return files.filter(file -> file.endsWith("plugins")).findFirst().orElseThrow();
        }
    }

    static List<Path> jars() throws IOException {
        try (Stream<Path> files = Files.list(plugins())) {
            return files.filter(file -> file.toString().endsWith(".jar")).toList();
        }
    }
}
