package org.fieldgrid.cluster;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.fieldgrid.model.storage.AtomicFile;
import org.fieldgrid.model.validation.StudyException;

/** Spark's jars and our driver, which Maven fetches and builds into the user's cache on first use. */
final class SparkFolder {
    static final String DRIVER = "target/driver.jar";
    static final String JVM_ARGUMENTS = "jvm.args";

    private static final List<String> SOURCES = List.of(
            "pom.xml",
            JVM_ARGUMENTS,
            "src/org/fieldgrid/spark/package-info.java",
            "src/org/fieldgrid/spark/Driver.java",
            "src/org/fieldgrid/spark/Task.java",
            "src/org/fieldgrid/spark/EmbeddedFramework.java");
    private static final long POLL_MILLIS = 200;

    private SparkFolder() {}

    /**
     * It is laid out as Spark's own home is, with a folder {@code jars}.
     *
     * @throws StudyException if it is not there and cannot be made
     * @throws CancellationException if the user stops waiting
     */
    static Path ready(Consumer<String> notes, BooleanSupplier waiting) {
        Path cache = Optional.ofNullable(System.getenv("XDG_CACHE_HOME"))
                .filter(name -> !name.isEmpty())
                .map(Path::of)
                .orElse(Path.of(System.getProperty("user.home"), ".cache"))
                .resolve("fieldgrid")
                .toAbsolutePath();
        try {
            CRC32 sum = new CRC32();
            for (String source : SOURCES) {
                sum.update(read(source));
            }
            Path folder = cache.resolve("spark-" + Long.toHexString(sum.getValue()));
            if (!Files.isDirectory(folder)) {
                notes.accept("fetching Spark into " + folder + ". It is about 150 MB, and is fetched once.");
                build(folder, waiting);
            }
            return folder;
        } catch (IOException e) {
            throw StudyException.about(
                    cache, "Spark cannot be kept here: " + AtomicFile.describe(e), "Mend that, or set XDG_CACHE_HOME");
        }
    }

    /** Beside its place and then moved there, so that it is whole or absent, even if two are made at once. */
    private static void build(Path folder, BooleanSupplier waiting) throws IOException {
        Path log = folder.resolveSibling("spark-build.log");
        try (Scratch scratch = new Scratch(Files.createDirectories(folder.getParent()))) {
            Path project = scratch.folder().resolve("spark");
            for (String source : SOURCES) {
                Files.createDirectories(project.resolve(source).getParent());
                Files.write(project.resolve(source), read(source));
            }
            if (maven(project, log, waiting) != 0) {
                throw StudyException.about(
                        log,
                        "Maven could not fetch Spark or build its driver, as this log shows",
                        "Check the network, Maven's settings, and that Maven uses a JDK 17 or later");
            }
            try {
                Files.move(project, folder, StandardCopyOption.ATOMIC_MOVE);
            } catch (FileSystemException e) {
                if (!Files.isDirectory(folder)) {
                    throw e;
                }
            }
        }
    }

    private static int maven(Path project, Path log, BooleanSupplier waiting) {
        Process maven;
        try {
            maven = new ProcessBuilder(File.separatorChar == '/' ? "mvn" : "mvn.cmd", "-B", "package")
                    .directory(project.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            throw StudyException.about(
                    log.getParent(),
                    "Spark is fetched with Maven, and 'mvn' cannot be run",
                    "Install Maven 3.6.3 or later");
        }
        try {
            while (!maven.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                if (!waiting.getAsBoolean()) {
                    throw new CancellationException();
                }
            }
            return maven.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            maven.destroyForcibly();
        }
    }

    private static byte[] read(String source) throws IOException {
        try (InputStream in = SparkFolder.class.getResourceAsStream("/spark/" + source)) {
            return in.readAllBytes();
        }
    }
}
