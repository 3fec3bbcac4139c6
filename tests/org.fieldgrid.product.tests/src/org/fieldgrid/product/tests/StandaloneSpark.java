package org.fieldgrid.product.tests;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.fieldgrid.testing.Desktop;

/** A Spark master and its workers, each a process on loopback, from the jars that the product has fetched. */
final class StandaloneSpark implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Path home;
    private final Path folder;
    private final int port = freePort();
    private final List<Process> workers = new ArrayList<>();
    private final Process master;

    /** @param folder the home of a user who has used Spark */
    StandaloneSpark(Path folder, int count) throws IOException {
        this.folder = folder;
        home = fetched(folder).get(0);
        master = start("master", "master.Master", "--port", port);
        for (int worker = 0; worker < count; worker++) {
            workers.add(start(
                    "worker" + worker,
                    "worker.Worker",
                    "--cores",
                    1,
                    "--memory",
                    "1g",
                    "--work-dir",
                    folder.resolve("work" + worker),
                    address()));
        }
        until("the workers to register", () -> count(folder.resolve("master.log"), "Registering worker") >= count);
    }

    static List<Path> fetched(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder, 4)) {
            return all.filter(path -> path.endsWith("jars"))
                    .map(Path::getParent)
                    .toList();
        }
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    String address() {
        return "spark://127.0.0.1:" + port;
    }

    void until(String what, BooleanSupplier condition) {
        Desktop.until(what, PATIENCE, condition);
    }

    long tasksStarted(int worker) {
        return inExecutorLogs(worker, "Running task");
    }

    long tasksFinished(int worker) {
        return inExecutorLogs(worker, "Finished task");
    }

    /** With its executor, as when its computer fails. */
    void kill(int worker) {
        end(workers.get(worker));
    }

    @Override
    public void close() {
        workers.forEach(StandaloneSpark::end);
        end(master);
    }

    private static void end(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    private long inExecutorLogs(int worker, String words) {
        File[] applications = folder.resolve("work" + worker).toFile().listFiles();
        return Stream.of(applications)
                .flatMap(application -> Stream.of(application.listFiles()))
                .mapToLong(executor -> count(executor.toPath().resolve("stderr"), words))
                .sum();
    }

    private static long count(Path log, String words) {
        try (Stream<String> lines = Files.lines(log, StandardCharsets.ISO_8859_1)) {
            return lines.filter(line -> line.contains(words)).count();
        } catch (IOException e) {
            return 0;
        }
    }

    private Process start(String name, String main, Object... arguments) throws IOException {
        Stream<Object> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "@" + home.resolve("jvm.args"),
                "-XX:TieredStopAtLevel=1",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                home + "/jars/*",
                "org.apache.spark.deploy." + main,
                "--host",
                "127.0.0.1",
                "--webui-port",
                0);
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(java, Stream.of(arguments)).map(String::valueOf).toList());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_DIRS",
                        folder.resolve("local").toString()));
        return builder.redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile())
                .start();
    }
}
