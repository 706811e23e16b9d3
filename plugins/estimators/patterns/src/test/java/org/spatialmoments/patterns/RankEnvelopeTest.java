package org.spatialmoments.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RankEnvelopeTest {
    /** The sorted ranks are (1, 2), (1, 1), (2, 2) and (1, 2). */
    @Test
    void curvesAreOrderedByTheirSortedRanksAndTiesCountAgainstRejection() {
        List<double[]> curves =
                List.of(new double[] {1, 2}, new double[] {4, 1}, new double[] {2, 3}, new double[] {3, 4});
        assertThat(RankEnvelope.of(curves).p()).isEqualTo(0.75);
    }

    /** Among exchangeable curves the test is exact. */
    @Test
    void oneInTwentyRandomWalksIsRejectedAndOnlySuchLeaveTheEnvelope() {
        var random = new Random(1);
        int rejected = 0;
        for (int trial = 0; trial < 2000; trial++) {
            List<double[]> curves = Stream.generate(() -> {
                        double[] walk = random.doubles(10, -1, 1).toArray();
                        Arrays.parallelPrefix(walk, Double::sum);
                        return walk;
                    })
                    .limit(100)
                    .toList();
            RankEnvelope test = RankEnvelope.of(curves);
            boolean leaves = IntStream.range(0, 10)
                    .anyMatch(at -> curves.get(0)[at] < test.low()[at] || curves.get(0)[at] > test.high()[at]);
            assertThat(leaves).isEqualTo(test.p() <= 0.05);
            rejected += leaves ? 1 : 0;
        }
        assertThat(rejected / 2000.0).isCloseTo(0.05, within(3 * 0.0049));
    }
}
