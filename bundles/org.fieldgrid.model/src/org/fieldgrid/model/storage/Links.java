package org.fieldgrid.model.storage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.fieldgrid.model.Change;
import org.fieldgrid.model.SearchVariable;
import org.fieldgrid.model.Study;
import org.fieldgrid.model.files.StudyFiles;
import org.fieldgrid.model.inputs.Address;
import org.fieldgrid.model.inputs.Input;
import org.fieldgrid.model.inputs.InvalidValueException;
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
        return element.eGet(attribute) instanceof String name
                ? linkedFile(new Address.Slot(element, attribute), name)
                : Optional.empty();
    }

    /** The same, for a name that a scenario or a variable would give the attribute. */
    public static Optional<Path> linkedFile(Address.Slot slot, String name) {
        EObject element = slot.element();
        EAttribute attribute = slot.attribute();
        if (name.isBlank() || name.startsWith(Attachments.PREFIX)) {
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
        renameInChanges(StudyFiles.copy(study), (slot, name) -> {
            linkedFile(slot, name).ifPresent(inputs::add);
            return name;
        });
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

    private static void rebase(EObject object, Path before, Path after) {
        for (EAttribute attribute : fileAttributes(object)) {
            if (object.eGet(attribute) instanceof String name) {
                object.eSet(attribute, rebased(name, before, after));
            }
        }
    }

    /**
     * Makes all relative links of a study, its scenarios and its variables lead from another folder to where they did.
     */
    public static void rebaseAll(Study study, Path before, Path after) {
        study.eAllContents().forEachRemaining(object -> rebase(object, before, after));
        renameInChanges(study, (slot, name) -> rebased(name, before, after));
    }

    /** Replaces each file name that a scenario or a variable would give to an attribute. */
    public static void renameInChanges(Study study, BiFunction<Address.Slot, String, String> renaming) {
        List<EObject> all = new ArrayList<>();
        study.eAllContents().forEachRemaining(all::add);
        for (EObject object : all) {
            if (object instanceof Change change && change.getValue() != null) {
                fileSlot(study, change.getTarget())
                        .ifPresent(slot -> change.setValue(renaming.apply(slot, change.getValue())));
            } else if (object instanceof SearchVariable variable && variable.getValues() != null) {
                fileSlot(study, variable.getTarget())
                        .ifPresent(slot -> variable.setValues(
                                Stream.of(variable.getValues().split(",", -1))
                                        .map(name -> renaming.apply(slot, name))
                                        .collect(Collectors.joining(","))));
            }
        }
    }

    /** The first attribute that an address names, if it holds a file's name. */
    public static Optional<Address.Slot> fileSlot(Study study, Address address) {
        return address.resolve(study).stream()
                .filter(slot -> fileAttributes(slot.element()).contains(slot.attribute()))
                .findFirst();
    }

    /** Nothing for a target that leads nowhere, which validation reports. */
    private static Optional<Address.Slot> fileSlot(Study study, @Nullable String target) {
        try {
            return fileSlot(study, Address.parse(Objects.toString(target, "")));
        } catch (InvalidValueException e) {
            return Optional.empty();
        }
    }

    private static String rebased(String name, Path before, Path after) {
        if (!name.strip().matches("[^:\\\\/\\p{Cntrl}][^:\\p{Cntrl}]*")) {
            return name;
        }
        Path target = before.resolve(name.strip()).normalize();
        Path link = target.getRoot().equals(after.getRoot()) ? after.relativize(target) : target;
        return link.toString().replace(File.separatorChar, '/');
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
