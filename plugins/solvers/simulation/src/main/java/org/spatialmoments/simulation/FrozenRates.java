package org.spatialmoments.simulation;

import java.util.stream.Stream;

/** Upper bounds of the rates for one {@link Batch}: an entry for each channel and rank, with room for the layer to grow. */
final class FrozenRates {
    private static final int MOST_ENTRIES = 256;
    private static final int GUIDES = 128;
    private static final long[] NOBODY = new long[4];

    /** One layer of one channel, as it stood. */
    static final class Entry {
        Channel channel;
        int channelIndex;
        long[] layer;
        int rank;
        int held;
        private int size;
        private int stride;
        private double upTo;

        /** The most individuals that the layer can come to hold. */
        int room() {
            return size + Batch.STEPS;
        }

        /** Where the coordinates of an individual begin; those of the last, for a place that is still empty. */
        int place(int index) {
            return Math.min(index, size - 1) * stride;
        }

        /** Whether a place is too far from the end of the layer to be vacated by removals in other cells. */
        boolean isSteady(int index) {
            return index < size - Batch.STEPS;
        }
    }

    private final Entry[] entries =
            Stream.generate(Entry::new).limit(MOST_ENTRIES).toArray(Entry[]::new);
    private final int[] guide = new int[GUIDES];
    private double total;

    /** Takes the bounds from the present state, and returns whether they are few and tight enough to pay. */
    boolean freeze(Channel[] channels) {
        int count = 0;
        double exact = 0;
        total = 0;
        for (int c = 0; c < channels.length; c++) {
            Channel channel = channels[c];
            exact += channel.rate();
            Population drawn = channel.drawn;
            for (int rank = 0; rank < (drawn == null ? 1 : drawn.depth()); rank++) {
                if (count == MOST_ENTRIES) {
                    return false;
                }
                Entry entry = entries[count++];
                entry.channel = channel;
                entry.channelIndex = c;
                entry.layer = drawn == null ? NOBODY : drawn.layer(rank);
                entry.rank = rank;
                entry.size = drawn == null ? 1 : drawn.size(rank);
                entry.held = channel.held(rank);
                entry.stride = drawn == null ? 0 : drawn.stride();
                total += channel.ticketRate() * entry.held * (drawn == null ? 1 : entry.room());
                entry.upTo = total;
            }
        }
        if (!(total < 1.3 * exact)) {
            return false;
        }
        int at = 0;
        for (int slot = 0; slot < GUIDES; slot++) {
            while (entries[at].upTo <= total * slot / GUIDES) {
                at++;
            }
            guide[slot] = at;
        }
        return true;
    }

    double total() {
        return total;
    }

    /** The entry that a number from 0 to below 1 falls on. */
    Entry draw(double share) {
        int at = guide[(int) (share * GUIDES)];
        while (share * total >= entries[at].upTo) {
            at++;
        }
        return entries[at];
    }
}
