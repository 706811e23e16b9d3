package org.spatialmoments.simulation;

/** Upper bounds of the rates for one {@link Batch}: an entry for each channel and rank, with room for the layer to grow. */
final class FrozenRates {
    private static final int MOST_ENTRIES = 256;
    private static final int GUIDES = 256;
    private static final long[] NOBODY = new long[4];

    private final Channel[] channels = new Channel[MOST_ENTRIES];
    private final long[][] layers = new long[MOST_ENTRIES][];
    private final int[] ranks = new int[MOST_ENTRIES];
    private final int[] sizes = new int[MOST_ENTRIES];
    private final int[] held = new int[MOST_ENTRIES];
    private final int[] strides = new int[MOST_ENTRIES];
    private final int[] proposes = new int[MOST_ENTRIES];
    private final double[] cumulative = new double[MOST_ENTRIES];
    private final byte[] guide = new byte[GUIDES];
    private double total;

    /** Takes the bounds from the present state, and returns whether they are few and tight enough to pay. */
    boolean freeze(Channel[] all) {
        int count = 0;
        double exact = 0;
        total = 0;
        for (Channel channel : all) {
            exact += channel.rate();
            Population drawn = channel.drawn;
            for (int rank = 0; rank < (drawn == null ? 1 : drawn.depth()); rank++) {
                if (count == MOST_ENTRIES) {
                    return false;
                }
                channels[count] = channel;
                layers[count] = drawn == null ? NOBODY : drawn.layer(rank);
                ranks[count] = rank;
                sizes[count] = drawn == null ? 1 : drawn.size(rank);
                held[count] = channel.held(rank);
                strides[count] = drawn == null ? 0 : drawn.stride();
                proposes[count] = channel.proposer == null ? 0 : 1;
                total += channel.ticketRate() * held[count] * (drawn == null ? 1 : room(count));
                cumulative[count++] = total;
            }
        }
        if (!(total < 1.3 * exact)) {
            return false;
        }
        int entry = 0;
        for (int slot = 0; slot < GUIDES; slot++) {
            while (cumulative[entry] <= total * slot / GUIDES) {
                entry++;
            }
            guide[slot] = (byte) entry;
        }
        return true;
    }

    double total() {
        return total;
    }

    /** The entry that a number from 0 to below 1 falls on. */
    int draw(double share) {
        int entry = guide[(int) (share * GUIDES)] & 0xFF;
        while (share * total >= cumulative[entry]) {
            entry++;
        }
        return entry;
    }

    Channel channel(int entry) {
        return channels[entry];
    }

    int rank(int entry) {
        return ranks[entry];
    }

    long[] layer(int entry) {
        return layers[entry];
    }

    /** The most individuals that the entry's layer can come to hold. */
    int room(int entry) {
        return sizes[entry] + Batch.STEPS;
    }

    int held(int entry) {
        return held[entry];
    }

    /** 1 for a contact, and else 0. */
    int proposes(int entry) {
        return proposes[entry];
    }

    /** Where the coordinates of an individual begin; those of the last, for a place that is still empty. */
    int place(int entry, int index) {
        return Math.min(index, sizes[entry] - 1) * strides[entry];
    }

    /** Whether a place is too far from the end of its layer to be vacated by removals in other cells. */
    boolean isSteady(int entry, int index) {
        return index < sizes[entry] - Batch.STEPS;
    }
}
