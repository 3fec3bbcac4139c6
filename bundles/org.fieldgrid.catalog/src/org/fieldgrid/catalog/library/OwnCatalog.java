package org.fieldgrid.catalog.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fieldgrid.catalog.internal.CatalogFiles;
import org.fieldgrid.model.Catalog;
import org.fieldgrid.model.Counted;
import org.fieldgrid.model.Element;
import org.fieldgrid.model.FieldgridFactory;
import org.fieldgrid.model.FieldgridPackage.Literals;
import org.fieldgrid.model.files.StudyFiles;
import org.fieldgrid.model.storage.Attachments;
import org.fieldgrid.model.storage.Links;
import org.fieldgrid.model.structure.Names;
import org.fieldgrid.model.validation.StudyException;

/** Keeps a user's own items in a catalog file. */
public final class OwnCatalog {
    private OwnCatalog() {}

    /** The one that is used if no other is named. The palette and every command read it. */
    public static Path usual() {
        return CatalogFiles.userFolder().resolve("My equipment" + Library.EXTENSION);
    }

    /**
     * Adds a copy of a part or an assembly, in place of any of its name. Its wires to buses outside it come loose, and
     * are its ports. Its fuel is left to the study that uses it.
     *
     * @throws StudyException if the file is there and is no catalog, or cannot be written
     */
    public static void add(Counted item, Path file) {
        if (!Library.isCatalog(file)) {
            throw StudyException.about(file, "a catalog's name ends in " + Library.EXTENSION, "Name it so");
        }
        Catalog catalog = Files.exists(file)
                ? StudyFiles.readCatalog(StudyFiles.content(file), file)
                : FieldgridFactory.eINSTANCE.createCatalog();
        EcoreUtil.Copier copies = new EcoreUtil.Copier();
        Counted copy = (Counted) copies.copy(item);
        copies.copyReferences();
        Stream.of(
                        Literals.NODE__X,
                        Literals.NODE__Y,
                        Literals.NODE__ORIGIN,
                        Literals.COUNTED__COUNT,
                        Literals.COUNTED__ON_HAND)
                .forEach(copy::eUnset);
        catalog.getItems().removeIf(other -> Names.name(other).equals(Names.name(item)));
        catalog.getItems().add(copy);
        copies.forEach((original, each) -> settle(original, each, catalog));
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
        } catch (IOException e) {
            throw StudyException.about(file, "its folder cannot be made", "Choose another");
        }
        StudyFiles.write(catalog, file);
    }

    private static void settle(EObject original, EObject copy, Catalog catalog) {
        if (copy instanceof Element element) {
            element.setId(EcoreUtil.generateUUID());
        }
        for (EAttribute attribute : Links.fileAttributes(copy)) {
            if (Attachments.named(original, attribute).isPresent()) {
                throw StudyException.at(
                        original, attribute, "a catalog cannot hold an embedded file", "Link to the file instead");
            }
        }
        Links.anchor(original, copy);
        for (EReference reference : copy.eClass().getEAllReferences()) {
            Object target = copy.eGet(reference);
            if (target instanceof EObject other && !EcoreUtil.isAncestor(catalog, other)) {
                copy.eUnset(reference);
            }
        }
    }
}
