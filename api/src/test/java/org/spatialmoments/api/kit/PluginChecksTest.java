package org.spatialmoments.api.kit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.PointwiseClosure;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Triplet;

class PluginChecksTest {
    private record Formula(String name, ToDoubleFunction<Triplet> formula) implements PointwiseClosure {
        @Override
        public double density(Triplet triplet) {
            return formula.applyAsDouble(triplet);
        }
    }

    @Test
    void aClosureWithTheWrongDimensionFails() {
        assertThatThrownBy(() -> PluginChecks.closure(new Formula("wrong", t -> t.cij() * t.cik()), Arguments.none()))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("random pattern");
    }

    @Test
    void aKernelWhoseSamplerDisagreesWithItsDensityFails() {
        RadialShape wide = RadialShape.of(1, r -> Math.exp(-r));
        RadialShape narrow = RadialShape.of(1, r -> Math.exp(-1.2 * r));
        var mixed = new Shape() {
            @Override
            public int dimensions() {
                return 1;
            }

            @Override
            public double density(double[] displacement) {
                return wide.density(displacement);
            }

            @Override
            public double bound(double[] lower, double[] upper) {
                return wide.bound(lower, upper);
            }

            @Override
            public void sample(RandomGenerator random, double[] displacement) {
                narrow.sample(random, displacement);
            }

            @Override
            public double reach(double tail) {
                return wide.reach(tail);
            }

            @Override
            public double detail() {
                return 1;
            }
        };
        assertThatThrownBy(() -> new ShapeCheck(mixed).run())
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("of the draws");
    }
}
