package org.spatialmoments.simulation.pairs;

import java.util.List;
import java.util.stream.Stream;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Window;
import org.spatialmoments.simulation.cells.Cells;
import org.spatialmoments.simulation.cells.Occupancy;
import org.spatialmoments.simulation.rules.Interaction;

/** Which member of a pair looks for the other. Each way offers every pair exactly once, so any is exact. */
public enum Seeking {
    /** The one of higher rank, which then need only look at the lower ranks of the other's bucket: a local bound. Between equals, the subject. */
    BY_RANK,
    /** The subject, which looks at every rank. That pays when subjects are rare. */
    BY_SUBJECT,
    /** The actor, which pays when actors are rare. */
    BY_ACTOR;

    /** The chances of a proposal, among all who seek. */
    public double chances(Occupancy subjects, Occupancy actors) {
        return switch (this) {
            case BY_RANK -> (double) subjects.rankSum() + subjects.count() + actors.rankSum();
            case BY_SUBJECT -> (double) subjects.count() * actors.depth();
            case BY_ACTOR -> (double) actors.count() * subjects.depth();
        };
    }

    /** The proposals that together offer each pair of an interaction once. */
    public List<PairProposals> proposals(Interaction interaction, Cells cells, Window window) {
        boolean symmetric =
                interaction.guild(Role.SUBJECT) == interaction.guild(Role.ACTOR) && interaction.isIsotropic();
        Stream<PairProposals.Part> parts = switch (this) {
            case BY_RANK ->
                symmetric
                        ? Stream.of(PairProposals.Part.EITHER)
                        : Stream.of(PairProposals.Part.SUBJECT, PairProposals.Part.ACTOR);
            case BY_SUBJECT -> Stream.of(PairProposals.Part.SUBJECT);
            case BY_ACTOR -> Stream.of(PairProposals.Part.ACTOR);
        };
        return parts.map(part -> new PairProposals(interaction, part, this == BY_RANK, cells, window))
                .toList();
    }
}
