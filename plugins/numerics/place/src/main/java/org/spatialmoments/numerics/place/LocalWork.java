package org.spatialmoments.numerics.place;

import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.triplets.TripletClosure;

/** The work of solving equations where the density depends on place. */
public record LocalWork(Supplier<Solution> solver, double seconds, List<String> warnings)
        implements Computation.Single {
    private static final double MEAN_FIELD_TOLERANCE = 5e-3;
    // It is cheap, so it aims well within that.
    private static final double AIM = 1e-3;
    // Of a cell into patches. They grow with the level, so that refinement measures their error too.
    private static final int HALVINGS = 4;
    private static final int MOST_HALVINGS = 6;

    @Override
    public Solution solve() {
        return solver.get();
    }

    public static LocalWork meanField(Problem whole) {
        Problem problem = predictable(whole);
        int species = problem.species().size();
        var levels = new Levels(problem, 1, Levels.LONGEST_STATE / 4 / species);
        // The patches of a rough habitat mustn't outgrow the state.
        IntFunction<LocalEquations> builder = level -> {
            double room = Math.log(Levels.LONGEST_STATE / species / levels.cellCount(level)) / Math.log(2);
            return new LocalEquations(levels, levels.grid(level, (int)
                    Math.max(0, Math.min(room, Math.min(MOST_HALVINGS, HALVINGS + level)))));
        };
        Supplier<Solution> solver = () -> {
            LocalEquations first = builder.apply(0);
            return levels.refine(first, levels.solve(first, AIM), builder, AIM, MEAN_FIELD_TOLERANCE);
        };
        return new LocalWork(
                solver,
                0.05 + 1e-5 * levels.cellCount(2) * species * (1 + problem.end() * Reactions.turnover(problem)),
                unpredicted(whole, problem));
    }

    /** The pair equations, where things vary along one axis, with what the closure has to say of them. */
    public static LocalWork pairs(Problem whole, TripletClosure closure, Arguments given, List<String> warnings) {
        Problem problem = predictable(whole);
        var pairs = new LocalPairs(problem, closure, given);
        return new LocalWork(
                pairs::solve,
                pairs.seconds(),
                Stream.of(warnings.stream(), pairs.warning().stream(), unpredicted(whole, problem).stream())
                        .flatMap(Function.identity())
                        .toList());
    }

    /** The problem without the measurements that need pairs, whose mean over a space that varies these equations don't give. */
    private static Problem predictable(Problem problem) {
        var probe = new Moments() {
            boolean needsPairs;

            @Override
            public int dimensions() {
                return problem.dimensions();
            }

            @Override
            public double density(int species) {
                return 1;
            }

            @Override
            public double covariance(int from, int to, double distance) {
                needsPairs = true;
                return 0;
            }
        };
        var byTable = new HashMap<Schema, Boolean>();
        return problem.observing(problem.measurements().stream()
                .filter(measurement -> byTable.computeIfAbsent(measurement.schema(), any -> {
                    probe.needsPairs = false;
                    return measurement.lag() == 0 && measurement.predict(probe).isPresent() && !probe.needsPairs;
                }))
                .toList());
    }

    private static List<String> unpredicted(Problem whole, Problem kept) {
        return whole.measurements().stream()
                .filter(each -> !kept.measurements().contains(each))
                .map(each -> "where the density depends on place, only simulation gives "
                        + each.schema().name())
                .distinct()
                .toList();
    }
}
