package org.spatialmoments.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RadialShapeTest {
    private static RadialShape gaussian(int dimensions, double sigma) {
        return RadialShape.of(dimensions, r -> Math.exp(-r * r / (2 * sigma * sigma)));
    }

    @Property(tries = 60, seed = "1")
    void aGaussianIsNormalisedInAnyUnit(
            @ForAll @IntRange(min = 1, max = 3) int dimensions,
            @ForAll @DoubleRange(min = -12, max = 12) double decades) {
        double sigma = Math.pow(10, decades);
        assertThat(gaussian(dimensions, sigma).density(0))
                .isCloseTo(Math.pow(2 * Math.PI * sigma * sigma, -dimensions / 2.0), withinPercentage(1e-7));
    }

    /** In the plane, the square of a Gaussian's length is exponential, and its angle uniform. */
    @Test
    void manyDrawnAtOnceHaveTheRightLengthsAndAngles() {
        int count = 400_000;
        double[][] byAxis = new double[2][count];
        RadialShape.of(2, r -> Math.exp(-r * r / 2)).sample(new SplittableRandom(1), count, byAxis);
        int[] bins = new int[100];
        for (int i = 0; i < count; i++) {
            double share = Math.exp(-(byAxis[0][i] * byAxis[0][i] + byAxis[1][i] * byAxis[1][i]) / 2);
            double turn = Math.atan2(byAxis[1][i], byAxis[0][i]) / (2 * Math.PI) + 0.5;
            bins[10 * (int) (10 * share) + (int) (10 * turn)]++;
        }
        double chiSquared = Arrays.stream(bins)
                .mapToDouble(found -> Math.pow(found - 4000, 2) / 4000)
                .sum();
        // The 0.999 quantile with 99 degrees of freedom.
        assertThat(chiSquared).isLessThan(148.2);
    }

    @Test
    void quantilesAreThoseOfRayleighsDistribution() {
        for (double tail : new double[] {0.9, 0.5, 1e-3, 1e-7}) {
            assertThat(gaussian(2, 3).reach(tail))
                    .isCloseTo(3 * Math.sqrt(-2 * Math.log(tail)), withinPercentage(1e-3));
        }
    }

    @Property(tries = 60, seed = "1")
    void anUndeclaredEdgeIsFound(@ForAll @DoubleRange(min = 0.01, max = 100) double radius) {
        RadialShape disc = RadialShape.of(2, r -> r < radius ? 1 : 0);
        assertThat(disc.edges()).hasSize(1);
        assertThat(disc.edges().get(0)).isCloseTo(radius, withinPercentage(1e-9));
        assertThat(disc.density(0)).isCloseTo(1 / (Math.PI * radius * radius), withinPercentage(1e-7));
    }

    @Test
    void aPoleIsIntegratedAndMeasured() {
        RadialShape shape = RadialShape.of(3, r -> Math.exp(-r) / (r * r));
        assertThat(shape.weightWithin(0.5)).isCloseTo(1 - Math.exp(-0.5), within(1e-10));
        assertThat(shape.pole()).isCloseTo(2, within(1e-6));
        assertThat(gaussian(3, 1).pole()).isZero();
    }

    @Test
    void aProfileThatIsNoDensityIsRefused() {
        assertThatThrownBy(() -> RadialShape.of(2, r -> 0))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("no weight");
        assertThatThrownBy(() -> RadialShape.of(2, r -> 1 / (1 + r * r)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("infinite");
        assertThatThrownBy(() -> RadialShape.of(2, r -> r < 2 ? 1 - r : 0))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("profile is -");
    }

    /** In the plane a cone of radius a has the weight π a² / 3, and a ridge of half-width w at R has 2 π R w. */
    @Property(tries = 60, seed = "1")
    void aRingBeyondAStretchOfZerosKeepsItsWeight(@ForAll @DoubleRange(min = 0.2, max = 5) double radius) {
        RadialShape shape =
                RadialShape.of(2, r -> Math.max(0, 1 - r / 0.05) + Math.max(0, 1 - Math.abs(r - radius) / 0.05));
        double cone = 0.05 * 0.05 / 3;
        assertThat(shape.weightWithin(0.1)).isCloseTo(cone / (cone + 2 * radius * 0.05), withinPercentage(1e-6));
    }
}
