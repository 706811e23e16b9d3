package org.spatialmoments.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Raster;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.RandomStream;

class FieldsTest {
    private static Surface raster(Window region, float... values) {
        var raster = new Raster(Window.box(new double[] {10, 20}, new double[] {16, 24}), new int[] {3, 2}, values);
        return new RasterField().surface(Arguments.none().with(RasterField.FILE, raster), () -> Domain.of(region));
    }

    private static Window box(double left, double right) {
        return Window.box(new double[] {left, 20}, new double[] {right, 24});
    }

    @Test
    void aRasterIsConstantInItsCellsAndKnowsWhereItVaries() {
        Surface surface = raster(box(10, 16), 1, 2, 3, 1, 2, 3);
        assertThat(surface.at(new double[] {13.9, 23}, 0)).isEqualTo(2);
        assertThat(surface.enclose(box(10, 13), 0, 0)).contains(new Interval(1, 2));
        assertThat(List.of(surface.variesAlong(0), surface.variesAlong(1))).containsExactly(true, false);
    }

    @Test
    void aMissingValueMattersOnlyInsideTheSpace() {
        float[] values = {1, 2, Float.NaN, 4, 5, 6};
        assertThat(raster(box(10, 14), values).at(new double[] {14, 20}, 0)).isEqualTo(2);
        assertThatThrownBy(() -> raster(box(10, 14.5), values))
                .hasMessageContaining("missing in the cell at x = 15, y = 21");
        assertThatThrownBy(() -> raster(box(9, 14), values)).hasMessageContaining("doesn't cover the space");
    }

    private static Surface landscape(Profile correlation, Window region, long seed) {
        Arguments given = Arguments.none()
                .with(RandomField.CORRELATION, RadialShape.of(region.dimensions(), correlation))
                .with(RandomStream.SEED, seed);
        return new RandomField().surface(given, () -> Domain.of(region));
    }

    @ParameterizedTest
    @CsvSource({"1, 20000", "2, 150"})
    void aLandscapeHasTheCorrelationThatWasAskedFor(int dimensions, double side) {
        Window torus = Window.torus(dimensions, side);
        Surface surface = landscape(r -> Math.exp(-r * r / 2), torus, 1);
        var random = new SplittableRandom(1);
        for (double lag : new double[] {0, 1, 2, 6}) {
            double covariance = IntStream.range(0, 40_000)
                    .mapToDouble(any -> {
                        double[] place = torus.scatter(1, random);
                        double first = surface.at(place, 0);
                        place[dimensions - 1] = (place[dimensions - 1] + lag) % side;
                        return first * surface.at(place, 0);
                    })
                    .average()
                    .orElseThrow();
            assertThat(covariance).isCloseTo(Math.exp(-lag * lag / 2), within(0.06));
        }
    }

    @Test
    void aLandscapeFollowsItsSeedAndNeedsACorrelationThatCanExist() {
        DoubleUnaryOperator bySeed =
                seed -> landscape(r -> Math.exp(-r), box(10, 16), (long) seed).at(new double[] {12, 22}, 0);
        assertThat(bySeed.applyAsDouble(1)).isEqualTo(bySeed.applyAsDouble(1)).isNotEqualTo(bySeed.applyAsDouble(2));
        assertThatThrownBy(() -> landscape(r -> r < 1 ? 1 : 0, box(10, 16), 1))
                .hasMessageContaining("no landscape can have");
    }
}
