package org.spatialmoments.numerics.equations;

import java.util.ArrayList;
import java.util.List;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.numerics.reactions.Neighbourhood;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.space.Discretisation;
import org.spatialmoments.numerics.space.Space;

/** Solves on ever finer spaces, with ever shorter steps, until two solutions in a row agree. */
public final class Refinement {
    /** The accuracy that the user asks for. */
    public static final Parameter<Double> TOLERANCE = Parameter.of(
                    "tolerance",
                    "the relative error allowed in density; five times this where the density depends on place",
                    new ValueType.Real(1e-8, true))
            .orElse(1e-3);

    public static final Parameter<Boolean> CONFIRM = Parameter.flag(
                    "confirm", "false stops at the coarsest solution: several times as fast, with its error unknown")
            .orElse(true);

    /** Everything that a method built on this class accepts. */
    public static final List<Parameter<?>> PARAMETERS =
            List.of(TOLERANCE, CONFIRM, Discretisation.RESOLUTION, Discretisation.GRID);

    // Arithmetic, so that where refinement ends doesn't depend on the machine. It is some seconds' worth.
    private static final double WORK_LIMIT = 1e10;

    // That of 100 species that all compete.
    private static final double MOST_TRIPLET_TERMS = 1e6;
    // Observed statistics are held to ten times the tolerance, but drive only the first levels:
    // at a jump, no level would be enough.
    private static final double STATISTICS_SLACK = 10;
    private static final int STATISTICS_LEVELS = 3;

    /** Builds equations at one level. */
    @FunctionalInterface
    public interface Builder {
        Equations on(Space space, int level);
    }

    private final Problem problem;
    private final double tolerance;
    private final boolean confirm;
    private final Discretisation spaces;

    public Refinement(Problem problem, Arguments given) {
        this.problem = problem;
        double work = (double) Reactions.influences(problem).size()
                / problem.phases().size()
                * problem.species().size();
        if (work > MOST_TRIPLET_TERMS) {
            throw new Refusal("contacts times species come to " + Numbers.brief(work) + ", over the limit of "
                    + Numbers.brief(MOST_TRIPLET_TERMS)
                    + " for equations of pairs. Simulation and the mean field have no such limit");
        }
        this.tolerance = given.get(TOLERANCE);
        this.confirm = given.get(CONFIRM);
        this.spaces = new Discretisation(problem, given, tolerance);
        for (Neighbourhood bias :
                Reactions.all(problem).flatMap(each -> each.bias().stream()).toList()) {
            if (spaces.isGrid()) {
                throw new Refusal("equations for a bias need kernels that are the same in all directions, and no grid");
            }
            if (bias.hasPole()) {
                throw new Refusal(
                        "equations for a bias need a kernel with no pole, at which the gradient has no finite variance");
            }
        }
    }

    public Discretisation spaces() {
        return spaces;
    }

    /** A rough cost of {@link #solve}. */
    public double seconds() {
        return Math.pow(problem.species().size(), 2)
                * (spaces.isGrid() ? Math.pow(50, problem.dimensions() - 2.0) : 0.02)
                * stiffness();
    }

    /** How many times more steps than usual are needed, where a close pair acts far faster than anything else does. */
    private double stiffness() {
        double closest = Reactions.all(problem)
                .map(Reaction::trigger)
                .filter(trigger -> trigger.isPair() && !(trigger.kernel() instanceof GlobalShape))
                .mapToDouble(pair -> pair.rate()
                        / Ball.volume(problem.dimensions(), pair.kernel().reach(0.5)))
                .reduce(0, Math::max);
        double turnover = Reactions.turnover(problem);
        return Math.max(1, closest / (10 * turnover + 100 / problem.end()));
    }

    /** The solution, with a warning if the tolerance was out of reach. */
    public Solution solve(Builder builder) {
        Space space = spaces.at(0);
        Trajectory latest = Trajectory.of(problem, builder.on(space, 0), tolerance / (spaces.levels() == 1 ? 300 : 10));
        if (spaces.isFixed() || !confirm) {
            return latest.solution(List.of(), space.describe());
        }
        double densities = Double.POSITIVE_INFINITY;
        double statistics = 0;
        for (int level = 1; level < spaces.levels(); level++) {
            boolean agreed = densities <= tolerance / 2
                    && (statistics <= STATISTICS_SLACK * tolerance / 2 || level > STATISTICS_LEVELS);
            if (agreed || (level > 1 && latest.evaluations() * space.cost() > WORK_LIMIT)) {
                break;
            }
            Trajectory coarser = latest;
            space = spaces.at(level);
            latest = Trajectory.of(problem, builder.on(space, level), tolerance / 10 / Math.pow(3, level));
            densities = latest.densityDifference(coarser);
            statistics = latest.predictionDifference(coarser);
        }
        String estimate = Double.isFinite(densities)
                ? "differs from the next coarser solution by " + percent(densities)
                : "could not be confirmed on a coarser space";
        var warnings = new ArrayList<String>();
        if (densities > tolerance) {
            warnings.add("the tolerance of " + percent(tolerance)
                    + " may not be met: the finest solution within the limits " + estimate);
        }
        if (statistics > STATISTICS_SLACK * Math.max(tolerance, 1e-3)) {
            warnings.add("an observed statistic "
                    + (Double.isFinite(statistics)
                            ? "still changes by " + percent(statistics)
                                    + " with the resolution, as it does beside a jump or a pole of the pair density"
                            : "is defined at one resolution and not at the next"));
        }
        return latest.solution(warnings, space.describe() + "; " + estimate);
    }

    public static String percent(double share) {
        return Numbers.rounded(100 * share, 2) + " %";
    }
}
