package org.fieldgrid.optimization;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.fieldgrid.series.random.RandomStreams;

/**
 * Searches one architecture within bounds: differential evolution (Storn and Price, 1997) from a Sobol sample, with
 * feasible designs ranked above the rest, and then steps of one or two variables from the best few until none helps. It
 * works on the places of the values in order of size, so counts and lists need no rounding afterwards.
 */
final class Evolution {
    private static final int POPULATION_PER_VARIABLE = 10;
    private static final int MAX_POPULATION = 96;
    private static final double CROSSOVER = 0.8;
    private static final int MAX_IDLE_GENERATIONS = 25;

    /** The share of the evaluations that evolution may take, and that of its population that a design is drawn to. */
    private static final double EVOLVING = 0.7;

    private static final double ELITE = 0.3;

    /** What is kept of each design tried; the designs themselves would not fit in memory. */
    record Rank(boolean feasible, double score, double cost) {
        static final Comparator<Rank> ORDER = Comparator.comparing((Rank rank) -> !rank.feasible)
                .thenComparingDouble(Rank::score)
                .thenComparingDouble(Rank::cost);
        static final Rank UNTRIED = new Rank(false, Double.POSITIVE_INFINITY, 0);
    }

    private final int architecture;
    private final int[][] bySize;
    private final int budget;
    private final RandomGenerator random;
    private final Function<List<Point>, List<Scored>> evaluation;
    private final Map<Point, Rank> tried = new HashMap<>();
    private final Comparator<Point> order =
            Comparator.comparing((Point place) -> tried.getOrDefault(place, Rank.UNTRIED), Rank.ORDER);
    private boolean stopped;

    /** @param evaluation gives fewer designs than it was asked for only when the search is to stop */
    Evolution(SearchSpace space, int architecture, int budget, Function<List<Point>, List<Scored>> evaluation) {
        this.architecture = architecture;
        this.budget = budget;
        this.evaluation = evaluation;
        random = RandomStreams.of(space.study().getSeed(), "search " + architecture);
        bySize = space.variables(architecture).stream()
                .map(variable -> {
                    double[] numbers = variable.numbers();
                    return IntStream.range(0, variable.values().size())
                            .boxed()
                            .sorted(Comparator.comparingDouble(i -> numbers.length == 0 ? i : numbers[i]))
                            .mapToInt(Integer::intValue)
                            .toArray();
                })
                .toArray(int[][]::new);
    }

    void run() {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(bySize.length);
        int size =
                Math.max(8, Math.min(Math.min(MAX_POPULATION, POPULATION_PER_VARIABLE * bySize.length), budget / 20));
        List<Point> sample = Stream.generate(sobol::nextVector)
                .limit(3L * size)
                .map(shares -> place(i -> shares[i] * bySize[i].length - 0.5))
                .toList();
        evaluate(sample);
        List<Point> population =
                new ArrayList<>(sample.stream().sorted(order).limit(size).toList());
        for (int idle = 0; idle < MAX_IDLE_GENERATIONS && tried.size() < EVOLVING * budget && !stopped; ) {
            int before = tried.size();
            breed(population);
            idle = tried.size() > before ? 0 : idle + 1;
        }
        tried.keySet().stream()
                .sorted(order.thenComparing(Comparator.<Point>naturalOrder()))
                .limit(size)
                .toList()
                .forEach(this::refine);
    }

    private void breed(List<Point> population) {
        population.sort(order);
        List<Point> children =
                population.stream().map(parent -> child(parent, population)).toList();
        evaluate(children);
        for (int i = 0; i < children.size(); i++) {
            if (order.compare(children.get(i), population.get(i)) <= 0 && !population.contains(children.get(i))) {
                population.set(i, children.get(i));
            }
        }
    }

    private Point child(Point parent, List<Point> population) {
        int[] own = parent.choices();
        int[] elite = population
                .get(random.nextInt((int) (ELITE * population.size())))
                .choices();
        int[] one = population.get(random.nextInt(population.size())).choices();
        int[] other = population.get(random.nextInt(population.size())).choices();
        double weight = 0.4 + 0.6 * random.nextDouble();
        return place(i -> random.nextDouble() > CROSSOVER
                ? own[i]
                : own[i] + weight * (elite[i] - own[i] + one[i] - other[i]) + random.nextDouble() - 0.5);
    }

    /** Moves of two variables at once let a design slide along a constraint. */
    private void refine(Point start) {
        Point best = start;
        for (int stride = 1; !stopped && tried.size() < budget; ) {
            List<Point> near = neighbours(best, stride);
            evaluate(near);
            Point next = Collections.min(near, order);
            if (order.compare(next, best) < 0) {
                best = next;
                stride *= 2;
            } else if (stride == 1) {
                return;
            } else {
                stride /= 2;
            }
        }
    }

    private List<Point> neighbours(Point centre, int stride) {
        List<Point> near = new ArrayList<>();
        for (int i = 0; i < bySize.length; i++) {
            near.add(centre.with(i, 0));
            for (int j = i; j < bySize.length; j++) {
                for (int signs = 0; signs < 4; signs++) {
                    int[] moved = centre.choices().clone();
                    moved[i] += signs % 2 == 0 ? stride : -stride;
                    moved[j] += i == j ? 0 : signs < 2 ? stride : -stride;
                    near.add(place(k -> moved[k]));
                }
            }
        }
        return near;
    }

    private Point place(IntToDoubleFunction position) {
        return new Point(
                architecture,
                IntStream.range(0, bySize.length)
                        .map(i -> (int)
                                Math.max(0, Math.min(bySize[i].length - 1, Math.round(position.applyAsDouble(i)))))
                        .toArray());
    }

    private void evaluate(List<Point> places) {
        List<Point> fresh = places.stream()
                .distinct()
                .filter(place -> !tried.containsKey(place))
                .limit(Math.max(0, budget - tried.size()))
                .toList();
        List<Scored> results = evaluation.apply(fresh.stream()
                .map(place -> new Point(
                        architecture,
                        IntStream.range(0, bySize.length)
                                .map(i -> bySize[i][place.choices()[i]])
                                .toArray()))
                .toList());
        for (int i = 0; i < results.size(); i++) {
            tried.put(
                    fresh.get(i),
                    new Rank(
                            results.get(i).feasible(),
                            results.get(i).score(),
                            results.get(i).cost()));
        }
        stopped |= results.size() < fresh.size();
    }
}
