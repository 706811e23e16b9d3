package org.spatialmoments.simulation.crowding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Window;

class WrappedKernelTest {
    private static Window torus(int dimensions) {
        return Window.box(new double[dimensions], Arrays.copyOf(new double[] {4, 5, 3}, dimensions))
                .joined();
    }

    /** By Poisson's summation, a wrapped Gaussian is a product of series of cosines. */
    @ParameterizedTest
    @CsvSource({"1, 0.4", "2, 1", "2, 9", "3, 1.3"})
    void aGaussianIsItsThetaFunction(int dimensions, double sigma) {
        Window torus = torus(dimensions);
        WrappedKernel wrapped = WrappedKernel.of(
                        RadialShape.of(dimensions, r -> Math.exp(-r * r / (2 * sigma * sigma))), torus)
                .orElseThrow();
        var random = new SplittableRandom(1);
        for (int draw = 0; draw < 500; draw++) {
            double[] displacement = new double[dimensions];
            double expected = 1;
            for (int axis = 0; axis < dimensions; axis++) {
                double side = torus.length(axis);
                displacement[axis] = draw == 0 ? side / 2 : random.nextDouble(-side, side);
                double sum = 0;
                for (int wave = -30; wave <= 30; wave++) {
                    double k = 2 * Math.PI * wave / side;
                    sum += Math.exp(-k * k * sigma * sigma / 2) * Math.cos(k * displacement[axis]);
                }
                expected *= sum / side;
            }
            assertThat(wrapped.density(displacement))
                    .isCloseTo(expected, within(1.1e-6 * Math.max(expected, 1 / torus.volume())));
        }
    }

    /** The images of exp(−|x|) / 2 on a circle of length 4 are geometric series, whose sum is cosh(2 − |x|) / (2 sinh 2). */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-3, -0.7, 2, 3.9})
    void aCuspIsKept(double x) {
        WrappedKernel wrapped =
                WrappedKernel.of(RadialShape.of(1, r -> Math.exp(-r)), torus(1)).orElseThrow();
        assertThat(wrapped.density(new double[] {x}))
                .isCloseTo(Math.cosh(2 - Math.abs(x)) / (2 * Math.sinh(2)), within(5e-7));
    }

    @Test
    void aKernelWithAnEdgeOrACornerIsNotTabulated() {
        assertThat(WrappedKernel.of(RadialShape.of(2, r -> r < 3 ? 1 : 0), torus(2)))
                .isEmpty();
        assertThat(WrappedKernel.of(RadialShape.of(2, r -> Math.max(0, 3 - r)), torus(2)))
                .isEmpty();
    }
}
