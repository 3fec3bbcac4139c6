package org.fieldgrid.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fieldgrid.model.Study;
import org.fieldgrid.model.edit.StudyEdits;
import org.fieldgrid.model.files.StudyFiles;
import org.fieldgrid.model.inputs.Address;
import org.fieldgrid.model.inputs.Assignment;
import org.fieldgrid.model.inputs.Input;
import org.fieldgrid.model.inputs.InvalidValueException;
import org.fieldgrid.model.storage.Attachments;
import org.fieldgrid.model.validation.Problem;
import org.fieldgrid.model.validation.Problems;
import org.fieldgrid.model.validation.StudyException;
import picocli.CommandLine.Option;

/** The options that change a study for one run. */
final class Changes {
    private static final int MAX_THREADS = 1024;

    @Option(
            names = "--set",
            paramLabel = "ELEMENT.ATTRIBUTE=VALUE",
            description = "Change a value, in metric units. May be repeated. A file is relative to the current folder.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--weather", paramLabel = "FILE", description = "Short for --set Site.weatherFile=FILE.")
    Optional<String> weather = Optional.empty();

    @Option(names = "--seed", paramLabel = "N", description = "Seed for all that is random (default: the study's).")
    Optional<String> seed = Optional.empty();

    int threads = Runtime.getRuntime().availableProcessors();

    boolean limitsThreads;

    /** The attributes that a scenario or an option gave their values. */
    final Set<Address.Slot> slots = new LinkedHashSet<>();

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use (default: one a core).")
    void setThreads(int most) {
        Commands.requireWithin("--threads", most, 1, MAX_THREADS);
        threads = most;
        limitsThreads = true;
    }

    void applyTo(Study study) {
        seed.ifPresent(value -> set(study, "--seed", "Study.seed", value));
        weather.ifPresent(value -> set(study, "--weather", "Site.weatherFile", value));
        settings.forEach(setting -> apply(study, "--set " + setting, setting));
    }

    /** Sets the attribute that an option stands for. */
    void set(Study study, String option, String address, String value) {
        apply(study, option + " " + value, address + "=" + value);
    }

    /** Adds a warning for each changed value that has no effect. */
    void warnIfUnused(Problems problems) {
        slots.forEach(slot -> warnIfUnused(slot, problems));
    }

    static void warnIfUnused(Address.Slot slot, Problems problems) {
        new Input(slot.attribute())
                .whyUnused(slot.element())
                .ifPresent(why -> problems.warning(
                        slot.element(), slot.attribute(), "it has no effect, because " + why, "Change that too"));
    }

    /** Makes a file that was named on the command line independent of the study's folder. */
    static String fromHere(List<Address.Slot> slots, String value) {
        boolean isFile = new Input(slots.get(0).attribute()).format().equals("file");
        try {
            return isFile && !value.isBlank() && !value.contains("://") && !value.startsWith(Attachments.PREFIX)
                    ? Path.of(value.strip()).toAbsolutePath().toString()
                    : value;
        } catch (InvalidPathException e) {
            throw new InvalidValueException("this is not a file name", "Check it for stray characters");
        }
    }

    /** Runs the handling of one option, and blames that option for any value that is refused. */
    static <T> T blaming(String file, String option, Supplier<T> handling) {
        try {
            return handling.get();
        } catch (InvalidValueException e) {
            throw new StudyException(Problem.error(file, 0, option, e.reason(), e.mend()));
        }
    }

    private void apply(Study study, String option, String setting) {
        slots.addAll(blaming(StudyFiles.location(study).map(Path::toString).orElse(""), option, () -> {
            Assignment typed = Assignment.parse(setting);
            StudyEdits.ensureSettings(study, typed.address().element());
            List<Address.Slot> found = typed.address().resolve(study);
            new Assignment(typed.address(), fromHere(found, typed.value())).applyTo(study);
            return found;
        }));
    }
}
