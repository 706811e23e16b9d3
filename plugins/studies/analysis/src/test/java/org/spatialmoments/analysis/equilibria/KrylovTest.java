package org.spatialmoments.analysis.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KrylovTest {
    private static final int SIZE = 60;

    @Test
    void aSecondSystemLikeTheFirstTakesFewProducts() {
        var products = new int[1];
        DoubleFunction<UnaryOperator<double[]>> diffusion = decay -> vector -> {
            products[0]++;
            return IntStream.range(0, SIZE)
                    .mapToDouble(i -> (i > 0 ? vector[i - 1] : 0)
                            + (i < SIZE - 1 ? 0.8 * vector[i + 1] : 0)
                            - (1.8 + decay) * vector[i])
                    .toArray();
        };
        double[] target = new SplittableRandom(1).doubles(SIZE).toArray();
        var krylov = new Krylov();
        krylov.solve(diffusion.apply(0.01), target, 1e-8).orElseThrow();
        int first = products[0];
        double[] solution = krylov.solve(diffusion.apply(0.0101), target, 1e-6).orElseThrow();
        assertThat(products[0] - first).isLessThan(first / 5);
        assertThat(diffusion.apply(0.0101).apply(solution)).containsExactly(target, within(1e-5));
    }

    /** Each residual is at right angles to its own image, so plain conjugate residuals would never move. */
    @Test
    void aRotationIsSolved() {
        assertThat(new Krylov()
                        .solve(vector -> new double[] {-vector[1], vector[0]}, new double[] {2, 3}, 1e-9)
                        .orElseThrow())
                .containsExactly(new double[] {3, -2}, within(1e-9));
    }
}
