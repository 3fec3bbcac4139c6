package org.fieldgrid.model.storage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.fieldgrid.model.Attachment;
import org.fieldgrid.model.FieldgridFactory;
import org.fieldgrid.model.Study;
import org.fieldgrid.model.files.StudyFiles;
import org.fieldgrid.model.structure.Names;
import org.fieldgrid.model.validation.StudyException;

/** Data files that travel inside a study. An attribute names one, or a folder of them, as {@code embedded:NAME}. */
public final class Attachments {
    public static final String PREFIX = "embedded:";

    /** The most Base64 that a study may hold, which leaves room for the rest within {@link StudyFiles#MAX_BYTES}. */
    private static final int MAX_CHARACTERS = 48 << 20;

    private Attachments() {}

    /** The name that an attribute gives, if it names something embedded. */
    public static Optional<String> named(EObject element, EAttribute attribute) {
        return element.eGet(attribute) instanceof String link && link.startsWith(PREFIX)
                ? Optional.of(link.substring(PREFIX.length()))
                : Optional.empty();
    }

    /** @throws StudyException if the study has no file and no folder of that name */
    public static List<Attachment> find(EObject element, EAttribute attribute) {
        String name = named(element, attribute).orElseThrow();
        List<Attachment> found = within(Names.enclosing(element, Study.class).orElseThrow(), name);
        if (found.isEmpty()) {
            throw StudyException.at(
                    element, attribute, "the study has no embedded file '" + name + "'", "Import the file again");
        }
        return found;
    }

    /** The file, still gzipped; nothing if it is damaged. */
    public static byte[] content(Attachment attachment) {
        try {
            return Base64.getMimeDecoder().decode(Objects.toString(attachment.getContent(), ""));
        } catch (IllegalArgumentException e) {
            return new byte[0];
        }
    }

    /**
     * Puts files into the study, under a name that is free, and returns how an attribute names them.
     *
     * @param files by name; more than one make a folder
     * @throws StudyException if the study would become too large to open
     */
    public static String embed(EObject element, EAttribute attribute, String wanted, Map<String, byte[]> files) {
        Study study = Names.enclosing(element, Study.class).orElseThrow();
        List<String> packed = files.values().stream().map(Attachments::packed).toList();
        String name = wanted;
        for (int number = 2;
                !contents(within(study, name)).isEmpty()
                        && !contents(within(study, name)).equals(packed);
                number++) {
            name = wanted + " " + number;
        }
        if (within(study, name).isEmpty()) {
            if (Stream.concat(contents(study.getAttachments()).stream(), packed.stream())
                            .mapToLong(String::length)
                            .sum()
                    > MAX_CHARACTERS) {
                throw StudyException.at(
                        element,
                        attribute,
                        "the embedded files would pass " + (MAX_CHARACTERS >> 20) + " MB",
                        "Link this one instead");
            }
            Iterator<String> contents = packed.iterator();
            for (String file : files.keySet()) {
                Attachment attachment = FieldgridFactory.eINSTANCE.createAttachment();
                attachment.setName(files.size() == 1 ? name : name + "/" + file);
                attachment.setContent(contents.next());
                study.getAttachments().add(attachment);
            }
        }
        return PREFIX + name;
    }

    private static List<Attachment> within(Study study, String name) {
        return study.getAttachments().stream()
                .filter(each -> (each.getName() + "/").startsWith(name + "/"))
                .toList();
    }

    private static List<String> contents(List<Attachment> attachments) {
        return attachments.stream()
                .map(each -> Objects.toString(each.getContent(), ""))
                .toList();
    }

    private static String packed(byte[] file) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zip = new GZIPOutputStream(bytes)) {
            zip.write(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
