package org.spatialmoments.numerics.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;

class TrendTest {
    private static final Window PLOT = Window.box(new double[] {1000, 0}, new double[] {1010, 4});

    private static Trend trend(Map<String, Surface> fields) {
        return Trend.of(new PointPattern(PLOT, List.of(), List.of()).withCovariates(fields))
                .orElseThrow();
    }

    /** With one field that is 0 or 1, the intensities are the densities of its two parts. */
    @Test
    void twoHabitatsGetTheirOwnDensities() {
        double[] points = IntStream.range(0, 50)
                .mapToObj(point -> new double[] {point < 10 ? 1001 : 1008, 2})
                .flatMapToDouble(Arrays::stream)
                .toArray();
        Trend.Fit fit =
                trend(Map.of("wet", (place, time) -> place[0] > 1005 ? 1 : 0)).fit(points);
        assertThat(fit.coefficients(points).get(0)[0]).isCloseTo(Math.log(0.5), within(1e-5));
        assertThat(fit.coefficients(points).get(1)[0]).isCloseTo(Math.log(4), within(1e-5));
        assertThat(fit.inverses()[0]).isCloseTo(2, within(1e-5));
    }

    @Test
    void pointsThatAreAllInOneHabitatHaveNoFit() {
        double[] points = {1008, 1, 1008, 2, 1009, 3};
        assertThat(trend(Map.of("wet", (place, time) -> place[0] > 1005 ? 1 : 0))
                        .fit(points)
                        .coefficients(points)
                        .get(1)[0])
                .isNaN();
    }

    /** Two halves that each hold n / 2 tight clusters of one size differ, in the logarithm, with the variance 4 / n. */
    @ParameterizedTest
    @ValueSource(ints = {1, 10})
    void theErrorIsThatOfTheClustersAndNotOfTheirPoints(int size) {
        Trend trend = trend(Map.of("wet", (place, time) -> place[0] > 1005 ? 1 : 0));
        var random = new Random(1);
        double error = IntStream.range(0, 10)
                .mapToDouble(trial -> {
                    double[] centres = Window.box(new double[] {1000.01, 0.01}, new double[] {1009.99, 3.99})
                            .scatter(200, random);
                    double[] points = IntStream.range(0, size * centres.length)
                            .mapToDouble(at -> centres[at % centres.length] + random.nextDouble(-0.01, 0.01))
                            .toArray();
                    return trend.fit(points).coefficients(points).get(1)[1];
                })
                .average()
                .orElseThrow();
        assertThat(error).isCloseTo(Math.sqrt(4.0 / 200), withinPercentage(10));
    }

    @Test
    void aFieldThatSaysNothingOrIsMissingIsRefused() {
        assertThatThrownBy(() -> trend(Map.of("flat", Surface.ONE)))
                .hasMessageContaining("\"flat\" is the same all over");
        assertThatThrownBy(() -> trend(Map.of("a", (place, time) -> place[0], "b", (place, time) -> 3 - place[0])))
                .hasMessageContaining("follows from the fields before it");
        assertThatThrownBy(() -> trend(Map.of("soil", (place, time) -> Math.sqrt(place[1] - 1))))
                .hasMessageContaining("\"soil\" has no value at x = ");
    }
}
