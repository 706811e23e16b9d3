package org.spatialmoments.analysis.invasion;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.spatialmoments.analysis.states.AnalysisTables;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;

/**
 * What invades at the end of a run.
 *
 * @param stages its species, with that of the founders first
 * @param from the species whose members become the founders; none if they are scattered at random
 * @param duration how long their families are followed
 */
public record Invader(List<Integer> stages, OptionalInt from, double duration) {
    int founder() {
        return stages.get(0);
    }

    boolean includes(int species) {
        return stages.contains(species);
    }

    /** The result, from the descendants alive for each founder, and the standard error of that. */
    Solution growth(Problem problem, double offspring, double error, List<String> warnings, String note) {
        var table = new Table(AnalysisTables.INVASION);
        boolean isKnown = offspring > 0;
        table.add(
                List.of(problem.species().get(founder()).name()),
                isKnown ? Math.log(offspring) / duration : Double.NaN,
                isKnown ? error / offspring / duration : Double.NaN);
        return new Solution(List.of(table), Optional.empty(), warnings, note);
    }
}
