package org.fieldgrid.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** What an executor made of a block of runs: its rows, or why there are none. */
record Reply(List<String> lines, Optional<String> failure) {
    /** No row starts like this. */
    private static final String FAILED = "!";

    static Reply unpack(byte[] packed) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return text.startsWith(FAILED)
                    ? new Reply(List.of(), Optional.of(text.substring(FAILED.length())))
                    : new Reply(List.of(text.split("\n")), Optional.empty());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] pack() {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater quick = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(packed, quick)) {
            out.write(failure.map(FAILED::concat)
                    .orElseGet(() -> String.join("\n", lines))
                    .getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            quick.end();
        }
        return packed.toByteArray();
    }
}
