package org.spatialmoments.numerics.statistics;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.spatialmoments.api.Parameter;

/** Random numbers that depend on a seed and an index alone, whatever the thread, machine or Java version. */
public final class RandomStream implements RandomGenerator {
    /** The usual seed parameter. */
    public static final Parameter<Long> SEED = Parameter.whole(
                    "seed", "fixes the random numbers", Long.MIN_VALUE, Long.MAX_VALUE)
            .orElse(1L);

    private final XoShiRo256PlusPlus bits;
    private final ZigguratSampler.Exponential exponential;
    private final ZigguratSampler.NormalizedGaussian gaussian;
    // The last one used, which is mostly the next too.
    private ContinuousSampler gamma;
    private int gammaWaits;

    /** Distinct pairs of seed and index give distinct, well mixed states out of 2^256. */
    public RandomStream(long seed, long index) {
        long first = new SplitMix64(seed).nextLong();
        var rest = new SplitMix64(first ^ new SplitMix64(~index).nextLong());
        bits = new XoShiRo256PlusPlus(rest.nextLong(), first, rest.nextLong(), rest.nextLong());
        exponential = ZigguratSampler.Exponential.of(bits);
        gaussian = ZigguratSampler.NormalizedGaussian.of(bits);
    }

    /** A Poisson count. */
    public static int poisson(RandomGenerator random, double mean) {
        UniformRandomProvider source = random::nextLong;
        return mean > 0 ? PoissonSampler.of(source, mean).sample() : 0;
    }

    @Override
    public long nextLong() {
        return bits.next();
    }

    @Override
    public double nextDouble() {
        return (bits.next() >>> 11) * 0x1p-53;
    }

    @Override
    public double nextExponential() {
        return exponential.sample();
    }

    @Override
    public double nextGaussian() {
        return gaussian.sample();
    }

    /** The sum of so many waiting times of mean 1. */
    public double nextGamma(int waits) {
        if (waits != gammaWaits) {
            gamma = AhrensDieterMarsagliaTsangGammaSampler.of(bits, waits, 1);
            gammaWaits = waits;
        }
        return gamma.sample();
    }

    /** A whole number from 0 to below the bound, uniform to within bound / 2^63. */
    public long below(long bound) {
        return Math.multiplyHigh(bits.next() >>> 1, bound << 1);
    }
}
