package org.spatialmoments.numerics.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spatialmoments.api.Outline;
import org.spatialmoments.api.Window;

class CircleSharesTest {
    /** An L of two overlapping rectangles, with a square hole. One ring runs each way. */
    private record Ell() implements Outline {
        @Override
        public List<double[]> rings() {
            return List.of(
                    new double[] {0, 0, 0, 10, 4, 10, 4, 4, 10, 4, 10, 0, 0, 0},
                    new double[] {1, 1, 1, 2, 2, 2, 2, 1, 1, 1});
        }

        @Override
        public boolean contains(double x, double y) {
            return Math.min(x, y) >= 0
                    && Math.min(x, y) <= 4
                    && Math.max(x, y) <= 10
                    && !(Math.min(x, y) > 1 && Math.max(x, y) < 2);
        }

        @Override
        public boolean meets(Window box) {
            throw new AssertionError("not needed");
        }

        @Override
        public double areaWithin(Window box) {
            return 63;
        }

        @Override
        public double overlap(double x, double y) {
            throw new AssertionError("not needed");
        }
    }

    /** The centres are inside, on an edge, and in an inner and an outer corner. Some circles pass through corners. */
    @ParameterizedTest
    @CsvSource({"3, 3", "0.5, 8.2", "0, 5", "4, 4", "10, 0", "1, 0"})
    void aCircleIsInsideAsMuchAsItsPointsAre(double x, double y) {
        var circles = new CircleShares(Window.torus(2, 10).within(new Ell()));
        circles.centreOn(new double[] {x, y}, 0, 20);
        for (double radius : new double[] {0.3, 1, 2.5, 4, 5, 8.5, 19}) {
            double counted = IntStream.range(0, 20_000)
                            .mapToDouble(step -> 2 * Math.PI * (step + 0.5) / 20_000)
                            .filter(angle ->
                                    new Ell().contains(x + radius * Math.cos(angle), y + radius * Math.sin(angle)))
                            .count()
                    / 20_000.0;
            assertThat(circles.insideAtAnyRadius(radius))
                    .as("radius %s", radius)
                    .isCloseTo(counted, within(5e-4));
        }
    }
}
