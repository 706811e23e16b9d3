package org.spatialmoments.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spatialmoments.simulation.Trial.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Change;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Crowding;
import org.spatialmoments.api.Curve;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.Immigration;
import org.spatialmoments.api.Jump;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Transition;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.sampling.VonMisesFisher;

/** Holds processes that depend on neighbours to the naive simulator. */
class CrowdingTest {
    private static final Species A = new Species("a");
    private static final Species B = new Species("b");
    private static final Curve EXPONENTIAL = (rate, x) -> rate * Math.exp(x);
    private static final Curve SQUARE = (rate, x) -> rate + x * x;
    private static final Curve HUMP = (rate, x) -> 3 * rate * x * x * Math.exp(-x * x);

    /** Species a has every kind of dependence at once, each with a random curve, sign and kernel, and b is its predator. Births stay bounded. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
    @Tag("slow")
    void randomModels(int seed) {
        var random = new SplittableRandom(seed);
        int dimensions = 1 + seed % 3;
        Shape smooth = gaussian(dimensions, 0.1);
        List<Shape> kernels = List.of(
                smooth,
                RadialShape.of(dimensions, r -> r < 0.3 ? 1 : 0),
                new GlobalShape(new Domain(dimensions, OptionalDouble.of(1))));
        Supplier<Shape> kernel = () -> kernels.get(random.nextInt(5) / 2);
        Supplier<Curve> curve =
                () -> List.of(Curve.LINEAR, EXPONENTIAL, SQUARE, HUMP).get(random.nextInt(4));
        DoubleSupplier weight = () -> random.nextDouble(0.03, 0.08) * (random.nextBoolean() ? 1 : -1);
        Supplier<Crowding> crowding =
                () -> Crowding.by(A, weight.getAsDouble(), kernel.get()).plus(B, weight.getAsDouble(), kernel.get());
        Contact hunt = Contact.killing(A, B, 0.06, kernel.get());
        Dynamics dynamics = Dynamics.of(
                Birth.of(A, 0.7, smooth)
                        .withNeighbours(
                                Crowding.by(B, -Math.abs(weight.getAsDouble()), kernel.get()),
                                List.of(Curve.LINEAR, EXPONENTIAL, HUMP).get(random.nextInt(3)))
                        .withLanding(crowding.get(), curve.get()),
                Death.of(A, 0.3).withNeighbours(crowding.get(), curve.get()),
                Jump.of(A, 1, smooth)
                        .withBias(Crowding.by(A, weight.getAsDouble() / dimensions, smooth))
                        .withLanding(crowding.get(), curve.get()),
                Immigration.of(A, 2).withLanding(crowding.get(), curve.get()),
                Jump.of(B, 0.4, smooth).becoming(A).withNeighbours(crowding.get(), curve.get()),
                List.of(hunt.actorDying(), hunt.actorBecoming(A), hunt.actorBecoming(B))
                        .get(seed / 3)
                        .bearing(B, 0.6, smooth));
        new Trial(dynamics, dimensions, 1, 6, 4).assertExact(0);
    }

    private static Trial regulated(double weight, Shape kernel, Curve curve) {
        int dimensions = kernel.dimensions();
        return new Trial(
                Dynamics.of(
                        Birth.of(A, 1, gaussian(dimensions, 0.06)),
                        Death.of(A, 0.9).withNeighbours(Crowding.by(A, weight, kernel), curve)),
                dimensions,
                1,
                10);
    }

    @Test
    void aRateThatNeighboursOnlyRaiseIsFoundAmongPairs() {
        Trial trial = regulated(0.04, gaussian(2, 0.08), Curve.LINEAR);
        assertThat(trial.rules().crowdings().isCrowded()).isFalse();
        trial.assertExact(0);
    }

    /** Such a rate becomes a reaction of pairs, and slabs can take that only if it leaves everyone in place. */
    @ParameterizedTest
    @CsvSource({"0, false", "1, false", "2, false", "3, true"})
    void aLinearRiseOfEveryKindOfProcess(int kind, boolean suitsSlabs) {
        Shape step = gaussian(2, 0.2);
        Transition rising = List.of(
                        Birth.of(B, 0.1, step),
                        Jump.of(B, 0.1, step),
                        Jump.of(B, 0.1, step).becoming(A),
                        Change.of(B, A, 0.1))
                .get(kind)
                .withNeighbours(Crowding.by(A, 0.06, gaussian(2, 0.1)), Curve.LINEAR);
        var trial =
                new Trial(Dynamics.of(Death.of(A, 0.2), new Birth(A, B, 0.5, gaussian(2, 0.03)), rising), 2, 1, 6, 2);
        assertThat(trial.suitsSlabs()).isEqualTo(suitsSlabs);
        trial.assertExact(0);
    }

    @Test
    void anUnboundedRateUnderAPoleIsTracked() {
        Trial trial = regulated(0.04, RadialShape.of(2, ((Profile) r -> Math.exp(-r / 0.1) / r).cutAt(0.5)), SQUARE);
        assertThat(trial.rules().crowdings().tracked()).hasSize(1);
        trial.assertExact(0);
    }

    @Test
    @Tag("slow")
    void aRateWithAHumpIsThinnedUnderAKernelThatWrapsRoundTheTorus() {
        Trial trial = regulated(0.1, RadialShape.of(1, r -> Math.max(0, 1.2 - r)), HUMP);
        assertThat(trial.rules().crowdings().tracked()).isEmpty();
        trial.assertExact(1);
    }

    @Test
    void aTrackedRateUnderAKernelThatWrapsRoundTheTorus() {
        Trial trial = regulated(0.05, gaussian(1, 0.35), SQUARE);
        assertThat(trial.rules().crowdings().tracked()).hasSize(1);
        trial.assertExact(2);
    }

    @Test
    void aPatchInEmptySpace() {
        Crowding near = Crowding.by(A, 0.05, gaussian(2, 0.1));
        Dynamics dynamics = Dynamics.of(
                Birth.of(A, 2, gaussian(2, 0.1)).withNeighbours(Crowding.by(A, -0.05, gaussian(2, 0.1)), EXPONENTIAL),
                Death.of(A, 0.9).withNeighbours(near, SQUARE));
        new Trial(dynamics, 2, 3000, 10).assertExact(0);
    }

    /** The mean cosines are tanh κ, I₁(κ) / I₀(κ) from Abramowitz and Stegun's table 9.8, and coth κ − 1 / κ. */
    @ParameterizedTest
    @CsvSource({"1, 0.5, 0.462117", "2, 0.5, 0.242500", "2, 5, 0.893383", "3, 2, 0.537315", "3, 1000, 0.999"})
    void aBiasTurnsStepsByTheVonMisesFisherLaw(int dimensions, double kappa, double meanCosine) {
        var random = new RandomStream(1, 0);
        Shape kernel = gaussian(dimensions, 1);
        double[] gradient = DoubleStream.generate(() -> kappa / Math.sqrt(dimensions))
                .limit(dimensions)
                .toArray();
        double[] step = new double[dimensions];
        double[] mean = new double[dimensions];
        for (int draw = 0; draw < 200_000; draw++) {
            kernel.sample(random, step);
            double length = VonMisesFisher.length(step);
            VonMisesFisher.turn(step, gradient, random);
            Arrays.setAll(mean, axis -> mean[axis] + step[axis] / length / 200_000);
        }
        assertThat(Arrays.stream(mean))
                .allSatisfy(each -> assertThat(each).isCloseTo(meanCosine / Math.sqrt(dimensions), within(0.008)));
    }
}
