package org.fieldgrid.farming;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.fieldgrid.model.inputs.Numbers;
import org.fieldgrid.model.storage.AtomicFile;
import org.fieldgrid.model.validation.Problem;
import org.fieldgrid.model.validation.StudyException;
import org.fieldgrid.series.tables.CsvWriter;

/** The CSV file of an experiment, which is also all the state that it needs to resume. A row is one line. */
final class RowFile implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 20;

    private final Path file;
    private final FileChannel channel;

    RowFile(Path file) {
        this.file = file;
        try {
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Text as a cell on one line. A number stays a number. */
    static String cell(String text) {
        if (text.isEmpty() || Numbers.parse(text).isPresent() && !text.contains(",")) {
            return text;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            CsvWriter csv = new CsvWriter(bytes);
            csv.row(List.of(text.replaceAll("\\p{Cntrl}", " ")));
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.UTF_8).replace("\uFEFF", "").stripTrailing();
    }

    /**
     * Hands over the rows that are there, and drops a last one that was cut short.
     *
     * @return how many there are
     * @throws StudyException if the file is in use or holds anything else; it is then unchanged
     */
    long resume(String header, String id, Consumer<String> rows) {
        try {
            lock();
            long lines = 0;
            long wholeBytes = 0;
            ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
            while (buffer.hasRemaining() && channel.read(buffer) > 0) {
                int start = 0;
                for (int i = 0; i < buffer.position(); i++) {
                    if (buffer.get(i) == '\n') {
                        String line = new String(buffer.array(), start, i - start, StandardCharsets.UTF_8);
                        accept(line, lines++, header, id, rows);
                        start = i + 1;
                    }
                }
                wholeBytes += start;
                buffer.flip().position(start).compact();
            }
            byte[] expected = (lines == 0 ? header : lines + "," + id + ",").getBytes(StandardCharsets.UTF_8);
            int compared = Math.min(expected.length, buffer.position());
            if (!buffer.hasRemaining()
                    || !Arrays.equals(buffer.array(), 0, compared, expected, 0, compared)
                    || lines == 0 && buffer.position() > compared) {
                throw foreign(lines);
            }
            channel.truncate(wholeBytes);
            if (lines == 0) {
                append(List.of(header));
            }
            return Math.max(0, lines - 1);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void append(List<String> lines) {
        ByteBuffer bytes = ByteBuffer.wrap((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        } catch (ClosedByInterruptException e) {
            throw new CancellationException();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void accept(String line, long number, String header, String id, Consumer<String> rows) {
        if (number == 0 ? !line.equals(header) : !line.startsWith(number + "," + id + ",")) {
            throw foreign(number);
        }
        try {
            if (number > 0) {
                rows.accept(line);
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw foreign(number);
        }
    }

    /** Closing the channel, or the end of the process, releases it. */
    private void lock() throws IOException {
        boolean locked;
        try {
            locked = channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            locked = false;
        }
        if (!locked) {
            throw refusal(0, "another experiment is writing it", "Wait for that one, or name another file");
        }
    }

    private StudyException foreign(long linesBefore) {
        return refusal(
                (int) Math.min(Integer.MAX_VALUE, linesBefore + 1),
                "this is not a row of this experiment: the study, its data or the file has changed since",
                "Name another file, or delete this one to start again");
    }

    private StudyException failure(IOException cause) {
        return refusal(
                0,
                "it cannot be written: " + AtomicFile.describe(cause),
                "Mend that and run again; the rows so far are kept");
    }

    private StudyException refusal(int line, String cause, String mend) {
        return new StudyException(Problem.error(file.toString(), line, "", cause, mend));
    }
}
