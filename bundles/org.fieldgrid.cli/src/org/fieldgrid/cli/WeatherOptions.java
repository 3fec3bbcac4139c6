package org.fieldgrid.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.fieldgrid.series.DataFileException;
import org.fieldgrid.weather.Location;
import org.fieldgrid.weather.WeatherReader;
import org.fieldgrid.weather.WeatherRecord;
import org.fieldgrid.weather.models.WeatherFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The weather file that a command works on, and what it does not say of itself. */
final class WeatherOptions {
    @Parameters(
            paramLabel = "FILE",
            description = "A weather file, or a folder of yearly ones. See docs/data-files.md.")
    Path file = Path.of("");

    @Option(names = "--latitude", paramLabel = "DEG", description = "For a file with no position. North is positive.")
    Optional<Double> latitude = Optional.empty();

    @Option(names = "--longitude", paramLabel = "DEG", description = "For a file with no position. East is positive.")
    Optional<Double> longitude = Optional.empty();

    @Option(
            names = "--utc-offset",
            paramLabel = "HOURS",
            description = "The site's clock less UTC, for a file that does not say.")
    Optional<Double> utcOffset = Optional.empty();

    @Mixin
    LayoutOptions layout = new LayoutOptions();

    @Mixin
    Output output = new Output();

    WeatherRecord read(Workplace place) {
        latitude.ifPresent(degrees -> Commands.requireWithin("--latitude", degrees, -90, 90));
        longitude.ifPresent(degrees -> Commands.requireWithin("--longitude", degrees, -180, 180));
        utcOffset.ifPresent(hours -> Commands.requireWithin("--utc-offset", hours, -12, 14));
        boolean positioned = latitude.isPresent() || longitude.isPresent();
        Optional<Location> site = utcOffset.map(
                hours -> new Location(latitude.orElse(Double.NaN), longitude.orElse(Double.NaN), 0, hours));
        WeatherRecord record = new WeatherFiles(
                        place.extensions().weatherReaders(),
                        new WeatherReader.Hints(layout.layout(OptionalInt.empty()), site))
                .read(file);
        if (positioned && !record.detected().containsKey(WeatherRecord.POSITION)
                || utcOffset
                        .filter(hours -> hours != record.location().utcOffsetHours())
                        .isPresent()) {
            throw new DataFileException(
                    record.file(),
                    0,
                    "it has a position of its own" + (positioned ? "" : ", and a clock"),
                    "Leave out --latitude, --longitude and --utc-offset");
        }
        record.warnings().forEach(warning -> place.console().warn(file + ": " + warning + "."));
        return record;
    }
}
