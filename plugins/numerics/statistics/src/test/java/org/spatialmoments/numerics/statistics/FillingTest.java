package org.spatialmoments.numerics.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Window;

class FillingTest {
    private static final Window TORUS = Window.torus(2, 100);

    private final Random random = new Random(1);

    private double[] points(int count, BiPredicate<Double, Double> isKept) {
        return Stream.generate(() -> TORUS.scatter(1, random))
                .filter(place -> isKept.test(place[0], place[1]))
                .limit(count)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static int[] uneven(double[] points) {
        return new Filling(TORUS, points).unevenAxes().toArray();
    }

    @Test
    void aPatchIsUnevenAlongBothAxesWhereverItLies() {
        assertThat(uneven(points(30, (x, y) -> Math.hypot(x - 50, y - 50) < 5))).containsExactly(0, 1);
        assertThat(uneven(points(200, (x, y) -> Math.abs(x - 50) > 45 && Math.abs(y - 50) > 45)))
                .containsExactly(0, 1);
        assertThat(uneven(points(500, (x, y) -> Math.abs(x - y) < 10))).containsExactly(0, 1);
        assertThat(uneven(points(2000, (x, y) -> Math.hypot(x - 50, y - 50) > 30)))
                .containsExactly(0, 1);
        assertThat(uneven(points(1, (x, y) -> true))).containsExactly(0, 1);
    }

    @Test
    void aStripAMarginAndASlopeAreUnevenAlongOneAxis() {
        assertThat(uneven(points(200, (x, y) -> y < 10))).containsExactly(1);
        assertThat(uneven(points(2000, (x, y) -> x < 92))).containsExactly(0);
        assertThat(uneven(points(2000, (x, y) -> 100 * random.nextDouble() < x)))
                .containsExactly(0);
    }

    @Test
    void randomPointsAndEmptyGroundFillTheSpace() {
        assertThat(uneven(new double[0])).isEmpty();
        assertThat(IntStream.range(0, 300)
                        .filter(trial -> uneven(points(10 + trial, (x, y) -> true)).length > 0)
                        .count())
                .isLessThan(3);
    }

    @Test
    void clustersAllOverItMostlyDoToo() {
        long flagged = IntStream.range(0, 100)
                .filter(trial -> {
                    double[] centres = TORUS.scatter(80, random);
                    return uneven(IntStream.range(0, 10 * centres.length)
                                            .mapToDouble(at ->
                                                    (centres[at % centres.length] + 100 + 1.5 * random.nextGaussian())
                                                            % 100)
                                            .toArray())
                                    .length
                            > 0;
                })
                .count();
        assertThat(flagged).isLessThan(8);
    }
}
