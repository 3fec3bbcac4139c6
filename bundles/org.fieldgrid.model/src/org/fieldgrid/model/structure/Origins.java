package org.fieldgrid.model.structure;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.emf.ecore.EObject;
import org.fieldgrid.model.validation.Problem;
import org.fieldgrid.model.validation.StudyException;

/** Which bundle a service comes from, so that its failure can be laid at the right door. */
public final class Origins {
    private Origins() {}

    /** From the manifest beside its class or, without one, its package. */
    public static String of(Object service) {
        String own = service.getClass().getName().replace('.', '/') + ".class";
        String place = String.valueOf(service.getClass().getResource("/" + own));
        String unnamed = service.getClass().getPackageName();
        try (InputStream in = new URL(place.replace(own, JarFile.MANIFEST_NAME)).openStream()) {
            return Objects.toString(new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName"), unnamed)
                    .split(";")[0];
        } catch (IOException e) {
            return unnamed;
        }
    }

    /** The error for a bundle that threw, or gave something unusable. */
    public static StudyException failure(String bundle, Optional<EObject> about, String what) {
        String cause = "the bundle " + bundle + " failed (" + what + ")";
        String mend = "Ask its vendor for a mended one, or do without it";
        return about.map(element -> StudyException.at(element, null, cause, mend))
                .orElseGet(() -> new StudyException(Problem.error("", 0, "", cause, mend)));
    }
}
