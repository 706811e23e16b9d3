package org.spatialmoments.numerics.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Window;

class NeighboursTest {
    @Property(tries = 150, seed = "1")
    void theSearchEqualsBruteForceUnderAnyTranslationOfTheTorus(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 3) int dimensions,
            @ForAll @DoubleRange(min = 0.01, max = 1.4) double reach) {
        var random = new SplittableRandom(seed);
        double[] points = random.doubles(60L * dimensions, 0, 3).toArray();
        double[] shift = random.doubles(dimensions, 0, 3).toArray();
        double[] moved = IntStream.range(0, points.length)
                .mapToDouble(i -> (points[i] + shift[i % dimensions]) % 3)
                .toArray();
        var neighbours = new Neighbours(Window.torus(dimensions, 3), moved, reach);
        for (int point = 0; point < 60; point++) {
            int centre = point;
            int[] expected = IntStream.range(0, 60)
                    .filter(other -> IntStream.range(0, dimensions)
                                    .mapToDouble(axis -> Math.pow(
                                            Math.IEEEremainder(
                                                    points[other * dimensions + axis]
                                                            - points[centre * dimensions + axis],
                                                    3),
                                            2))
                                    .sum()
                            <= reach * reach)
                    .toArray();
            assertThat(IntStream.range(0, neighbours.around(moved, point))
                            .map(neighbours::point)
                            .sorted()
                            .toArray())
                    .isEqualTo(expected);
        }
    }

    @Test
    void edgeWeightsAreThoseOfTheGeometry() {
        var box = Window.box(new double[] {0, 0}, new double[] {4, 2});
        double[] onEdge = {2, 0};
        double[] inCorner = {0, 0};
        double[] other = {2, 1};
        assertThat(Correction.TRANSLATION.pairsWithin(box, inCorner, other, new double[] {3})[0])
                .isCloseTo(8 / 2.0, within(1e-12));
        assertThat(Correction.ISOTROPIC.pairsWithin(box, onEdge, other, new double[] {3})[0])
                .isCloseTo(2, within(1e-12));
        assertThat(Correction.ISOTROPIC.pairsWithin(box, inCorner, new double[] {1, 1}, new double[] {3})[0])
                .isCloseTo(4, within(1e-12));
        assertThat(Correction.PERIODIC.pairsWithin(
                        box, new double[] {0.1, 1}, new double[] {3.9, 1}, new double[] {0.1, 0.3}))
                .containsExactly(0, 1);
    }

    /** The patch lies across the torus's corner, and far more cells would span it than its table has. */
    @Property(tries = 30, seed = "2")
    void inAPatchItFindsEachPairOnce(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int dimensions) {
        double[] points =
                new SplittableRandom(seed).doubles(400L * dimensions, -2, 2).toArray();
        double[] wrapped = Arrays.stream(points).map(x -> (x + 1000) % 1000).toArray();
        var neighbours = new Neighbours(Window.torus(dimensions, 1000), wrapped, 0.4);
        long expected = IntStream.range(0, 400 * 400)
                .filter(pair -> pair / 400 < pair % 400
                        && IntStream.range(0, dimensions)
                                        .mapToDouble(axis -> Math.pow(
                                                points[pair / 400 * dimensions + axis]
                                                        - points[pair % 400 * dimensions + axis],
                                                2))
                                        .sum()
                                <= 0.16)
                .count();
        assertThat(IntStream.range(0, 400)
                        .map(point -> neighbours.ahead(wrapped, point))
                        .sum())
                .isEqualTo(expected);
        assertThat(IntStream.range(0, 400)
                        .map(point -> neighbours.around(wrapped, point))
                        .sum())
                .isEqualTo(2 * expected + 400);
    }
}
