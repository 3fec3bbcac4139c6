package org.fieldgrid.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fieldgrid.catalog.CatalogSource;
import org.fieldgrid.catalog.library.Library;
import picocli.CommandLine.Option;

/** The catalogs that a command draws on. */
final class CatalogOptions {
    @Option(
            names = "--catalog",
            paramLabel = "FILE",
            description = "Add a .fieldgrid-catalog file to the built-in ones and those in ~/.fieldgrid/catalogs."
                    + " May be repeated.")
    List<Path> files = new ArrayList<>();

    Library open(List<CatalogSource> installed) {
        return Library.of(installed, files);
    }
}
