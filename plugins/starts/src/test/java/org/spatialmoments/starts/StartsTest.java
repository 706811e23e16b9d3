package org.spatialmoments.starts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.numerics.space.GaussRule;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.numerics.statistics.RingMoments;

class StartsTest {
    private static Parameter<List<Double>> each(String name) {
        return Parameter.of(name, "", new ValueType.PerSpecies<>(ValueType.Real.ANY));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void patternsHaveThePairDensityThatEquationsAreGiven(int dimensions) {
        double side = Math.pow(4000, 1.0 / dimensions);
        var domain = new Domain(dimensions, OptionalDouble.of(side));
        Arguments given = Arguments.none()
                .with(each("density"), List.of(1.0))
                .with(each("size"), List.of(3.0))
                .with(each("sigma"), List.of(0.4))
                .with(each("spacing"), List.of(0.45));
        for (Start start : List.of(new ClusteredStart(), new RegularStart())) {
            Start.State state = start.state(given, List.of(new Species("one")), domain);
            double[] radii = {0.45, 0.6, 0.9, 1.5};
            double[] means = new double[1 + radii.length];
            for (int index = 0; index < 60; index++) {
                double[] measured =
                        RingMoments.measure(state.sample(domain.torus(""), new RandomStream(1, index)), radii);
                Arrays.setAll(means, i -> means[i] + measured[i] / 60);
            }
            assertThat(means[0]).isCloseTo(1, within(0.02));
            for (int ring = 0; ring < radii.length; ring++) {
                double inner = ring == 0 ? 0 : radii[ring - 1];
                double expected = GaussRule.of(12)
                                .integrate(
                                        r -> Ball.surface(dimensions, r) * state.pairDensity(0, 0, r),
                                        inner,
                                        radii[ring])
                        / (Ball.volume(dimensions, radii[ring]) - Ball.volume(dimensions, inner));
                assertThat(means[1 + ring]).as(start.name()).isCloseTo(expected, within(0.035 * expected));
            }
        }
    }
}
