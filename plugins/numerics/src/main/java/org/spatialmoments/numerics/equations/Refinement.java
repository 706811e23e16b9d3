package org.spatialmoments.numerics.equations;

import java.util.List;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.numerics.space.Discretisation;
import org.spatialmoments.numerics.space.Space;

/** Solves on ever finer spaces, with ever shorter steps, until two solutions in a row agree. */
public final class Refinement {
    /** The accuracy that the user asks for. */
    public static final Parameter<Double> TOLERANCE = Parameter.of(
                    "tolerance", "the relative error allowed in density", new ValueType.Real(1e-8, true))
            .orElse(1e-3);

    /** Everything that a method built on this class accepts. */
    public static final List<Parameter<?>> PARAMETERS =
            List.of(TOLERANCE, Discretisation.RESOLUTION, Discretisation.GRID);

    // Arithmetic, so that where refinement ends doesn't depend on the machine. It is some seconds' worth.
    private static final double WORK_LIMIT = 1e10;

    /** Builds equations at one level. */
    @FunctionalInterface
    public interface Builder {
        Equations on(Space space, int level);
    }

    private final Problem problem;
    private final double tolerance;
    private final Discretisation spaces;

    public Refinement(Problem problem, Arguments given) {
        this.problem = problem;
        this.tolerance = given.get(TOLERANCE);
        this.spaces = new Discretisation(problem, given, tolerance);
    }

    public Discretisation spaces() {
        return spaces;
    }

    /** A rough cost of {@link #solve}. */
    public double seconds() {
        return Math.pow(problem.species().size(), 2)
                * (spaces.isGrid() ? Math.pow(50, problem.dimensions() - 2.0) : 0.02);
    }

    /** The solution, with a warning if the tolerance was out of reach. */
    public Solution solve(Builder builder) {
        Space space = spaces.at(0);
        Trajectory latest = Trajectory.of(problem, builder.on(space, 0), tolerance / (spaces.levels() == 1 ? 300 : 10));
        if (spaces.isFixed()) {
            return latest.solution(List.of(), space.describe());
        }
        double difference = Double.POSITIVE_INFINITY;
        for (int level = 1; level < spaces.levels() && difference > tolerance / 2; level++) {
            if (level > 1 && latest.evaluations() * space.cost() > WORK_LIMIT) {
                break;
            }
            Trajectory coarser = latest;
            space = spaces.at(level);
            latest = Trajectory.of(problem, builder.on(space, level), tolerance / 10 / Math.pow(3, level));
            difference = latest.differenceFrom(coarser);
        }
        String estimate = Double.isFinite(difference)
                ? "differs from the next coarser solution by " + Numbers.rounded(100 * difference, 2) + " %"
                : "could not be confirmed on a coarser space";
        List<String> warnings = difference <= tolerance
                ? List.of()
                : List.of("the tolerance of " + Numbers.brief(100 * tolerance)
                        + " % may not be met: the finest solution within the limits " + estimate);
        return latest.solution(warnings, space.describe() + "; " + estimate);
    }
}
