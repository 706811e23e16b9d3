package org.spatialmoments.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Criterion;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;

/** Turns a fit's replicates into the method's solution at the estimates, with intervals and all that should be doubted. */
final class Assessment implements Computation.Tally {
    private static final double LEVEL_OF_CHECK = 0.05;
    // Without simulations to judge by, these mean residuals are a poor fit: in standard errors, or as relative errors.
    private static final double POOR_SCALED = 2;
    private static final double POOR_RELATIVE = 0.2;

    private final MethodTrials trials;
    private final Criterion.Target target;
    private final Optional<Arguments> intervals;
    private final Function<Best, String> obstacle;
    private final double mostSeconds;
    private final List<double[]> simulated = new ArrayList<>();
    private final List<double[]> refitted = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Best best;
    private SearchSpace searchSpace;
    private int asked;

    Assessment(
            MethodTrials trials,
            Criterion.Target target,
            Optional<Arguments> intervals,
            Function<Best, String> obstacle,
            double mostSeconds) {
        this.mostSeconds = mostSeconds;
        this.trials = trials;
        this.target = target;
        this.intervals = intervals;
        this.obstacle = obstacle;
    }

    static Legend legendOf(Schema curves) {
        return Legend.of(
                        curves.name(),
                        "The data, the method's curve at its estimates, and the range of any simulations of the fitted model.")
                .saying("low", "simulations");
    }

    @Override
    public void add(Replicate replicate) {
        double[] numbers = replicate.values();
        if (best == null) {
            best = Best.unpacked(numbers, new SearchSpace(trials.unknowns()));
            searchSpace = best.searchSpace();
            return;
        }
        asked++;
        if (numbers.length > 0) {
            simulated.add(Arrays.copyOf(numbers, best.data().length));
        }
        if (numbers.length > best.data().length) {
            refitted.add(Arrays.copyOfRange(numbers, best.data().length, numbers.length));
        }
    }

    @Override
    public Solution finish() {
        Computation.Single work = trials.equations(searchSpace.values(best.point()), problem -> problem);
        Solution solution = work.crossChecked().solve();
        if (work.seconds() > 0.8 * mostSeconds) {
            warnings.add(
                    "values beyond these weren't tried, since their equations are far stiffer than the first guess's. Start from these to go on");
        }
        double level = intervals.map(given -> given.get(Refits.LEVEL)).orElse(Double.NaN);
        var tables = new ArrayList<>(new Refits(searchSpace, best.point(), refitted)
                .tables(best.point(), level, axis -> best.doubts().get(axis) != Identifiability.Doubt.NONE));
        tables.add(trials.problem(best.values()).phases().get(0).dynamics().asFitted());
        tables.addAll(List.of(target.curve("data", best.data()), target.curve("", best.predicted())));
        if (!simulated.isEmpty()) {
            tables.addAll(List.of(target.curve("low", edge(Math::min)), target.curve("high", edge(Math::max))));
        }
        tables.addAll(target.summary(best.predicted()));
        tables.addAll(solution.tables());
        doubtEstimates();
        var test = new Table(Schema.FIT_TEST);
        tables.add(test);
        String check = check(test);
        warnings.addAll(target.warnings(best.predicted()));
        warnings.addAll(solution.warnings());
        String note = "fitted in " + best.solves() + " solves; " + check
                + (solution.note().isEmpty() ? "" : "; " + solution.note());
        return new Solution(tables, solution.breakdown(), warnings, note);
    }

    private double[] edge(DoubleBinaryOperator outer) {
        double[] edge = simulated.get(0).clone();
        simulated.forEach(each -> Arrays.setAll(edge, at -> outer.applyAsDouble(edge[at], each[at])));
        return edge;
    }

    private String paths(Identifiability.Doubt doubt) {
        return IntStream.range(0, searchSpace.size())
                .filter(axis -> best.doubts().get(axis) == doubt)
                .mapToObj(searchSpace::path)
                .collect(Collectors.joining(", "));
    }

    private void doubtEstimates() {
        if (!best.converged()) {
            warnings.add(
                    "the search didn't converge, so better values may exist. Narrow the bounds, or start from these");
        }
        warnings.addAll(new Refits(searchSpace, best.point(), refitted).onBounds());
        if (!paths(Identifiability.Doubt.UNSEEN).isEmpty()) {
            warnings.add("the data can't identify " + paths(Identifiability.Doubt.UNSEEN)
                    + ": very different values fit about as well");
        }
        if (!paths(Identifiability.Doubt.ENTANGLED).isEmpty()) {
            warnings.add(
                    "the data can't separate " + paths(Identifiability.Doubt.ENTANGLED)
                            + ": a change in one is made up for by other fitted values, so these estimates aren't identified. Fix one of them, or add data of another kind");
        }
    }

    /** Warns if the fit is poor, and says how that was judged. */
    private String check(Table verdict) {
        String reason = obstacle.apply(best);
        int lost = asked - (intervals.isPresent() ? refitted.size() : simulated.size());
        if (reason.isEmpty() && lost > 0) {
            warnings.add(lost + " of " + asked
                    + " simulations of the fitted model exploded or couldn't be fitted, and were left out");
        } else if (!reason.isEmpty()
                && (intervals.isPresent() || target.pattern().isPresent())) {
            warnings.add("the fitted model wasn't simulated: " + reason);
        }
        if (simulated.size() >= 1 / LEVEL_OF_CHECK - 1) {
            double p = Resemblance.of(best.data(), simulated).p();
            String test = "p = " + Numbers.rounded(p, 2) + " among " + simulated.size() + " simulations";
            if (p <= LEVEL_OF_CHECK) {
                warnings.add("simulations of the fitted model don't look like the data (" + test
                        + "). The fit is poor: the model may be wrong, or the closure too far from it");
            }
            verdict.add(
                    List.of(
                            p <= LEVEL_OF_CHECK
                                    ? "the fit is poor: the data don't look like simulations of the fitted model"
                                    : "the data look like simulations of the fitted model"),
                    p,
                    simulated.size());
            return "the data have " + test;
        }
        double[] residuals = target.residuals(best.data(), best.predicted());
        double mean = Math.sqrt(Slopes.sumOfSquares(residuals) / residuals.length);
        String size = target.isScaled()
                ? Numbers.rounded(mean, 2) + " standard errors"
                : Numbers.rounded(100 * mean, 2) + " %";
        boolean poor = mean > (target.isScaled() ? POOR_SCALED : POOR_RELATIVE);
        String miss = (poor ? "the fit is poor: " : "") + "the fitted curve misses the data by about " + size;
        verdict.add(List.of(miss), Double.NaN, Double.NaN);
        if (poor) {
            warnings.add(miss);
        }
        return "it misses the data by about " + size + (reason.isEmpty() ? "" : ", and wasn't simulated: " + reason);
    }
}
