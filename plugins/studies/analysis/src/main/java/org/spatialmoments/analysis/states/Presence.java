package org.spatialmoments.analysis.states;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Problem;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.reactions.Trigger;

/** Finds which species a model can ever have. */
public final class Presence {
    private Presence() {}

    /** Those of the start, and all that they or immigration give rise to. */
    public static BitSet of(Problem problem) {
        var present = new BitSet();
        IntStream.range(0, problem.species().size())
                .filter(i -> problem.start().density(i) > 0)
                .forEach(present::set);
        return from(present, Reactions.all(problem).toList());
    }

    /** Some species, and all that they or immigration give rise to. */
    public static BitSet from(BitSet founders, List<Reaction> reactions) {
        var present = (BitSet) founders.clone();
        for (int known = -1; known < present.cardinality(); ) {
            known = present.cardinality();
            reactions.stream()
                    .filter(reaction -> canHappen(reaction, present))
                    .forEach(reaction -> reaction.arrivals().forEach(arrival -> present.set(arrival.species())));
        }
        return present;
    }

    public static boolean canHappen(Reaction reaction, BitSet present) {
        Trigger trigger = reaction.trigger();
        return trigger.roles().stream().allMatch(role -> present.get(trigger.species(role)))
                && Stream.concat(trigger.neighbours().stream(), trigger.landing().stream())
                        .allMatch(dependence -> dependence.at(0) > 0
                                || dependence.neighbourhood().parts().stream()
                                        .anyMatch(part -> present.get(part.species())));
    }
}
