package org.spatialmoments.simulation.loop;

import org.spatialmoments.simulation.cells.Index;
import org.spatialmoments.simulation.rules.Effects;

/**
 * The random choices of the steps of a {@link Batch}, and what screening found, by slot. Each channel has a run of slots of
 * its own, so that its passes over them are plain loops.
 */
final class Steps {
    /** Screening says nothing of the step. */
    static final byte UNKNOWN = 0;
    /** It comes to nothing, unless one of its two buckets changes first. */
    static final byte FAILS = 1;
    /** On the same condition, its {@link #effects} follow. */
    static final byte SUCCEEDS = 2;

    final int[] rank;
    final int[] place;
    /** Which of the individual's proposals came up. */
    final int[] proposal;
    /** The random word that chooses a reaction; or the cell to look at, and the height that its bound is held to. */
    final long[] choice;
    /** The random word that chooses the species to look for, in cells by species. */
    final long[] partnerChoice;

    /** A copy of the individual as the batch began; of the layer's last one, for a place that was still empty. */
    final long[] own;

    final int[] ownBucket;
    final int[] seenBucket;
    final byte[] verdict;
    final Effects[] effects;

    Steps(int slots, int stride) {
        rank = new int[slots];
        place = new int[slots];
        proposal = new int[slots];
        choice = new long[slots];
        partnerChoice = new long[slots];
        own = new long[slots * stride];
        ownBucket = new int[slots];
        seenBucket = new int[slots];
        verdict = new byte[slots];
        effects = new Effects[slots];
    }

    /** Copies the individuals of some slots. The loop does nothing else, so that many loads are under way at once. */
    void gather(Index index, int from, int to) {
        int stride = index.stride;
        for (int slot = from; slot < to; slot++) {
            int at = (int) Math.min(place[slot], index.size(rank[slot]) - 1L) * stride;
            index.individuals.copy(index.layer(rank[slot]), at, own, slot * stride);
        }
    }
}
