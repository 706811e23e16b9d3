package org.spatialmoments.simulation.slabs;

/**
 * A chance of a proposal, packed in a long. From the top come the rank at which it looks, the proposer's place in its run, and the
 * proposer's key. Once it has come up, it has an entry of the {@link LookTable} in place of the key.
 */
final class Chance {
    private static final int RANK_SHIFT = Grid.KEY_BITS + Workspace.RUN_BITS;
    private static final long KEY_MASK = (1L << Grid.KEY_BITS) - 1;

    static final long ONE_RANK = 1L << RANK_SHIFT;

    private Chance() {}

    static int rank(long chance) {
        return (int) (chance >>> RANK_SHIFT);
    }

    static long atRank(long chance, int rank) {
        return (chance & (ONE_RANK - 1)) | rank * ONE_RANK;
    }

    static int place(long chance) {
        return (int) (chance >>> Grid.KEY_BITS) & (Workspace.RUN - 1);
    }

    /** For one with no place yet, that of a proposer who is somewhere among all the sorted. */
    static long placed(long chance, int at) {
        return chance | (long) (at & (Workspace.RUN - 1)) << Grid.KEY_BITS;
    }

    static int entry(long chance) {
        return (int) (chance & KEY_MASK);
    }

    static long withEntry(long chance, int entry) {
        return (chance & ~KEY_MASK) | entry;
    }
}
