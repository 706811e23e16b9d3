package org.spatialmoments.fitting;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.Criterion;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.reactions.Reactions;

/**
 * A map as counts of pairs in rings. Taking each count for Poisson gives the second-order composite likelihood, and its residuals
 * are those of deviance. Each species' own count adds one more.
 */
final class PairCounts implements Criterion.Target {
    static final Schema CURVES = Schema.named("fit-pairs")
            .titled("The fit to the pairs")
            .label("from")
            .label("to")
            .series("curve")
            .coordinate("r")
            .value("g");

    private static final int RINGS = 24;
    // The rings widen evenly in ratio, from a disc that holds a few pairs of a random pattern to one with so many
    // neighbours.
    private static final double FIRST_PAIRS = 2;
    private static final double NEIGHBOURS = 300;
    // In median distances of the widest kernel.
    private static final double ROOMY = 40;

    private final PointPattern pattern;
    private final int[] species;
    private final double[] edges;
    private double[] observed;

    PairCounts(PointPattern pattern, int[] species, Optional<Double> reach) {
        this.pattern = pattern;
        this.species = species;
        Window window = pattern.window();
        double each = window.volume() / pattern.count();
        double last = reach.orElse(Math.min(
                window.shortestSide() / 4, Ball.radius(window.dimensions(), NEIGHBOURS * species.length * each)));
        double first = Math.max(
                last / 1000,
                Math.min(last / 10, Ball.radius(window.dimensions(), 2 * FIRST_PAIRS * each / pattern.count())));
        edges = IntStream.rangeClosed(0, RINGS)
                .mapToDouble(edge -> edge == 0 ? 0 : first * Math.pow(last / first, (edge - 1.0) / (RINGS - 1)))
                .toArray();
    }

    private RingStatistics statistics(double time) {
        return new RingStatistics(pattern.window(), species, edges, time);
    }

    @Override
    public synchronized double[] observed() {
        if (observed == null) {
            observed = statistics(0).of(pattern);
        }
        return observed;
    }

    @Override
    public Problem asking(Problem problem) {
        return new Problem(
                problem.domain(),
                problem.phases(),
                problem.start(),
                List.of(0.0, problem.end()),
                problem.equilibrium(),
                List.of(statistics(problem.end())));
    }

    @Override
    public Optional<double[]> read(Solution solution) {
        List<Table.Row> rows = solution.rows(RingStatistics.SCHEMA.name());
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(rows.stream().mapToDouble(row -> row.numbers()[1]).toArray());
    }

    @Override
    public double[] residuals(double[] data, double[] predicted) {
        RingStatistics statistics = statistics(0);
        double volume = pattern.window().volume();
        double[] residuals = new double[data.length];
        double[] dispersions = dispersions(data, statistics);
        for (int each = 0; each < species.length; each++) {
            double count = Math.max(0.5, data[each] * volume);
            residuals[each] = Math.log(predicted[each] * volume / count) * Math.sqrt(count / dispersions[each]);
        }
        int at = species.length;
        for (RingStatistics.Couple couple : statistics.couples()) {
            boolean within = couple.from() == couple.to();
            double pairs =
                    data[couple.from()] * Math.max(0, data[couple.to()] * volume - (within ? 1 : 0)) / (within ? 2 : 1);
            double spread = Math.pow(dispersions[couple.from()] * dispersions[couple.to()], 0.25);
            for (int ring = 0; ring < RINGS; ring++, at++) {
                double random = pairs * statistics.volume(ring);
                residuals[at] = deviance(data[at] * random, Math.max(predicted[at], 1e-3) * random) / spread;
            }
        }
        return residuals;
    }

    /** Clusters make a species' counts vary more than Poisson's do, by one plus the neighbours in excess. */
    private double[] dispersions(double[] data, RingStatistics statistics) {
        double[] dispersions = new double[species.length];
        int at = species.length;
        for (RingStatistics.Couple couple : statistics.couples()) {
            double dispersion = 1;
            for (int ring = 0; ring < RINGS && couple.from() == couple.to(); ring++) {
                dispersion += data[couple.from()] * (data[at + ring] - 1) * statistics.volume(ring);
                dispersions[couple.from()] = Math.max(dispersions[couple.from()], Math.max(1, dispersion));
            }
            at += RINGS;
        }
        return dispersions;
    }

    private static double deviance(double count, double expected) {
        double half = expected - count + (count > 0 ? count * Math.log(count / expected) : 0);
        return Math.signum(expected - count) * Math.sqrt(2 * Math.max(0, half));
    }

    @Override
    public boolean isScaled() {
        return true;
    }

    /** The torus holds the window, and is larger where the kernels would feel it. */
    @Override
    public Criterion.Sampling sampling(Problem problem) {
        double longest = IntStream.range(0, problem.dimensions())
                .mapToDouble(pattern.window()::length)
                .max()
                .orElseThrow();
        double range = Reactions.kernels(problem).stream()
                .mapToDouble(kernel -> kernel.reach(0.5))
                .max()
                .orElse(0);
        double side = problem.domain().side().orElse(Math.min(2 * longest, ROOMY * range));
        return new Criterion.Sampling(Math.max(longest, side), 1, "");
    }

    @Override
    public Table curve(String series, double[] numbers) {
        var table = new Table(CURVES);
        int at = species.length;
        for (RingStatistics.Couple couple : statistics(0).couples()) {
            for (int ring = 0; ring < RINGS; ring++) {
                table.add(
                        List.of(
                                pattern.species().get(couple.from()).name(),
                                pattern.species().get(couple.to()).name(),
                                series),
                        (edges[ring] + edges[ring + 1]) / 2,
                        numbers[at++]);
            }
        }
        return table;
    }

    @Override
    public Optional<PointPattern> pattern() {
        return Optional.of(pattern);
    }
}
