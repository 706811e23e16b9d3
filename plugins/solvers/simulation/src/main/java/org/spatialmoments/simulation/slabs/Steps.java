package org.spatialmoments.simulation.slabs;

import java.util.Arrays;
import org.spatialmoments.simulation.sampling.Bits;
import org.spatialmoments.simulation.sampling.RandomWords;

/** The steps of a slab, in no order. Each is one long: the handles of two potential individuals, and the number of its outcome. */
final class Steps {
    private static final int HANDLE_BITS = (Long.SIZE - Outcomes.BITS) / 2;
    static final int MOST_HANDLES = 1 << HANDLE_BITS;

    long[] list = new long[0];
    int count;

    static long of(int first, int second, int outcome) {
        return (long) outcome << (2 * HANDLE_BITS) | (long) second << HANDLE_BITS | first;
    }

    static int first(long step) {
        return (int) step & (MOST_HANDLES - 1);
    }

    static int second(long step) {
        return (int) (step >>> HANDLE_BITS) & (MOST_HANDLES - 1);
    }

    static int outcome(long step) {
        return (int) (step >>> (2 * HANDLE_BITS));
    }

    /** Makes room for so many more. */
    void reserve(int more) {
        if (count + more > list.length) {
            list = Arrays.copyOf(list, count + more + count / 4 + 256);
        }
    }

    void add(long step) {
        reserve(1);
        list[count++] = step;
    }

    /** Fisher and Yates's. */
    void shuffle(RandomWords words) {
        for (int from = 0; from < count; from += RandomWords.MOST) {
            int to = Math.min(count, from + RandomWords.MOST);
            shuffleIn(list, from, to, words.words, words.take(to - from) - from);
        }
    }

    private static void shuffleIn(long[] list, int from, int to, long[] words, int offset) {
        for (int at = from; at < to; at++) {
            int other = Bits.belowFromHigh(words[offset + at], at + 1);
            long step = list[at];
            list[at] = list[other];
            list[other] = step;
        }
    }
}
