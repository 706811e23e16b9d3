package org.spatialmoments.simulation;

import java.util.stream.Stream;

/** Upper bounds of the rates for one {@link Batch}: an entry for each channel and rank, with room for the layer to grow. */
final class FrozenRates {
    private static final int MOST_ENTRIES = 256;
    private static final int GUIDES = 256;

    /** One layer of one channel, as it stood. */
    static final class Entry {
        Channel channel;
        int channelNumber;
        long[] layer;
        int rank;
        int chances;
        private int size;
        private int margin;
        private int stride;
        private double from;
        private double upTo;
        private double placesPerRate;

        /** The most individuals that the layer can come to hold. */
        int room() {
            return size + margin;
        }

        /** Whether a place is too far from the end of the layer to be vacated by removals in other buckets. */
        boolean isSteady(int place) {
            return place < size - margin;
        }
    }

    private final Entry[] entries =
            Stream.generate(Entry::new).limit(MOST_ENTRIES).toArray(Entry[]::new);
    // A guide table (Chen and Asau 1974) finds an entry in about one step.
    private final int[] guide = new int[GUIDES];
    private final int margin;
    private double total;

    /** For batches that end once a layer has grown or shrunk by more than a margin. */
    FrozenRates(int margin) {
        this.margin = margin;
    }

    /** Takes the bounds from the present state, and returns whether they are few, and under a multiple of the true rate. */
    boolean freeze(Channel[] channels, double mostWaste) {
        int count = 0;
        double exact = 0;
        total = 0;
        for (int c = 0; c < channels.length; c++) {
            Channel channel = channels[c];
            exact += channel.rate();
            Index index = channel.index;
            for (int rank = 0; rank < index.depth(); rank++) {
                if (count == MOST_ENTRIES) {
                    return false;
                }
                Entry entry = entries[count++];
                entry.channel = channel;
                entry.channelNumber = c;
                entry.layer = index.layer(rank);
                entry.rank = rank;
                entry.size = index.size(rank);
                entry.margin = channel.isOpen() ? margin : 0;
                entry.chances = channel.chances(rank);
                entry.stride = index.stride;
                entry.from = total;
                entry.placesPerRate = 1 / (channel.rateOfOne() * entry.chances);
                total += channel.rateOfOne() * entry.chances * entry.room();
                entry.upTo = total;
            }
        }
        if (!(total < mostWaste * exact)) {
            return false;
        }
        int at = 0;
        for (int slot = 0; slot < GUIDES; slot++) {
            while (entries[at].upTo <= total * (slot / (double) GUIDES)) {
                at++;
            }
            guide[slot] = at;
        }
        return true;
    }

    double total() {
        return total;
    }

    /** Sets the step that a number from 0 to below 1 falls on. Its leading digits give the entry, the next the place, and the rest the look. */
    Entry draw(double share, Step step) {
        double position = share * total;
        int at = guide[(int) (share * GUIDES)];
        while (position >= entries[at].upTo) {
            at++;
        }
        Entry entry = entries[at];
        double places = (position - entry.from) * entry.placesPerRate;
        int place = (int) places;
        step.entry = entry;
        step.place = place;
        step.at = Math.min(place, entry.size - 1) * entry.stride;
        step.look = (int) ((places - place) * entry.chances);
        step.screenedOut = false;
        return entry;
    }
}
