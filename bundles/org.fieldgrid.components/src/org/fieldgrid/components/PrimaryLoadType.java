package org.fieldgrid.components;

import java.time.LocalDate;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EClass;
import org.fieldgrid.model.DailyProfile;
import org.fieldgrid.model.FieldgridPackage.Literals;
import org.fieldgrid.model.Part;
import org.fieldgrid.model.PrimaryLoad;
import org.fieldgrid.model.validation.Problems;
import org.fieldgrid.model.validation.StudyException;
import org.fieldgrid.series.Dimension;
import org.fieldgrid.series.Range;
import org.fieldgrid.series.Timeline;
import org.fieldgrid.simulation.ComponentType;
import org.fieldgrid.simulation.PartContext;
import org.fieldgrid.simulation.roles.Demand;
import org.fieldgrid.simulation.roles.Role;
import org.osgi.service.component.annotations.Component;

/** A load from a file, or from daily profiles with HOMER's two kinds of noise. */
@Component
public final class PrimaryLoadType implements ComponentType {

    private record Profile(Days days, List<Double> kw) {}

    private record Pattern(List<Profile> profiles, double dayNoise, double stepNoise) {}

    @Override
    public EClass eClass() {
        return Literals.PRIMARY_LOAD;
    }

    @Override
    public void check(Part part, Problems problems) {
        for (DailyProfile profile : ((PrimaryLoad) part).getProfiles()) {
            if (profile.getKw().isEmpty()) {
                problems.error(profile, Literals.DAILY_PROFILE__KW, "it has no values", "Give one for each hour");
            }
        }
    }

    @Override
    public List<Role> compile(Part part, PartContext context) {
        PrimaryLoad load = (PrimaryLoad) part;
        double[] kw = context.fileSeries(Dimension.POWER, Range.DEMAND).orElseGet(() -> fromProfiles(load, context));
        double scale = context.units() * load.getScale();
        Double wantedKwh = load.getMeanKwhPerDay();
        if (wantedKwh != null) {
            double kwhPerDay = 24 * StatUtils.mean(kw);
            if (kwhPerDay == 0 && wantedKwh > 0) {
                throw StudyException.at(
                        load,
                        Literals.PRIMARY_LOAD__MEAN_KWH_PER_DAY,
                        "a load that is always 0 cannot be scaled",
                        "Give it some demand");
            }
            scale *= wantedKwh == 0 ? 0 : wantedKwh / kwhPerDay;
        }
        return List.of(new Demand(kw, scale, load.getCriticalFraction()));
    }

    private static double[] fromProfiles(PrimaryLoad load, PartContext context) {
        if (load.getProfiles().isEmpty()) {
            throw StudyException.at(load, null, "it has no demand", "Give it a daily profile or a file");
        }
        List<Profile> profiles = load.getProfiles().stream()
                .map(profile -> new Profile(Days.of(profile), List.copyOf(profile.getKw())))
                .toList();
        Pattern pattern = new Pattern(profiles, load.getDayToDayNoise(), load.getStepNoise());
        return context.shared(pattern, () -> withNoise(hours(load, pattern, context.timeline()), pattern, context));
    }

    private static double[] hours(PrimaryLoad load, Pattern pattern, Timeline timeline) {
        double[] hours = new double[timeline.days() * 24];
        for (int day = 0; day < timeline.days(); day++) {
            LocalDate date = timeline.date(day);
            Profile profile = pattern.profiles().stream()
                    .filter(candidate -> candidate.days().include(date))
                    .reduce((earlier, later) -> later)
                    .orElseThrow(() -> StudyException.at(
                            load,
                            Literals.PRIMARY_LOAD__PROFILES,
                            "no profile applies on " + date,
                            "Add one for that day, or put one for all months and days first"));
            for (int hour = 0; hour < 24; hour++) {
                hours[day * 24 + hour] = profile.kw().get(hour);
            }
        }
        return hours;
    }

    /** Days and steps draw from streams of their own, so that the days stay the same when the step changes. */
    private static double[] withNoise(double[] hours, Pattern pattern, PartContext context) {
        Timeline timeline = context.timeline();
        double[] kw = timeline.resample(hours, 60);
        RandomGenerator days = context.random("days");
        RandomGenerator steps = context.random("steps");
        double dayFactor = 1;
        for (int step = 0; step < kw.length; step++) {
            if (step % timeline.stepsPerDay() == 0) {
                dayFactor = 1 + pattern.dayNoise() * days.nextGaussian();
            }
            kw[step] *= Math.max(0, dayFactor + pattern.stepNoise() * steps.nextGaussian());
        }
        return kw;
    }
}
