package org.spatialmoments.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Change;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Jump;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;

class IdentityTest {
    private static final Species A = new Species("a");
    private static final Species B = new Species("b");

    private static DoubleStream ids(PointPattern pattern) {
        return pattern.marks().get(PointPattern.ID).stream().flatMapToDouble(Arrays::stream);
    }

    /** In three dimensions and under a pole, an individual takes five longs. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void jumpsAndChangesKeepEveryIndividual(int dimensions) {
        Shape pole = RadialShape.of(dimensions, ((Profile) r -> Math.pow(r, -0.4 * dimensions)).cutAt(0.2));
        Shape step = Trial.gaussian(dimensions, 0.1);
        Dynamics dynamics = Dynamics.of(
                Jump.of(A, 2, step),
                Jump.of(B, 1, step).becoming(A),
                Change.of(A, B, 1),
                Contact.converting(A, B, B, 0.05, pole).actorBecoming(A));
        var trial = new Trial(dynamics, dimensions, 1, 30, 20);
        assertThat(trial.rules().individuals().stride).isEqualTo(dimensions + 2);
        for (PointPattern pattern : trial.simulate(20, 1, Schemes.Choice.CHEAPER)) {
            assertKeepsFifty(pattern);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SLABS", "IN_TURN"})
    void slabsKeepThemToo(Schemes.Choice choice) {
        Shape step = Trial.gaussian(2, 0.1);
        Dynamics dynamics = Dynamics.of(
                Jump.of(A, 2, step),
                Change.of(A, B, 1),
                Contact.converting(A, B, B, 0.05, step).actorBecoming(A));
        var trial = new Trial(dynamics, 2, 1, 30, 20);
        assertThat(trial.suitsSlabs()).isTrue();
        trial.simulate(20, 1, choice).forEach(IdentityTest::assertKeepsFifty);
    }

    private static void assertKeepsFifty(PointPattern pattern) {
        assertThat(ids(pattern).sorted().toArray())
                .containsExactly(IntStream.rangeClosed(1, 50).asDoubleStream().toArray());
    }

    /** Each founder is still there at time 2 with chance exp(−2 · 0.5), and no newborn takes a dead one's id. */
    @ParameterizedTest
    @EnumSource
    void offspringAreNew(Schemes.Choice choice) {
        var trial = new Trial(Dynamics.of(Birth.of(A, 0.5, Trial.gaussian(2, 0.1)), Death.of(A, 0.5)), 2, 1, 4000);
        PointPattern pattern = trial.simulate(1, 1, choice).get(0);
        assertThat(ids(pattern).boxed().toList()).doesNotHaveDuplicates();
        assertThat(ids(pattern).filter(id -> id <= 4000).count() / 4000.0).isCloseTo(Math.exp(-1), within(0.03));
    }
}
