package org.spatialmoments.numerics.statistics;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.spatialmoments.api.Parameter;

/** Random numbers that depend on a seed and an index alone, whatever the thread, machine or Java version. */
public final class RandomStream implements RandomGenerator {
    /** The usual seed parameter. */
    public static final Parameter<Long> SEED = Parameter.whole(
                    "seed", "fixes the random numbers", Long.MIN_VALUE, Long.MAX_VALUE)
            .orElse(1L);

    private static final double LEAST_FOR_REJECTION = 10;
    private static final double[] LOG_FACTORIALS = new double[512];

    static {
        for (int k = 2; k < LOG_FACTORIALS.length; k++) {
            LOG_FACTORIALS[k] = LOG_FACTORIALS[k - 1] + StrictMath.log(k);
        }
    }

    private final XoShiRo256PlusPlus bits;
    private final ZigguratSampler.Exponential exponential;
    private final ZigguratSampler.NormalizedGaussian gaussian;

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

    /**
     * A Poisson count, for a mean that differs at each call, where the library's samplers would spend more on setting up than on
     * drawing. A small one counts waiting times, and a large one is Hörmann's (1993) transformed rejection with squeeze, in his letters.
     */
    public int nextPoisson(double mean) {
        if (mean < LEAST_FOR_REJECTION) {
            int count = 0;
            for (double time = mean > 0 ? nextExponential() : 0; time < mean; time += nextExponential()) {
                count++;
            }
            return count;
        }
        double b = 0.931 + 2.53 * Math.sqrt(mean);
        double a = -0.059 + 0.02483 * b;
        while (true) {
            double u = nextDouble() - 0.5;
            double v = nextDouble();
            double us = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / us + b) * u + mean + 0.43);
            if (us >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) {
                return (int) k;
            }
            if (k >= 0
                    && (us >= 0.013 || v <= us)
                    && Math.log(v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (us * us) + b))
                            <= k * Math.log(mean) - mean - logFactorial(k)) {
                return (int) k;
            }
        }
    }

    private static double logFactorial(double k) {
        return k < LOG_FACTORIALS.length ? LOG_FACTORIALS[(int) k] : Gamma.logGamma(k + 1);
    }

    /** A whole number from 0 to below the bound, uniform to within bound / 2^63. */
    public long below(long bound) {
        return Math.multiplyHigh(bits.next() >>> 1, bound << 1);
    }
}
