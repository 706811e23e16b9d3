package org.spatialmoments.fitting.individuals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;
import org.spatialmoments.fitting.driver.Doubt;
import org.spatialmoments.fitting.driver.Estimate;
import org.spatialmoments.fitting.driver.Inference;
import org.spatialmoments.fitting.driver.SearchSpace;

/** Fits one model to some lives, by their likelihood. */
final class Estimation implements Inference<Lives> {
    static final Schema LIKELIHOOD = Schema.named("fit-likelihood")
            .value("log-likelihood")
            .value("values")
            .value("aic");

    // A value is unknown if its standard error is a factor of 2, or this share of its range.
    private static final double WIDE = 0.25;
    private static final double BETTER = 0.1;

    private final Candidate model;
    private final Lives lives;
    private final boolean holdsOut;
    private final int lastCensus;

    Estimation(Candidate model, Lives lives, boolean holdsOut) {
        this.model = model;
        this.lives = lives;
        this.holdsOut = holdsOut;
        lastCensus = lives.last() - (holdsOut ? 1 : 0);
    }

    @Override
    public SearchSpace searchSpace() {
        return model.searchSpace();
    }

    @Override
    public double seconds() {
        return 1e-6 * lives.all().size() * lives.last() * searchSpace().size();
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

    @Override
    public Estimate estimate() {
        Scoring found = search();
        int size = searchSpace().size();
        var likelihood = new Table(LIKELIHOOD);
        likelihood.add(
                List.of(),
                found.terms().total(),
                size,
                2 * (size - found.terms().total()));
        long impossible = Arrays.stream(found.terms().ofEach())
                .filter(term -> term <= IntervalLikelihood.IMPOSSIBLE)
                .count();
        List<String> warnings = impossible == 0
                ? List.of()
                : List.of(
                        "the fitted model can't give what happened to " + Remarks.counted(impossible, "individual")
                                + ", so it lacks a process, such as a death, a birth or a change. They played no part in the fit");
        String note = "Fitted to " + lives.all().size() + " individuals in " + (lastCensus + 1) + " censuses";
        return new Estimate(
                searchSpace(),
                found.point(),
                found.converged(),
                IntStream.range(0, size)
                        .mapToObj(axis -> isOpen(found, axis) ? Doubt.UNSEEN : Doubt.NONE)
                        .toList(),
                new double[0],
                new double[0],
                new Solution(List.of(likelihood), Optional.empty(), warnings, note));
    }

    @Override
    public int usualSimulations() {
        return 0;
    }

    @Override
    public boolean isSimulated(Estimate fitted) {
        return true;
    }

    @Override
    public Optional<Lives> simulate(Estimate fitted, long seed, int index, Consumer<Table> shown) {
        return model.simulate(fitted.point(), lives, 0, lastCensus, seed, index);
    }

    @Override
    public double[] numbers(Lives data) {
        return new double[0];
    }

    @Override
    public Optional<double[]> refit(Lives data, Estimate fitted) {
        return Scoring.from(fitted.point(), searchSpace(), model.likelihood(data, 0, lastCensus))
                .map(Scoring::point);
    }

    @Override
    public boolean correctsBias() {
        return true;
    }

    @Override
    public Solution assess(Estimate fitted, double[] point, List<double[]> simulated, long seed) {
        return new Solution(
                holdsOut ? new HeldOut(model, lives, point).tables(seed) : List.of(),
                Optional.empty(),
                List.of(),
                simulated.isEmpty() ? "" : "Corrected for bias by " + simulated.size() + " simulations");
    }
}
