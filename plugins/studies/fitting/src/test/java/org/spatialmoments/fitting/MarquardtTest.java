package org.spatialmoments.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class MarquardtTest {
    /** Rosenbrock's valley, least at (1, 1), with x and y from −2 to an upper bound. Its left edge is bad. */
    private static Marquardt.Found rosenbrock(double upper) {
        return Marquardt.minimise(
                        point -> {
                            double x = -2 + point[0] * (upper + 2);
                            double y = -2 + point[1] * 4;
                            return x < -1.5 ? Optional.empty() : Optional.of(new double[] {10 * (y - x * x), 1 - x});
                        },
                        new double[] {0, 1},
                        false)
                .orElseThrow();
    }

    @Test
    void itFindsTheLeastPointFromABadStart() {
        assertThat(rosenbrock(2).point()).containsExactly(new double[] {0.75, 0.75}, within(1e-3));
        assertThat(rosenbrock(2).converged()).isTrue();
    }

    /** With x at most 0.5, the floor of the valley is at y = 0.25. */
    @Test
    void itSlidesAlongABound() {
        assertThat(rosenbrock(0.5).point()).containsExactly(new double[] {1, 0.5625}, within(1e-3));
    }

    @Test
    void itFindsNothingWhereAllIsBad() {
        assertThat(Marquardt.minimise(point -> Optional.empty(), new double[] {0.5}, true))
                .isEmpty();
    }

    /** The criterion falls all the way to a wall of bad points, where the trust region shrinks to nothing. */
    @Test
    void aDescentThatStallsOnASlopeHasNotConverged() {
        var found = Marquardt.minimise(
                        point -> point[0] > 0.5
                                ? Optional.empty()
                                : Optional.of(new double[] {point[0] - 0.9, point[1] - 0.3}),
                        new double[] {0.1, 0.8},
                        false)
                .orElseThrow();
        assertThat(found.converged()).isFalse();
    }
}
