package org.spatialmoments.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Crowding;
import org.spatialmoments.api.Curve;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Immigration;
import org.spatialmoments.api.Jump;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;

/** Holds edges and habitats to the naive simulator. */
class PlaceTest {
    private static final Species A = new Species("a");
    private static final Species B = new Species("b");

    /** A field that gives no bounds, as the plainest plugin's doesn't. */
    static Surface still(ToDoubleFunction<double[]> value) {
        return new Surface() {
            @Override
            public double at(double[] place, double time) {
                return value.applyAsDouble(place);
            }

            @Override
            public boolean variesInTime() {
                return false;
            }
        };
    }

    private static Window box(String edges) {
        List<Window.Edge> kinds =
                Stream.of(edges.split(" ")).map(Window.Edge::valueOf).toList();
        return Window.box(
                        Arrays.copyOf(new double[] {-0.1, 0, 0}, kinds.size()),
                        Arrays.copyOf(new double[] {1, 1.6, 1.2}, kinds.size()))
                .withEdges(kinds);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ABSORBING", "REFLECTING PERIODIC", "PERIODIC PERIODIC", "PERIODIC ABSORBING REFLECTING"})
    @Tag("slow")
    void everyKindOfProcessInAnOblongBox(String edges) {
        Window box = box(edges);
        Shape kernel = Trial.gaussian(box.dimensions(), 0.12);
        Surface slope = still(place -> 0.3 + 1.5 * place[0] * place[0]);
        Surface wave = (place, time) -> 1 + 0.6 * Math.sin(5 * place[0] - 3 * time);
        Dynamics dynamics = Dynamics.of(
                Birth.of(A, 0.8, kernel)
                        .withLanding(Crowding.by(B, 0.1, kernel), Curve.LINEAR)
                        .withLandingHabitat(still(place -> 1.1 - place[0]))
                        .withHabitat(slope),
                Death.of(A, 0.3)
                        .withNeighbours(Crowding.by(A, 0.03, kernel), Curve.LINEAR)
                        .withHabitat(wave),
                Jump.of(A, 1, kernel).withLandingHabitat(wave),
                Immigration.of(A, 1.5).withHabitat(wave),
                Contact.killing(A, B, 0.08, kernel).bearing(B, 0.7, kernel).withHabitat(slope),
                Death.of(B, 0.4)
                        .withNeighbours(Crowding.by(A, -0.05, kernel), (rate, x) -> rate * Math.exp(x))
                        .withHabitat(slope));
        new Trial(dynamics, box, 6, 4).assertExact(0);
    }

    @Test
    void aStripOfExtremeRatesGetsAZoneOfItsOwn() {
        Shape kernel = Trial.gaussian(2, 0.12);
        Surface strip = still(place -> place[0] < 0.2 ? 60 : 1);
        Dynamics dynamics = Dynamics.of(
                Birth.of(A, 1, kernel).withNeighbours(Crowding.by(A, -0.01, kernel), Curve.LINEAR),
                Jump.of(A, 0.4, kernel).withHabitat(strip),
                Contact.killing(A, A, 0.03, kernel).withHabitat(strip));
        var trial = new Trial(dynamics, box("REFLECTING ABSORBING"), 8);
        assertThat(trial.rules().zones().count()).isGreaterThan(1);
        trial.assertExact(0);
    }

    @Test
    void aCloseNeighbourKeepsItsClockWhenTheHabitatSparesIt() {
        Shape pole = RadialShape.of(2, ((Profile) r -> Math.exp(-r / 0.02) / r).cutAt(0.3));
        Dynamics dynamics = Dynamics.of(
                Birth.of(A, 0.8, Trial.gaussian(2, 0.015)),
                Contact.killing(A, A, 0.02, pole).withHabitat(still(place -> 0.2 + Math.abs(place[0]))));
        var trial = new Trial(dynamics, box("ABSORBING REFLECTING"), 8);
        assertThat(trial.rules().hasPeaks()).isTrue();
        trial.assertExact(0);
    }

    @Test
    void landingHabitatsAndImmigrantsInSlabs() {
        Shape kernel = Trial.gaussian(2, 0.12);
        Surface slope = still(place -> 0.3 + 1.5 * place[0] * place[0]);
        Dynamics dynamics = Dynamics.of(
                Birth.of(A, 1, kernel)
                        .withLandingHabitat(still(place -> 1.1 - place[0]))
                        .withHabitat(slope),
                Jump.of(A, 1, kernel)
                        .withLandingHabitat((place, time) -> 0.5 + 0.5 * Math.sin(5 * place[0] - 3 * time)),
                Immigration.of(A, 1.5).withHabitat(slope),
                Death.of(A, 0.3).withHabitat(still(place -> place[0] < 0.2 ? 40 : 1)),
                Contact.killing(A, A, 0.05, kernel).withHabitat(slope));
        var trial = new Trial(dynamics, box("ABSORBING REFLECTING"), 10);
        assertThat(trial.suitsSlabs()).isTrue();
        trial.assertExact(0);
    }
}
