package org.fieldgrid.simulation.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.fieldgrid.simulation.plant.Outcome;

/**
 * Runs designs of one kind through the mission. A few packs at a time go through a few days, so that they stay in the
 * nearest cache and the processor always has another pack to work on while one waits for a result. Then designs that
 * are beyond their allowance give up their lanes.
 *
 * <p>The stages of a step call no method of ours, because the compiler stops inlining after a few vector operations,
 * and a vector that is passed to a method that is not inlined is allocated.
 */
final class Batch {
    private static final int PACKS_AT_ONCE = 8;
    private static final int STEPS_AT_ONCE = 168;

    private final Frame frame;
    private final Shape.Kind kind;
    private final double[][] packs;
    private final List<Seat> seats = new ArrayList<>();

    Batch(Shape.Kind kind, List<Shape> shapes) {
        this.kind = kind;
        frame = new Frame(kind, shapes);
        packs = Stream.generate(frame::newPack).limit(packsFor(shapes.size())).toArray(double[][]::new);
        for (Shape shape : shapes) {
            seats.add(new Seat(shape, frame, packs[seats.size() / Rows.LANES], seats.size() % Rows.LANES));
        }
    }

    /** Hands over each design that was not given up, with its outcome if it could be read. */
    void run(BiConsumer<Shape, Optional<Outcome>> finished) {
        int days = kind.timeline().days();
        int perDay = kind.timeline().stepsPerDay();
        int daysAtOnce = Math.max(1, STEPS_AT_ONCE / perDay);
        Slots slots = new Slots(frame, seats, daysAtOnce * perDay);
        ShortSteps shortSteps = new ShortSteps(perDay);
        for (int first = 0; first < days && !seats.isEmpty(); first += daysAtOnce) {
            int end = Math.min(days, first + daysAtOnce);
            if (slots.fits()) {
                slots.fill(first * perDay, (end - first) * perDay);
            }
            for (int pack = 0; pack < packsFor(seats.size()); pack += PACKS_AT_ONCE) {
                int last = Math.min(packsFor(seats.size()), pack + PACKS_AT_ONCE);
                double[][] some = Arrays.copyOfRange(packs, pack, last);
                for (int day = first; day < end; day++) {
                    if (slots.fits()) {
                        runPlain(some, slots, shortSteps, first, day);
                    } else {
                        runInStages(some, day);
                    }
                    endDay(day, pack * Rows.LANES, Math.min(seats.size(), last * Rows.LANES));
                }
            }
            giveUp(end - 1);
        }
        seats.forEach(seat -> finished.accept(seat.shape, new Reading(seat, frame).outcome()));
    }

    private static int packsFor(int designs) {
        return (designs + Rows.LANES - 1) / Rows.LANES;
    }

    private void giveUp(int day) {
        for (int i = seats.size() - 1; i >= 0; i--) {
            Seat seat = seats.get(i);
            if (seat.isBeyondAllowance(day)) {
                Seat last = seats.remove(seats.size() - 1);
                if (last == seat) {
                    seat.leave();
                } else {
                    last.replace(seat);
                    seats.set(i, last);
                }
            }
        }
    }

    private void endDay(int day, int firstSeat, int endSeat) {
        for (int i = firstSeat; i < endSeat; i++) {
            seats.get(i).endDay(day);
        }
    }

    private void runPlain(double[][] some, Slots slots, ShortSteps shortSteps, int firstDay, int day) {
        int perDay = kind.timeline().stepsPerDay();
        for (double[] pack : some) {
            PlainLanes.run(pack, slots, (day - firstDay) * perDay, (day - firstDay + 1) * perDay, shortSteps);
            shortSteps.book(pack, frame, firstDay * perDay);
        }
    }

    private void runInStages(double[][] some, int day) {
        int perDay = kind.timeline().stepsPerDay();
        for (int step = day * perDay; step < (day + 1) * perDay; step++) {
            frame.moveTo(step);
            for (double[] pack : some) {
                BusLanes.begin(pack, frame.values, frame.nearSeries);
            }
            dispatch(some);
            for (int lacking = BusLanes.carry(some); lacking != 0; lacking &= lacking - 1) {
                ShortageLanes.book(some[Integer.numberOfTrailingZeros(lacking)], frame);
            }
        }
    }

    private void dispatch(double[][] some) {
        StoreLanes.begin(some);
        BusLanes.measureLack(some);
        if (kind.searches()) {
            ChoiceLanes.choose(some, frame);
        } else if (frame.generators > 0) {
            SetLanes.commitFewest(some, frame.available[0]);
        }
        MeritLanes.act(some);
        StoreLanes.finish(some, frame.stepHours);
        BusLanes.settle(some);
        if (kind.grid()) {
            MeritLanes.trade(some);
        }
        if (kind.searches()) {
            SetLanes.finishAll(some, frame);
        } else if (frame.generators > 0) {
            SetLanes.finishOne(some);
        }
    }
}
