package org.spatialmoments.simulation;

import java.util.List;
import java.util.Set;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Solver;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.output.RelativeError;

/** Exact simulation of the individuals, in continuous time and space. */
@About(name = "simulation", summary = "exact stochastic simulation of every individual")
public final class Simulation implements Solver {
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
        return List.of(Computation.Ensemble.REPLICATES, RandomStream.SEED, SNAPSHOTS, SAVE, MAX_INDIVIDUALS);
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
    public void check(Domain domain) {
        domain.region(name());
    }

    @Override
    public Computation prepare(Arguments given, Problem problem) {
        return new Replicates(given, problem);
    }

    @Override
    public double error(Solution solution, Solution simulated) {
        return RelativeError.of(solution, simulated);
    }
}
