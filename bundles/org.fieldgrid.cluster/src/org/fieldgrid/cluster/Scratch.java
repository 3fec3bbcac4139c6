package org.fieldgrid.cluster;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A new folder that is deleted, with all in it, when it is closed. */
final class Scratch implements AutoCloseable {
    private final Path folder;

    Scratch(Path parent) throws IOException {
        folder = Files.createTempDirectory(parent, "fieldgrid-spark");
    }

    Path folder() {
        return folder;
    }

    /** What cannot be deleted is left, since that must not fail the work. */
    @Override
    public void close() {
        delete(folder.toFile());
    }

    private static void delete(File file) {
        File[] within = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (within != null) {
            Stream.of(within).forEach(Scratch::delete);
        }
        file.delete();
    }
}
