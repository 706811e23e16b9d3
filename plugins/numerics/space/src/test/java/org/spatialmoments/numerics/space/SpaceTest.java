package org.spatialmoments.numerics.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;

class SpaceTest {
    private static RadialShape gaussian(int dimensions, double sigma) {
        return RadialShape.of(dimensions, r -> Math.exp(-r * r / (2 * sigma * sigma)));
    }

    private static RadialSpace radial(RadialShape... kernels) {
        return RadialSpace.of(
                kernels[0].dimensions(), List.of(kernels), List.of(), new RadialSpace.Resolution(6, 1, 1e-9, 20));
    }

    private static double convolved(Space space, Shape first, Shape second, double distance) {
        double[] result = new double[space.size()];
        space.convolve(space.kernel(first), space.kernel(second), result);
        return space.valueAt(result, distance);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void variancesAddWhenGaussiansAreConvolved(int dimensions) {
        RadialShape first = gaussian(dimensions, 0.6);
        RadialShape second = gaussian(dimensions, 0.8);
        RadialShape sum = gaussian(dimensions, 1);
        var grid = new GridSpace(new Lattice(dimensions, 10, 48), List.of(first, second));
        for (double distance : new double[] {0.2, 1, 2.5}) {
            assertThat(convolved(radial(first, second), first, second, distance))
                    .isCloseTo(sum.density(distance), within(1e-4 * sum.density(0)));
            assertThat(convolved(grid, first, second, distance))
                    .isCloseTo(sum.density(distance), within(1e-3 * sum.density(0)));
        }
    }

    @Test
    void twoDiscsOverlapInALens() {
        RadialShape disc = RadialShape.of(2, r -> r < 1 ? 1 : 0);
        for (double r : new double[] {0.3, 0.9, 1.5}) {
            double lens = 2 * Math.acos(r / 2) - r / 2 * Math.sqrt(4 - r * r);
            assertThat(convolved(radial(disc), disc, disc, r)).isCloseTo(lens / (Math.PI * Math.PI), within(1e-4));
        }
    }

    @Test
    void scalesAThousandApartNeedFewNodes() {
        RadialShape narrow = gaussian(2, 1e-3);
        RadialShape wide = gaussian(2, 1);
        RadialSpace space = radial(narrow, wide);
        assertThat(space.size()).isLessThan(200);
        for (double distance : new double[] {0.03, 0.1, 0.5, 1}) {
            assertThat(convolved(space, wide, narrow, distance))
                    .isCloseTo(wide.density(distance), withinPercentage(0.01));
        }
    }

    @Test
    void theSumOverTripletsIsTheConvolutionOnBothSpaces() {
        RadialShape disc = RadialShape.of(2, r -> r < 1 ? 1 : 0);
        for (Space space : List.of(radial(disc), new GridSpace(new Lattice(2, 6, 15), List.of(disc)))) {
            double[] kernel = space.kernel(disc);
            double[] field = new SplittableRandom(1).doubles(space.size()).toArray();
            double[] expected = new double[space.size()];
            double[] summed = new double[space.size()];
            space.convolve(kernel, space.reflected(field), expected);
            space.addTriplets(kernel, (ij, ik, jk) -> field[jk], summed);
            assertThat(summed).containsExactly(expected, within(1e-9));
        }
    }

    @Test
    void eachLevelNarrowsThePanelAtAPole() {
        RadialShape kernel = RadialShape.of(2, distance -> Math.exp(-distance) / distance);
        var species = new Species("a");
        var problem = new Problem(
                new Domain(2, OptionalDouble.empty()),
                List.of(new Problem.Phase(0, Dynamics.of(Contact.killing(species, species, 1, kernel)))),
                (Start.State) Proxy.newProxyInstance(
                        getClass().getClassLoader(),
                        new Class<?>[] {Start.State.class},
                        (start, method, arguments) -> List.of()),
                List.of(0.0, 1.0),
                OptionalDouble.empty(),
                List.of());
        var spaces = new Discretisation(problem, Arguments.none(), 1e-3);
        // The pole's weight is spread evenly over that panel, where its mean is inversely as the width.
        double[] tips = IntStream.range(0, 4)
                .mapToDouble(level -> spaces.at(level).kernel(kernel)[0])
                .toArray();
        for (int level = 1; level < tips.length; level++) {
            assertThat(tips[level] / tips[level - 1]).isCloseTo(2, within(0.03));
        }
    }

    /**
     * For a Gaussian step m, s m(s) cos θ is −σ² times m's derivative along ξ. So weights v drift as σ² div(v ξ / r) ∗ m, which for
     * v = r f, with a Gaussian f of variance S, is σ² S / V (d − r² / V) times the Gaussian of variance V = S + σ².
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aDriftIsADivergenceEvenWherePanelsAreFarWiderThanTheStep(int dimensions) {
        RadialShape step = gaussian(dimensions, 0.2);
        RadialSpace space =
                RadialSpace.of(dimensions, List.of(step), List.of(), new RadialSpace.Resolution(6, 2, 1e-9, 60));
        double[] weighted = space.kernel(step);
        Arrays.setAll(weighted, node -> weighted[node] * space.distance(node));
        for (double width : new double[] {0.5, 10}) {
            double variance = width * width + 0.04;
            RadialShape field = gaussian(dimensions, width);
            RadialShape smoothed = gaussian(dimensions, Math.sqrt(variance));
            double[] drift = new double[space.size()];
            space.weighted(AngularIntegrals.COSINE)
                    .drift(weighted)
                    .apply(space.field(r -> r * field.density(r), List.of(100.0)), drift);
            double scale = 0.04 * width * width / variance;
            for (double r : new double[] {0.3 * width, width, 2.5 * width}) {
                assertThat(space.valueAt(drift, r))
                        .isCloseTo(
                                scale * (dimensions - r * r / variance) * smoothed.density(r),
                                within(2e-3 * scale * smoothed.density(0)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void meshesThatDifferOnlyInScaleShareTrianglesAndKeepTheirOwnUnits(int dimensions) {
        DoubleUnaryOperator inUnitsOfSigma = sigma -> {
            RadialShape kernel = gaussian(dimensions, sigma);
            Space space = RadialSpace.of(
                    dimensions, List.of(kernel), List.of(), new RadialSpace.Resolution(5, 1, 1e-9, 17 * sigma));
            return convolved(space, kernel, kernel, sigma) * Math.pow(sigma, dimensions);
        };
        double first = inUnitsOfSigma.applyAsDouble(1);
        assertThat(first).isCloseTo(Math.exp(-0.25) / Math.pow(4 * Math.PI, dimensions / 2.0), withinPercentage(0.1));
        assertThat(inUnitsOfSigma.applyAsDouble(1e-3)).isCloseTo(first, withinPercentage(1e-6));
        assertThat(inUnitsOfSigma.applyAsDouble(1)).isEqualTo(first);
    }
}
