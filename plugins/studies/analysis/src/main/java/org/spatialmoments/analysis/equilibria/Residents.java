package org.spatialmoments.analysis.equilibria;

import java.util.BitSet;
import java.util.List;
import org.spatialmoments.analysis.states.Presence;
import org.spatialmoments.api.Problem;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;

/** The species that can be present anywhere along an axis, and what their reactions conserve. */
record Residents(BitSet present, Conservation overall, Conservation inPlace) {
    /** @param models a problem with a phase for each model that counts */
    static Residents of(BitSet present, Problem models) {
        List<Reaction> possible = Reactions.all(models)
                .filter(reaction -> Presence.canHappen(reaction, present))
                .toList();
        int species = models.species().size();
        return new Residents(
                present,
                Conservation.overall(possible, present, species),
                Conservation.inPlace(possible, present, species));
    }

    int count() {
        return present.cardinality();
    }
}
