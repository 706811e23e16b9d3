package org.spatialmoments.simulation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Solver;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.numerics.sampling.Effort;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.output.RelativeError;

/** Exact simulation of the individuals, in continuous time and space. */
@About(name = "simulation", summary = "exact stochastic simulation of every individual")
public final class Simulation implements Solver {
    static final Parameter<Long> REPLICATES = Parameter.whole(
                    Computation.Ensemble.REPLICATES.name(),
                    "independent runs to average; if left out, enough for the precision, or 100 in a space with a size and no precision",
                    1,
                    100_000_000)
            .optional();
    static final Parameter<Double> PRECISION = Parameter.of(
                    "precision",
                    "the standard error to reach, as a share of each density; 0.01 in a space with no size",
                    new ValueType.Real(1e-5, true))
            .optional();
    static final Parameter<Double> BUDGET = Parameter.positive(
                    "budget", "the most events to spend on reaching it; 1e9, or about a minute, if left out")
            .optional();

    private static final double USUAL_PRECISION = 0.01;
    private static final double USUAL_BUDGET = 1e9;
    private static final double BRIEF_BUDGET = 4e6;

    static final long MOST_INDIVIDUALS = 500_000_000;
    static final Parameter<List<Double>> SNAPSHOTS = Parameter.list(
                    "snapshots",
                    "times at which patterns are drawn and saved; the end if left out",
                    ValueType.Real.NOT_NEGATIVE)
            .optional();
    static final Parameter<Long> SAVE = Parameter.whole(
                    "save", "how many replicates write their whole patterns to patterns.csv", 0, 1_000_000)
            .orElse(0L);
    static final Parameter<Long> MAX_INDIVIDUALS = Parameter.whole(
                    "max-individuals",
                    "a population that passes this counts as exploded; if left out, 100 times the mean field's peak, and at least 250,000",
                    1,
                    MOST_INDIVIDUALS)
            .optional();

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(REPLICATES, PRECISION, BUDGET, RandomStream.SEED, SNAPSHOTS, SAVE, MAX_INDIVIDUALS, BRIEF);
    }

    @Override
    public boolean recommended() {
        return true;
    }

    @Override
    public boolean implicit() {
        return true;
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.anyPlaceAnd(Need.IDENTITIES);
    }

    @Override
    public Computation prepare(Arguments given, Problem declared) {
        boolean isBrief = given.find(BRIEF).orElse(false);
        Problem problem = isBrief ? briefly(declared) : declared;
        boolean isChosen = isBrief
                || given.find(PRECISION).isPresent()
                || problem.domain().region().isEmpty();
        if (given.find(PRECISION).filter(share -> share >= 1).isPresent()) {
            throw new Refusal(PRECISION.name(), "must be a share below 1, such as 0.01 for 1 %");
        }
        OptionalInt replicates = given
                .find(REPLICATES)
                .or(() -> isChosen ? Optional.empty() : Computation.Ensemble.REPLICATES.fallback())
                .stream()
                .mapToInt(Long::intValue)
                .findFirst();
        var effort = new Effort(
                replicates,
                given.find(PRECISION).orElse(USUAL_PRECISION),
                !isBrief && (replicates.isEmpty() || given.find(PRECISION).isPresent()),
                given.find(BUDGET).orElse(isBrief ? BRIEF_BUDGET : USUAL_BUDGET),
                isBrief);
        return isChosen ? new ToPrecision(given, problem, effort) : new Replicates(given, problem, effort);
    }

    /** Equations take a space that is the same everywhere to be unbounded. Of all that is observed, only a profile bears on their error. */
    private static Problem briefly(Problem problem) {
        boolean needsItsSpace = !problem.varyingAxes().isEmpty()
                || ToPrecision.needsASize(problem.observing(List.of())).isPresent();
        return new Problem(
                needsItsSpace ? problem.domain() : new Domain(problem.dimensions(), OptionalDouble.empty()),
                problem.phases(),
                problem.start(),
                problem.times(),
                OptionalDouble.empty(),
                problem.measurements().stream()
                        .filter(each -> needsItsSpace && each.schema().equals(Schema.PROFILE))
                        .toList());
    }

    @Override
    public double error(Solution solution, Solution simulated) {
        return RelativeError.of(solution, simulated);
    }
}
