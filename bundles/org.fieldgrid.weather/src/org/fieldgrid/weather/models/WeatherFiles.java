package org.fieldgrid.weather.models;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fieldgrid.series.DataFileException;
import org.fieldgrid.series.Recording;
import org.fieldgrid.series.TextFile;
import org.fieldgrid.series.tables.TimeAxis;
import org.fieldgrid.weather.Quantity;
import org.fieldgrid.weather.WeatherReader;
import org.fieldgrid.weather.WeatherRecord;

/** Reads a weather file, or the yearly files of one record, and holds the sun against the clock. */
public record WeatherFiles(List<WeatherReader> readers, WeatherReader.Hints hints) {
    /** The most files in a folder. */
    public static final int MAX_FILES = 200;

    private static final double SAME_PLACE_DEG = 0.1;

    /** A file, or those in a folder by name, without the hidden ones. */
    public static List<Path> list(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> all = Files.list(path)) {
            List<Path> files = all.filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().matches("[.~].*"))
                    .limit(MAX_FILES + 1)
                    .sorted()
                    .toList();
            if (files.isEmpty() || files.size() > MAX_FILES) {
                throw new DataFileException(
                        path.toString(),
                        0,
                        "this folder has no files, or more than " + MAX_FILES,
                        "Put the yearly files of one place in it");
            }
            return files;
        } catch (IOException e) {
            throw new DataFileException(path.toString(), 0, "this folder cannot be read", "Check its permissions");
        }
    }

    /** @throws DataFileException if no reader recognises a file, or one is broken */
    public WeatherRecord read(Path path) {
        return read(path.toString(), list(path).stream().map(TextFile::read));
    }

    /** The same for files from anywhere. */
    public WeatherRecord read(String name, Stream<TextFile> files) {
        List<WeatherRecord> parts = new ArrayList<>();
        files.forEachOrdered(file -> {
            parts.add(read(file));
            if (parts.stream().mapToLong(part -> part.global().values().length).sum() > TimeAxis.MAX_STEPS) {
                throw new DataFileException(
                        name,
                        0,
                        "its files have more than " + TimeAxis.MAX_STEPS + " steps together",
                        "Keep fewer years or a longer step");
            }
        });
        return SunCheck.of(parts.size() == 1 ? parts.get(0) : joined(name, parts), hints.layout());
    }

    private WeatherRecord read(TextFile file) {
        List<WeatherReader> sorted = readers.stream()
                .sorted(Comparator.comparing(WeatherReader::isGeneral).thenComparing(WeatherReader::format))
                .toList();
        return sorted.stream()
                .filter(reader -> reader.recognises(file))
                .findFirst()
                .orElseThrow(() -> file.refusal(
                        0,
                        "this is no weather file that Fieldgrid knows",
                        "Use one of these formats: "
                                + sorted.stream().map(WeatherReader::format).collect(Collectors.joining(", "))))
                .read(file, hints);
    }

    private static WeatherRecord joined(String name, List<WeatherRecord> parts) {
        parts.sort(Comparator.comparing(part -> part.global().start()));
        WeatherRecord first = parts.get(0);
        for (int i = 1; i < parts.size(); i++) {
            WeatherRecord part = parts.get(i);
            long afterMinutes = Duration.between(
                            parts.get(i - 1).global().end(), part.global().start())
                    .toMinutes();
            boolean alike = part.location().degreesFrom(first.location()) <= SAME_PLACE_DEG
                    && part.location().utcOffsetHours() == first.location().utcOffsetHours()
                    && part.totals().stepMinutes() == first.totals().stepMinutes()
                    && afterMinutes % first.global().stepMinutes() == 0;
            if (!alike || afterMinutes < 0) {
                throw new DataFileException(
                        part.file(),
                        0,
                        alike
                                ? "it overlaps " + parts.get(i - 1).file() + " in time"
                                : "its place or its step is not that of " + first.file(),
                        "Keep only the yearly files of one place in the folder");
            }
        }
        Map<Quantity, Recording> series = new EnumMap<>(Quantity.class);
        first.series().keySet().forEach(quantity -> series.put(quantity, joined(name, parts, quantity)));
        List<String> warnings = parts.stream()
                .flatMap(part -> part.warnings().stream()
                        .map(warning -> "in " + Path.of(part.file()).getFileName() + ", " + warning))
                .toList();
        WeatherRecord.Totals totals = parts.stream()
                .map(WeatherRecord::totals)
                .reduce(WeatherRecord.Totals::plus)
                .orElseThrow();
        return new WeatherRecord(
                name,
                first.detected(),
                first.location(),
                first.sunOffsetMinutes(),
                first.windHeightM(),
                series,
                totals,
                warnings);
    }

    private static Recording joined(String name, List<WeatherRecord> parts, Quantity quantity) {
        Recording first = parts.get(0).series().get(quantity);
        ToLongFunction<LocalDateTime> step =
                time -> Duration.between(first.start(), time).toMinutes() / first.stepMinutes();
        long length = step.applyAsLong(parts.get(parts.size() - 1).global().end());
        if (length > TimeAxis.MAX_STEPS) {
            throw new DataFileException(
                    name,
                    0,
                    "its files span more than " + TimeAxis.MAX_STEPS + " steps",
                    "Keep fewer years or a longer step");
        }
        double[] values = new double[(int) length];
        Arrays.fill(values, Double.NaN);
        parts.stream()
                .flatMap(part -> Stream.ofNullable(part.series().get(quantity)))
                .forEach(own -> System.arraycopy(
                        own.values(), 0, values, (int) step.applyAsLong(own.start()), own.values().length));
        return new Recording(first.start(), first.stepMinutes(), values);
    }
}
