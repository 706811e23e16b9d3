package org.spatialmoments.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Criterion;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Study;
import org.spatialmoments.api.Table;
import org.spatialmoments.numerics.statistics.PatternWatcher;
import org.spatialmoments.numerics.statistics.RandomStream;

/**
 * The work of one fit. Replicate 0 fits the data. Each later one simulates data from the estimates and, for intervals, fits
 * those; its numbers are the simulated data and then the point that it found, or none if it gave no data.
 */
final class Fitting implements Study.Fit {
    // Data that are the most unusual of 20 are so by chance one time in 20.
    private static final int CHECKS = 19;
    // Without intervals, simulations that are guessed to take longer in all are left out.
    private static final double LONGEST_CHECKS = 120;
    private static final int SOLVES_PER_AXIS = 15;
    // In costs of the first guess. The corners of wide bounds can be thousands of times as stiff.
    private static final double COSTLIEST_TRIAL = 10;
    private static final int MAP_POINTS = 12_000;

    private final MethodTrials trials;
    private final Criterion.Target target;

    private final Optional<Arguments> intervals;
    private final double solveSeconds;
    private Best best;
    private Table profile;

    Fitting(MethodTrials trials, Criterion.Target target, Optional<Arguments> intervals) {
        this.trials = trials;
        this.target = target;
        this.intervals = intervals;
        double[] guesses = new SearchSpace(trials.unknowns()).guesses();
        String obstacle =
                intervals.isPresent() ? target.sampling(trials.problem(guesses)).obstacle() : "";
        if (!obstacle.isEmpty()) {
            throw new Refusal(Refits.INTERVALS.name(), obstacle);
        }
        solveSeconds = trials.equations(guesses, problem -> problem).seconds();
    }

    @Override
    public int replicates() {
        return 1
                + intervals
                        .map(given -> given.get(Refits.REPLICATES).intValue())
                        .orElse(CHECKS);
    }

    @Override
    public double seconds() {
        return Math.max(0.1, SOLVES_PER_AXIS * trials.unknowns().size() * solveSeconds);
    }

    private Predictions predictions(Criterion.Target part, SearchSpace searchSpace) {
        return new Predictions(trials, part, searchSpace, COSTLIEST_TRIAL * solveSeconds);
    }

    private synchronized Best best() {
        if (best == null) {
            var estimate = new PointEstimate(target, this::predictions);
            PointEstimate.Found found = estimate.within(new SearchSpace(trials.unknowns()));
            Predictions predictions = found.predictions();
            double[] data = target.observed();
            var identifiability = new Identifiability(
                    predictions.residuals(data), predictions.searchSpace(), found.point(), target.isScaled());
            profile = identifiability.profile();
            double[] point = found.point();
            List<Identifiability.Doubt> doubts = IntStream.range(0, point.length)
                    .mapToObj(identifiability::doubt)
                    .toList();
            double[] predicted = predictions.at(point).orElseThrow();
            best = new Best(
                    predictions.searchSpace(), point, found.converged(), estimate.solves(), doubts, data, predicted);
        }
        return best;
    }

    @Override
    public double[] estimates() {
        return best().values();
    }

    @Override
    public Replicate run(int index) {
        Best fitted = best();
        var tables = new ArrayList<Table>();
        if (index == 0) {
            tables.add(profile);
            target.pattern()
                    .ifPresent(pattern -> tables.addAll(
                            List.of(map("data", pattern), pattern.window().frame(Schema.FIT_MAP, Double.NaN))));
            return new Replicate(fitted.packed(), tables, 0, Optional.empty());
        }
        Optional<double[]> data = obstacle(fitted).isEmpty() ? simulated(index, tables) : Optional.empty();
        double[] point = data.filter(any -> intervals.isPresent())
                .flatMap(numbers -> Marquardt.minimise(
                        predictions(target, fitted.searchSpace()).residuals(numbers), fitted.point(), true))
                .map(Marquardt.Found::point)
                .orElse(new double[0]);
        return new Replicate(MathArrays.concatenate(data.orElse(new double[0]), point), tables, 0, Optional.empty());
    }

    /** Why the fitted model isn't simulated, or nothing. */
    private String obstacle(Best fitted) {
        double[] values = fitted.values();
        Criterion.Sampling sampling = target.sampling(trials.problem(values));
        // A closure's own weights make no model that could be wrong.
        if (intervals.isEmpty() && trials.unknowns().stream().allMatch(Criterion.Unknown::isOfMethod)) {
            return "only a method's own values were fitted";
        }
        if (!sampling.obstacle().isEmpty()) {
            return sampling.obstacle();
        }
        try {
            double seconds = CHECKS
                    * sampling.replicates()
                    * trials.simulation(values, sampling.side(), target::asking, Arguments.none())
                            .seconds();
            return intervals.isEmpty() && seconds > LONGEST_CHECKS
                    ? "that would take about " + Numbers.rounded(seconds / 60, 2)
                            + " minutes. Ask for intervals to have it done"
                    : "";
        } catch (Refusal refusal) {
            return refusal.getMessage();
        }
    }

    private Optional<double[]> simulated(int index, List<Table> tables) {
        long seed = intervals.map(given -> given.get(RandomStream.SEED)).orElse(1L);
        Criterion.Sampling sampling = target.sampling(trials.problem(estimates()));
        var watcher = new PatternWatcher();
        Solution solution = trials.simulation(
                        estimates(),
                        sampling.side(),
                        problem -> watcher.watching(target.asking(problem)),
                        // A seed of its own, since the data may be a simulation with the usual one.
                        Arguments.none().with(RandomStream.SEED, new RandomStream(seed, -1).nextLong()))
                .solve(Math.multiplyExact(index, sampling.replicates()), sampling.replicates());
        if (solution.breakdown().isPresent()) {
            return Optional.empty();
        }
        if (index == 1) {
            target.pattern()
                    .ifPresent(data -> tables.add(
                            map("simulated", RingStatistics.cut(watcher.seen(), data.window(), data.species()))));
        }
        return target.read(solution)
                .map(numbers -> target.measured(numbers, best().predicted(), new RandomStream(seed, index)));
    }

    /** Both maps are thinned alike. */
    private Table map(String name, PointPattern pattern) {
        var table = new Table(Schema.FIT_MAP);
        int dimensions = pattern.window().dimensions();
        int stride = Math.max(
                1 + (target.pattern().orElseThrow().count() - 1) / MAP_POINTS, pattern.count() / (2 * MAP_POINTS));
        String label = stride == 1 ? name : name + ", one point in " + stride;
        pattern.addTo(
                table,
                species -> Table.Row.of(List.of(species.name(), label), Double.NaN),
                (points, at) -> at % (stride * dimensions) == 0);
        return table;
    }

    @Override
    public Tally tally() {
        return new Assessment(trials, target, intervals, this::obstacle, COSTLIEST_TRIAL * solveSeconds);
    }
}
