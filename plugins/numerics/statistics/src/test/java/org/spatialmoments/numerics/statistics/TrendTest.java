package org.spatialmoments.numerics.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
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
        assertThat(fit.coefficient(0)).containsExactly(new double[] {Math.log(0.5), Math.sqrt(0.1)}, within(1e-5));
        assertThat(fit.coefficient(1))
                .containsExactly(new double[] {Math.log(4), Math.sqrt(0.1 + 0.025)}, within(1e-5));
        assertThat(fit.inverses()[0]).isCloseTo(2, within(1e-5));
    }

    @Test
    void pointsThatAreAllInOneHabitatHaveNoFit() {
        assertThat(trend(Map.of("wet", (place, time) -> place[0] > 1005 ? 1 : 0))
                        .fit(new double[] {1008, 1, 1008, 2, 1009, 3})
                        .coefficient(1)[0])
                .isNaN();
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
