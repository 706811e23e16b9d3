package org.spatialmoments.simulation.loop;

import java.util.ArrayList;
import java.util.List;
import org.spatialmoments.api.Window;
import org.spatialmoments.simulation.cells.Cells;
import org.spatialmoments.simulation.cells.Occupancy;
import org.spatialmoments.simulation.pairs.PairProposals;
import org.spatialmoments.simulation.pairs.Seeking;
import org.spatialmoments.simulation.rules.Interaction;

/**
 * How the event loop seeks the pairs of an interaction. One who seeks at every rank mostly finds the highest empty, since few cells are
 * full. So it may stop at some rank, and the few others of that rank or more seek it in turn.
 *
 * @param split that rank, or 0 for none
 * @param chances those of a proposal, among all who seek
 */
record Search(Seeking seeking, int split, double chances) {
    // A second channel costs something at each step.
    private static final double WORTH_SPLITTING = 0.85;

    static Search best(Occupancy subjects, Occupancy actors) {
        var best = new Search(Seeking.BY_RANK, 0, Double.POSITIVE_INFINITY);
        for (Seeking seeking : Seeking.values()) {
            double chances = seeking.chances(subjects, actors);
            best = chances < best.chances ? new Search(seeking, 0, chances) : best;
        }
        for (Search other :
                List.of(split(Seeking.BY_SUBJECT, subjects, actors), split(Seeking.BY_ACTOR, actors, subjects))) {
            best = other.chances < WORTH_SPLITTING * best.chances ? other : best;
        }
        return best;
    }

    private static Search split(Seeking seeking, Occupancy seekers, Occupancy sought) {
        var best = new Search(seeking, 0, Double.POSITIVE_INFINITY);
        double above = 0;
        for (int rank = sought.depth() - 1; rank > 0; rank--) {
            above += sought.layers()[rank];
            double chances = (double) seekers.count() * rank + above * Math.max(1, seekers.depth());
            best = chances < best.chances ? new Search(seeking, rank, chances) : best;
        }
        return best;
    }

    /** The channels that together offer each pair once. */
    List<Channel> channels(Interaction interaction, Cells cells, Window window, Population population, Events events) {
        var channels = new ArrayList<Channel>();
        for (PairProposals proposals : seeking.proposals(interaction, cells, window)) {
            channels.add(new PairChannel(proposals, split, 0, population, events));
        }
        if (split > 0) {
            Seeking reverse = seeking == Seeking.BY_ACTOR ? Seeking.BY_SUBJECT : Seeking.BY_ACTOR;
            channels.add(new PairChannel(
                    reverse.proposals(interaction, cells, window).get(0), 0, split, population, events));
        }
        return channels;
    }
}
