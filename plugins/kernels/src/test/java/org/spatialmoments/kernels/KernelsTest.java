package org.spatialmoments.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Kernel;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.api.kit.PluginChecks;

class KernelsTest {
    /** A kernel with some numbers, and its mean distance in 1, 2 and 3 dimensions from the textbook formulae. */
    private record Case(Kernel kernel, Map<String, Double> numbers, double... means) {
        Arguments arguments() {
            Arguments given = Arguments.none();
            for (Map.Entry<String, Double> number : numbers.entrySet()) {
                given = given.with(Parameter.number(number.getKey(), ""), number.getValue());
            }
            return given;
        }
    }

    private static final List<Case> CASES = List.of(
            new Case(
                    new Gaussian(),
                    Map.of("sigma", 1.0),
                    Math.sqrt(2 / Math.PI),
                    Math.sqrt(Math.PI / 2),
                    Math.sqrt(8 / Math.PI)),
            new Case(new TopHat(), Map.of("radius", 12.0), 6, 8, 9),
            new Case(new Ring(), Map.of("inner", 1.0, "outer", 2.0), 1.5, 14.0 / 9, 45.0 / 28),
            new Case(new Exponential(), Map.of("scale", 5.0), 5, 5, 5),
            new Case(new Laplace(), Map.of("scale", 5.0), 5, 10, 15),
            new Case(new ExponentialPower(), Map.of("scale", 1.0, "shape", 0.5), 6, 20, 42),
            new Case(new StudentT(), Map.of("scale", 1.0, "shape", 2.0), 0.5, Math.PI / 4, 1));

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void eachSamplerMatchesItsDensityAndItsMeanDistance(int dimensions) {
        for (Case each : CASES) {
            PluginChecks.kernel(each.kernel(), each.arguments(), dimensions);
            Shape shape = each.kernel().shape(each.arguments(), dimensions);
            var random = new SplittableRandom(2);
            double[] point = new double[dimensions];
            double mean = DoubleStream.generate(() -> {
                        shape.sample(random, point);
                        return Math.sqrt(Arrays.stream(point).map(x -> x * x).sum());
                    })
                    .limit(400_000)
                    .average()
                    .orElseThrow();
            assertThat(mean).as(each.kernel().name()).isCloseTo(each.means()[dimensions - 1], withinPercentage(1));
        }
    }

    @Property(tries = 12, seed = "1")
    void aCutGaussianOfAnyWidthSamplesAsItShould(
            @ForAll @DoubleRange(min = -6, max = 6) double decades,
            @ForAll @DoubleRange(min = 0.5, max = 4) double cutoff) {
        double sigma = Math.pow(10, decades);
        Arguments given = new Case(new Gaussian(), Map.of("sigma", sigma, "cutoff", cutoff)).arguments();
        PluginChecks.kernel(new Gaussian(), given, 2);
        assertThat(new Gaussian().shape(given, 2).density(new double[2]))
                .isCloseTo(
                        1 / (2 * Math.PI * sigma * sigma * -Math.expm1(-cutoff * cutoff / 2)), withinPercentage(1e-6));
    }

    @Test
    void aDriftingGaussianSamplesAsItShould() {
        Arguments given = Arguments.none()
                .with(Parameter.list("sigma", "", ValueType.Real.ANY), List.of(1.0, 3.0))
                .with(Parameter.list("drift", "", ValueType.Real.ANY), List.of(2.0, -1.0));
        PluginChecks.kernel(new DriftingGaussian(), given, 2);
        assertThat(new DriftingGaussian().shape(given, 2).density(new double[] {2, -1}))
                .isCloseTo(1 / (6 * Math.PI), within(1e-12));
        assertThatThrownBy(() -> new DriftingGaussian().shape(given, 3)).hasMessageContaining("each of the 3 axes");
    }

    @Test
    void aTableIsACone() {
        Arguments given = Arguments.none()
                .with(
                        Parameter.of("file", "", new ValueType.CurveFile()),
                        List.of(new double[] {0, 7}, new double[] {2, 0}));
        PluginChecks.kernel(new Tabulated(), given, 2);
        assertThat(new Tabulated().shape(given, 2).density(new double[2])).isCloseTo(3 / (4 * Math.PI), within(1e-9));
    }
}
