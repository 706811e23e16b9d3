package org.spatialmoments.fitting.individuals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;
import org.spatialmoments.fitting.Refits;
import org.spatialmoments.fitting.SearchSpace;
import org.spatialmoments.numerics.statistics.RandomStream;

/** The fit of one model to some lives. It is made once, when it is first asked for. */
final class Estimation {
    static final Schema LIKELIHOOD = Schema.named("fit-likelihood")
            .value("log-likelihood")
            .value("values")
            .value("aic");

    // A value is unknown if its standard error is a factor of 2, or this share of its range.
    private static final double WIDE = 0.25;
    private static final double BETTER = 0.1;

    /** @param point the estimates, in the cube */
    record Result(double[] point, Solution solution) {}

    private final Candidate model;
    private final Lives lives;
    private final Optional<Arguments> intervals;
    private final boolean holdsOut;
    private final int lastCensus;
    private Result result;

    Estimation(Candidate model, Lives lives, Optional<Arguments> intervals, boolean holdsOut) {
        this.model = model;
        this.lives = lives;
        this.intervals = intervals;
        this.holdsOut = holdsOut;
        lastCensus = lives.last() - (holdsOut ? 1 : 0);
    }

    /** A rough cost. */
    double seconds() {
        return 2e-6
                * lives.all().size()
                * lives.last()
                * model.searchSpace().size()
                * (1 + intervals.map(given -> given.get(Refits.REPLICATES)).orElse(0L) / 2.0);
    }

    synchronized Result result() {
        result = result == null ? fit() : result;
        return result;
    }

    private boolean isOpen(Scoring found, int axis) {
        return found.errors()[axis]
                > Math.min(WIDE, Math.log(2) / model.searchSpace().span(axis));
    }

    /** A search that ends on a bound or on a plateau is made again from the middle of the bounds. */
    private Scoring search() {
        SearchSpace searchSpace = model.searchSpace();
        Function<double[], Optional<IntervalLikelihood.Terms>> likelihood = model.likelihood(lives, 0, lastCensus);
        Optional<Scoring> first = Scoring.from(searchSpace.guess(), searchSpace, likelihood);
        if (first.filter(found -> found.converged()
                        && IntStream.range(0, searchSpace.size())
                                .noneMatch(axis -> isOpen(found, axis) || found.point()[axis] % 1 == 0))
                .isPresent()) {
            return first.get();
        }
        return Scoring.from(
                        DoubleStream.generate(() -> 0.5)
                                .limit(searchSpace.size())
                                .toArray(),
                        searchSpace,
                        likelihood)
                .filter(second -> first.isEmpty()
                        || second.terms().total() > first.get().terms().total() + BETTER)
                .or(() -> first)
                .orElseThrow(
                        () -> new Refusal("neither the first guesses nor the middle of the bounds gave a likelihood"));
    }

    private Result fit() {
        SearchSpace searchSpace = model.searchSpace();
        Scoring found = search();
        long seed = intervals.map(given -> given.get(RandomStream.SEED)).orElse(1L);
        int asked =
                intervals.map(given -> given.get(Refits.REPLICATES).intValue()).orElse(0);
        var refits = new Refits(
                searchSpace,
                found.point(),
                IntStream.range(0, asked)
                        .mapToObj(index -> model.simulate(found.point(), lives, 0, lastCensus, seed, index)
                                .flatMap(simulated -> Scoring.from(
                                        found.point(), searchSpace, model.likelihood(simulated, 0, lastCensus))))
                        .flatMap(Optional::stream)
                        .map(Scoring::point)
                        .toList());
        double[] point = IntStream.range(0, searchSpace.size())
                .mapToDouble(axis ->
                        isOpen(found, axis) ? found.point()[axis] : Math.max(0, Math.min(1, refits.corrected(axis))))
                .toArray();
        var tables = new ArrayList<>(refits.tables(
                point,
                intervals.map(given -> given.get(Refits.LEVEL)).orElse(Double.NaN),
                axis -> isOpen(found, axis)));
        var likelihood = new Table(LIKELIHOOD);
        likelihood.add(
                List.of(),
                found.terms().total(),
                searchSpace.size(),
                2 * (searchSpace.size() - found.terms().total()));
        tables.addAll(List.of(model.dynamics(point).asFitted(), likelihood));
        tables.addAll(holdsOut ? new HeldOut(model, lives, point).tables(seed) : List.of());
        List<String> warnings = warnings(found, refits, asked);
        String note = "Fitted to " + lives.all().size() + " individuals in " + (lastCensus + 1) + " censuses"
                + (asked > 0 ? ", and corrected for bias by " + refits.points().size() + " simulations" : "");
        return new Result(point, new Solution(tables, Optional.empty(), warnings, note));
    }

    private List<String> warnings(Scoring found, Refits refits, int asked) {
        var warnings = new ArrayList<>(refits.onBounds());
        if (!found.converged()) {
            warnings.add(
                    "the search didn't converge, so better values may exist. Narrow the bounds, or start from these");
        }
        List<String> open = IntStream.range(0, found.point().length)
                .filter(axis -> isOpen(found, axis))
                .mapToObj(model.searchSpace()::path)
                .toList();
        if (!open.isEmpty()) {
            warnings.add(
                    "the data can't identify " + String.join(", ", open) + ": very different values fit about as well");
        }
        long impossible = Arrays.stream(found.terms().ofEach())
                .filter(term -> term <= IntervalLikelihood.IMPOSSIBLE)
                .count();
        if (impossible > 0) {
            warnings.add("the fitted model can't give what happened to " + Remarks.counted(impossible, "individual")
                    + ", so it lacks a process, such as a death, a birth or a change. They played no part in the fit");
        }
        if (refits.points().size() < asked) {
            warnings.add((asked - refits.points().size()) + " of " + asked
                    + " simulations of the fitted model exploded or couldn't be fitted, and were left out");
        }
        return warnings;
    }
}
