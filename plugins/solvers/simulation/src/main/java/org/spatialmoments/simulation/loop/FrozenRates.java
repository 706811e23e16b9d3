package org.spatialmoments.simulation.loop;

import java.util.Arrays;
import java.util.stream.Stream;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.cells.Index;
import org.spatialmoments.simulation.sampling.Bits;

/** Upper bounds of the rates for one {@link Batch}: an entry for each channel and rank, with room for the layer to grow. */
final class FrozenRates {
    private static final int MOST_ENTRIES = 256;
    private static final int GUIDE_BITS = 8;
    // Shares of the total rate are fractions of 2^62.
    private static final double WHOLE = 0x1p62;

    /** One layer of one channel, as it stood. */
    private static final class Entry {
        int channel;
        int rank;
        int chances;
        int room;
        double rate;
        long upTo;
    }

    private final Entry[] entries =
            Stream.generate(Entry::new).limit(MOST_ENTRIES).toArray(Entry[]::new);
    // A guide table (Chen and Asau 1974) finds an entry in about one step.
    private final int[] guide = new int[1 << GUIDE_BITS];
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
                entry.channel = c;
                entry.rank = rank;
                entry.chances = channel.chances(rank);
                entry.room = index.size(rank) + (channel.isOpen() ? margin : 0);
                entry.rate = channel.rateOfOne() * entry.chances * entry.room;
                total += entry.rate;
            }
        }
        if (!(total < mostWaste * exact)) {
            return false;
        }
        double sum = 0;
        int guided = 0;
        for (int at = 0; at < count; at++) {
            sum += entries[at].rate;
            entries[at].upTo = (long) (sum / total * WHOLE);
            int reached = (int) ((entries[at].upTo - 1) >> (62 - GUIDE_BITS)) + 1;
            Arrays.fill(guide, guided, reached, at);
            guided = reached;
        }
        return true;
    }

    double total() {
        return total;
    }

    /** Draws a step into its channel's next slot, and returns that. */
    int draw(RandomStream random, Steps steps, int[] nextSlots) {
        long share = random.nextLong() >>> 2;
        int at = guide[(int) (share >>> (62 - GUIDE_BITS))];
        while (share >= entries[at].upTo) {
            at++;
        }
        Entry entry = entries[at];
        int slot = nextSlots[entry.channel]++;
        long word = random.nextLong();
        steps.rank[slot] = entry.rank;
        steps.place[slot] = Bits.belowFromHigh(word, entry.room);
        steps.proposal[slot] = Bits.belowFromLow(word, entry.chances);
        return slot;
    }
}
