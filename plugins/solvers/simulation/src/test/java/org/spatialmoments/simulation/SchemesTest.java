package org.spatialmoments.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spatialmoments.simulation.Trial.gaussian;

import java.lang.reflect.Proxy;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Change;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Extinctions;
import org.spatialmoments.api.Jump;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Window;

/** Holds the two schemes to the naive simulator and to each other. */
class SchemesTest {
    /** Each scheme, slabs of two lengths, and the two schemes in turn. */
    static final Set<Schemes.Choice> FORCED = EnumSet.complementOf(EnumSet.of(Schemes.Choice.CHEAPER));

    private static final Species A = new Species("a");
    private static final Species B = new Species("b");

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void everySchemeAgreesWithTheNaiveSimulatorOnRandomModels(int seed) {
        Trial trial = RandomModels.of(seed);
        assertThat(trial.suitsSlabs()).isTrue();
        List<PointPattern> expected = trial.simulateNaively(600, 0);
        for (Schemes.Choice choice : FORCED) {
            Comparison.assertAlike(expected, trial.simulate(1500, choice.ordinal(), choice), 0.1);
        }
    }

    /** Populations of more than one run, which the naive simulator can't take. */
    static Map<String, Trial> crowds() {
        Shape near = gaussian(2, 0.02);
        Dynamics epidemic = Dynamics.of(
                Birth.of(A, 1, near),
                Contact.killing(A, A, 8e-4, gaussian(2, 0.03)),
                Contact.converting(A, B, B, 1e-3, RadialShape.of(2, r -> Math.pow(1 + r * r / 1e-3, -3))),
                Death.of(B, 0.5),
                Jump.of(B, 0.3, gaussian(2, 0.05)));
        Dynamics hunters = Dynamics.of(
                Birth.of(A, 0.5, near), Contact.killing(A, B, 0.05, gaussian(2, 0.1)), Jump.of(B, 3, gaussian(2, 0.1)));
        Dynamics mixed = Dynamics.of(Birth.of(A, 1, near), Contact.killing(A, A, 7e-4, gaussian(2, 0.6)));
        Dynamics cliff = Dynamics.of(
                Birth.of(A, 1, near),
                Death.of(A, 0.3).withHabitat(PlaceTest.still(place -> place[0] < 0.2 ? 30 : 1)),
                Contact.killing(A, A, 5e-4, near));
        Window walled = Window.box(new double[2], new double[] {1, 1.5})
                .withEdges(List.of(Window.Edge.ABSORBING, Window.Edge.REFLECTING));
        return new TreeMap<>(Map.of(
                "an epidemic", new Trial(epidemic, 2, 1, 1100, 400),
                "a patch in empty space", new Trial(epidemic, 2, 1000, 1100, 400),
                "a few hunters", new Trial(hunters, 2, 1, 1200, 10),
                "a kernel wider than the torus", new Trial(mixed, 2, 1, 1200),
                "zones among edges", new Trial(cliff, walled, 1200)));
    }

    static Set<String> namesOfCrowds() {
        return crowds().keySet();
    }

    @ParameterizedTest
    @MethodSource("namesOfCrowds")
    void slabsAgreeWithTheEventLoopInCrowds(String name) {
        Trial trial = crowds().get(name);
        assertThat(trial.suitsSlabs()).isTrue();
        Comparison.assertAlike(
                trial.simulate(200, 1, Schemes.Choice.EVENT_LOOP), trial.simulate(200, 2, Schemes.Choice.SLABS), 0.03);
    }

    /** The last of n lifetimes of rate d has ended by t with chance (1 − exp(−d t))^n. */
    @ParameterizedTest
    @EnumSource(names = {"EVENT_LOOP", "SLABS", "IN_TURN"})
    void aLossIsDatedExactly(Schemes.Choice choice) {
        var trial = new Trial(Dynamics.of(Death.of(A, 12), Jump.of(A, 3, gaussian(2, 0.1))), 2, 1, 10);
        Extinctions any = (Extinctions) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Extinctions.class}, (proxy, method, arguments) -> 0.0);
        var schemes = new Schemes(trial.rules(List.of(any)), choice);
        double[] shares = IntStream.range(0, 2000)
                .mapToObj(index -> trial.start(schemes, 1, index))
                .mapToDouble(trajectory -> {
                    trajectory.advanceTo(0.2);
                    trajectory.advanceTo(Trial.END);
                    return Math.pow(
                            -Math.expm1(-12
                                    * trajectory
                                            .census()
                                            .losses()
                                            .get(0)
                                            .orElseThrow()
                                            .low()),
                            10);
                })
                .toArray();
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new UniformRealDistribution(), shares))
                .isGreaterThan(1e-3);
    }

    @Test
    void slabsTakeOverWhileManyAreActive() {
        Dynamics dynamics = Dynamics.of(
                Birth.of(B, 6, gaussian(2, 0.05)), Contact.killing(B, B, 2e-4, gaussian(2, 0.05)), Death.of(A, 1e-3));
        var trial = new Trial(dynamics, 2, 1, 5, 20_000);
        Trajectory trajectory = trial.start(new Schemes(trial.rules(), Schemes.Choice.CHEAPER), 1, 0);
        assertThat(trajectory.isInSlabs()).isFalse();
        trajectory.advanceTo(2 * Trial.END);
        assertThat(trajectory.isInSlabs()).isTrue();
    }

    /** Seeds are almost never seen, since they die at once, but each potential one would have a billion steps in a usual slab. */
    @Test
    @Timeout(20)
    void aFleetingStageIsLeftToTheEventLoop() {
        Shape kernel = gaussian(2, 0.05);
        Dynamics dynamics =
                Dynamics.of(Birth.of(A, 1, kernel), Death.of(A, 1), new Birth(A, B, 1, kernel), Death.of(B, 1e10));
        var trial = new Trial(dynamics, 2, 1, 5000, 0);
        Trajectory trajectory = trial.start(new Schemes(trial.rules(), Schemes.Choice.CHEAPER), 1, 0);
        trajectory.advanceTo(Trial.END);
        assertThat(trajectory.isInSlabs()).isFalse();
    }

    /** Adults that seed 200 times as fast as seeds grow up multiply at √(200 · 1), which bounds the slab however few they are. */
    @Test
    void potentialIndividualsStayFiniteWhenARareStageIsVeryFruitful() {
        Dynamics dynamics = Dynamics.of(
                new Birth(A, B, 200, gaussian(2, 0.1)), Change.of(B, A, 1), Death.of(A, 100), Death.of(B, 1));
        var trial = new Trial(dynamics, 2, 1, 0, 100);
        // The mean of 2 a + b is constant, and the stages settle at a = 100 / 102 and b = 100 a.
        double mean = trial.simulate(300, 1, Schemes.Choice.SLABS).stream()
                .mapToInt(pattern -> pattern.count(1))
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(10_000.0 / 102, within(8.0));
    }
}
