package org.spatialmoments.simulation.sampling;

import java.util.random.RandomGenerator;
import java.util.stream.LongStream;

/**
 * Random words made many at once, which the compiler does with vector instructions. Each lot is a run of SplitMix64 (Steele, Lea and
 * Flood 2014) from a new seed: a counter, mixed by Stafford's thirteenth function.
 */
public final class RandomWords implements RandomGenerator {
    /** The most that can be taken at once. */
    public static final int MOST = 1024;

    private static final int LOT = 2 * MOST;
    private static final long[] COUNTER =
            LongStream.range(0, LOT).map(i -> i * 0x9e3779b97f4a7c15L).toArray();

    public final long[] words = new long[LOT];

    private final RandomGenerator seeds;
    private int next = LOT;

    public RandomWords(RandomGenerator seeds) {
        this.seeds = seeds;
    }

    /** Where so many unused {@link #words} start. They stay there until any more are asked for. */
    public int take(int count) {
        if (next + count > LOT) {
            fill(words, seeds.nextLong(), next);
            next = 0;
        }
        next += count;
        return next - count;
    }

    private static void fill(long[] words, long seed, int count) {
        for (int i = 0; i < count; i++) {
            long z = seed + COUNTER[i];
            z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
            z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
            words[i] = z ^ (z >>> 31);
        }
    }

    @Override
    public long nextLong() {
        return words[take(1)];
    }

    @Override
    public double nextDouble() {
        return Bits.uniform(nextLong());
    }
}
