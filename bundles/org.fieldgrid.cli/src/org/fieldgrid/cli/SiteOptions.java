package org.fieldgrid.cli;

import java.util.ArrayList;
import java.util.List;
import org.fieldgrid.catalog.library.Library;
import org.fieldgrid.model.Study;
import org.fieldgrid.model.structure.Sites;
import org.fieldgrid.model.validation.StudyException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Other sites for a study, from the catalogs. */
final class SiteOptions {
    @Option(
            names = "--site",
            paramLabel = "NAME",
            description = "Also try a site from 'fieldgrid catalog site'. May be repeated.")
    List<String> sites = new ArrayList<>();

    @Mixin
    CatalogOptions catalogs = new CatalogOptions();

    void addTo(Study study, Workplace place) {
        if (sites.isEmpty() && !catalogs.files.isEmpty()) {
            throw StudyException.about(
                    "--catalog", "it only supplies sites here", "Name one with --site, or leave it out");
        }
        if (!sites.isEmpty()) {
            Library library = catalogs.open(place.catalogs());
            sites.forEach(name -> Sites.add(study, Changes.blaming("", "--site " + name, () -> library.site(name))));
        }
    }
}
