package org.fieldgrid.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The X display that the tests run on: real mouse and key events through xdotool, and waiting on conditions. */
public final class Desktop {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("fieldgrid.patience", 40));
    private static final Duration POLL = Duration.ofMillis(5);

    private Desktop() {}

    /** Runs xdotool, and returns what it printed. */
    public static String run(Object... arguments) {
        List<String> command = Stream.concat(
                        Stream.of("xdotool"), Stream.of(arguments).map(Object::toString))
                .toList();
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void until(String what, BooleanSupplier condition) {
        until(what, PATIENCE, condition);
    }

    public static void until(String what, Duration patience, BooleanSupplier condition) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < deadline, "gave up waiting for: " + what);
            java.util.concurrent.locks.LockSupport.parkNanos(POLL.toNanos());
        }
    }

    /** Waits until the window with the keyboard has this title. */
    public static void untilFocused(String title) {
        until(
                "the window " + title,
                () -> run("getwindowfocus", "getwindowname").equals(title));
    }
}
