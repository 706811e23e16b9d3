package org.spatialmoments.meanfield;

import java.util.List;
import java.util.Set;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Solver;
import org.spatialmoments.numerics.equations.MeanFieldEquations;
import org.spatialmoments.numerics.equations.Trajectory;
import org.spatialmoments.numerics.place.LocalWork;

/** The law of mass action: individuals meet in proportion to their mean densities. */
public final class MeanField implements Solver {
    private static final double STEP_TOLERANCE = 1e-10;

    @Override
    public String name() {
        return "mean-field";
    }

    @Override
    public String summary() {
        return "the equations for density alone, which ignore pairs";
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.anyPlaceAnd(Need.IDENTITIES);
    }

    @Override
    public Computation.Single prepare(Arguments given, Problem problem) {
        if (!problem.varyingAxes().isEmpty()) {
            return LocalWork.meanField(problem);
        }
        return () -> Trajectory.of(problem, new MeanFieldEquations(problem), STEP_TOLERANCE)
                .solution(List.of(), "");
    }
}
