package org.fieldgrid.model.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.fieldgrid.model.Study;
import org.fieldgrid.model.inputs.Input;
import org.fieldgrid.model.validation.StudyException;

/** The data files that a study or a catalog links to. */
public final class Links {
    private Links() {}

    /**
     * The local file that an attribute names, relative to the study's folder; nothing if it is empty.
     *
     * @throws StudyException if it names something on a network
     */
    public static Optional<Path> linkedFile(EObject element, EAttribute attribute) {
        if (!(element.eGet(attribute) instanceof String name)
                || name.isBlank()
                || name.startsWith(Attachments.PREFIX)) {
            return Optional.empty();
        }
        if (name.matches("(?s)\\s*([a-zA-Z][a-zA-Z0-9+.-]+://|[\\\\/]{2}).*")) {
            throw StudyException.at(
                    element,
                    attribute,
                    "'" + name + "' is on a network, and a study fetches nothing",
                    "Copy the file beside the study and name that copy");
        }
        try {
            Path linked = Path.of(name.strip());
            return Optional.of(StudyFiles.location(element)
                    .map(study -> study.resolveSibling(linked))
                    .orElse(linked));
        } catch (InvalidPathException e) {
            throw StudyException.at(element, attribute, "'" + name + "' is not a file name", "Choose the file again");
        }
    }

    /** How a study should name a file: relative to its own folder if the file is in or below that, else as given. */
    public static String linkFrom(Study study, String file) {
        String folder = StudyFiles.location(study)
                .map(own -> own.toAbsolutePath().getParent() + File.separator)
                .orElse("");
        return file.startsWith(folder) ? file.substring(folder.length()).replace(File.separatorChar, '/') : file;
    }

    /** @throws StudyException if writing results to a file would overwrite the study or a file that it names */
    public static void refuseIfInput(Study study, Path output) {
        List<Path> inputs = linkedFiles(study);
        StudyFiles.location(study).ifPresent(inputs::add);
        try {
            for (Path input : inputs) {
                if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                    throw StudyException.about(
                            output, "this is an input of the study, and would be lost", "Name another file");
                }
            }
        } catch (IOException e) {
            throw StudyException.about(output, "it cannot be examined: " + AtomicFile.describe(e), "Name another file");
        }
    }

    /** The files and folders that a study names, in a list that may be changed. */
    public static List<Path> linkedFiles(Study study) {
        List<Path> files = new ArrayList<>();
        study.eAllContents()
                .forEachRemaining(object -> fileAttributes(object)
                        .forEach(attribute -> linkedFile(object, attribute).ifPresent(files::add)));
        return files;
    }

    public static List<EAttribute> fileAttributes(EObject object) {
        return object.eClass().getEAllAttributes().stream()
                .filter(attribute -> new Input(attribute).format().equals("file"))
                .toList();
    }

    /** Makes the relative links of an element lead from another folder to where they did. */
    public static void rebase(EObject object, Path before, Path after) {
        for (EAttribute attribute : fileAttributes(object)) {
            if (object.eGet(attribute) instanceof String name
                    && name.matches("[^:\\\\/\\p{Cntrl}][^:\\p{Cntrl}]*")
                    && !name.isBlank()) {
                Path target = before.resolve(name.strip()).normalize();
                Path link = target.getRoot().equals(after.getRoot()) ? after.relativize(target) : target;
                object.eSet(attribute, link.toString().replace(File.separatorChar, '/'));
            }
        }
    }

    /** Gives the copy of an element links that hold wherever it goes. */
    public static void anchor(EObject original, EObject copy) {
        for (EAttribute attribute : fileAttributes(original)) {
            linkedFile(original, attribute)
                    .ifPresent(
                            link -> copy.eSet(attribute, link.toAbsolutePath().toString()));
        }
    }
}
