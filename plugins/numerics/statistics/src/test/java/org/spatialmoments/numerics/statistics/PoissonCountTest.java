package org.spatialmoments.numerics.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoissonCountTest {
    /** Jittered within their steps of Commons Math's distribution function, the counts are uniform. */
    @ParameterizedTest
    @ValueSource(doubles = {0.03, 2.5, 9.99, 10, 37.2, 600, 1e6})
    void countsHaveThePoissonDistribution(double mean) {
        var random = new RandomStream(1, 0);
        var exact = new PoissonDistribution(mean);
        var below = new HashMap<Integer, Double>();
        long[] bins = new long[50];
        for (int draw = 0; draw < 400_000; draw++) {
            int count = random.nextPoisson(mean);
            double from = below.computeIfAbsent(count - 1, exact::cumulativeProbability);
            double to = below.computeIfAbsent(count, exact::cumulativeProbability);
            bins[(int) (bins.length * (from + (to - from) * random.nextDouble()))]++;
        }
        double[] even = DoubleStream.generate(() -> 1).limit(bins.length).toArray();
        assertThat(new ChiSquareTest().chiSquareTest(even, bins)).isGreaterThan(1e-3);
    }

    @Test
    void aMeanOfZeroGivesNone() {
        assertThat(new RandomStream(1, 0).nextPoisson(0)).isZero();
    }
}
