package org.spatialmoments.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spatialmoments.simulation.Trial.gaussian;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Change;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Immigration;
import org.spatialmoments.api.Jump;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Transition;
import org.spatialmoments.simulation.rules.Interaction;

/** Compares the distributions of counts and of close pairs with those of the naive simulator. */
class ExactnessTest {
    private static final Species A = new Species("a");
    private static final Species B = new Species("b");
    private static final Shape POLE = RadialShape.of(2, ((Profile) r -> Math.exp(-r / 0.08) / r).cutAt(0.5));

    private static Dynamics logistic(Shape dispersal, double competition, Shape crowding) {
        return Dynamics.of(Birth.of(A, 1, dispersal), Death.of(A, 0.3), Contact.killing(A, A, competition, crowding));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theLogisticModel(int dimensions) {
        compare(logistic(gaussian(dimensions, 0.08), 0.04, gaussian(dimensions, 0.11)), dimensions, 0, 12);
    }

    @Test
    @Tag("slow")
    void aKernelThatWrapsRoundTheTorus() {
        compare(logistic(gaussian(1, 0.05), 0.05, gaussian(1, 0.45)), 1, 2, 12);
    }

    @Test
    void poles() {
        compare(logistic(POLE, 0.05, POLE), 2, 0, 12);
    }

    @Test
    void aSharpKernelWithAnEdge() {
        compare(logistic(gaussian(2, 0.06), 0.1, RadialShape.of(2, r -> r < 0.04 ? 1 : 0)), 2, 0, 12);
    }

    @Test
    void everyKindOfProcessWithOneSpeciesRare() {
        Shape ring = RadialShape.of(2, r -> r > 0.1 && r < 0.25 ? 1 : 0);
        compare(
                Dynamics.of(
                        Birth.of(A, 0.4, gaussian(2, 0.1)),
                        Contact.converting(A, B, B, 0.08, ring),
                        Change.of(B, A, 0.3),
                        Death.of(B, 0.5),
                        Jump.of(B, 1, gaussian(2, 0.2)),
                        Immigration.of(B, 0.5)),
                2,
                0,
                14,
                2);
    }

    @Test
    void aKernelThatLooksOneWay() {
        Shape ahead = new Ahead();
        compare(
                Dynamics.of(
                        Birth.of(A, 0.8, ahead),
                        new Birth(A, B, 0.6, ahead),
                        Contact.killing(A, B, 0.1, ahead),
                        Contact.killing(B, B, 0.1, ahead),
                        Death.of(B, 0.5)),
                1,
                0,
                8,
                4);
    }

    /** Like species that all compete, with a rate and a kernel of their own within species. */
    private static Dynamics community(int count, double within, Shape near, double between, Shape far) {
        Shape dispersal = gaussian(2, 0.08);
        List<Species> all =
                IntStream.range(0, count).mapToObj(i -> new Species("s" + i)).toList();
        var processes = new ArrayList<Transition>();
        for (int i = 0; i < count; i++) {
            processes.add(Birth.of(all.get(i), 0.7 + 0.05 * i, dispersal));
            processes.add(Death.of(all.get(i), 0.3));
            for (int j = 0; j < count; j++) {
                processes.add(Contact.killing(
                        all.get(i),
                        all.get(j),
                        i == j ? within : between * (1 + (i + 2 * j) % 3) / 2,
                        i == j ? near : far));
            }
        }
        return new Dynamics(all, processes);
    }

    @Test
    void speciesThatShareABound() {
        var trial = new Trial(community(3, 0.05, gaussian(2, 0.15), 0.04, gaussian(2, 0.08)), 2, 1, 6, 4, 3);
        assertThat(trial.rules().interactions()).singleElement().matches(interaction -> !interaction.isBySpecies());
        trial.assertExact(0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("slow")
    void speciesThatCompeteMostWithThemselves(boolean withPole) {
        Shape near = withPole ? POLE : gaussian(2, 0.1);
        var trial = new Trial(community(6, 0.15, near, 0.008, gaussian(2, 0.08)), 2, 1, 4, 2, 2, 1, 1, 3);
        assertThat(trial.rules().interactions())
                .extracting(Interaction::isBySpecies)
                .containsExactly(false, true);
        assertThat(trial.rules().hasPeaks()).isEqualTo(withPole);
        trial.assertExact(0);
    }

    @Test
    void aPatchInEmptySpace() {
        new Trial(logistic(gaussian(2, 0.08), 0.08, gaussian(2, 0.11)), 2, 5000, 12).assertExact(0);
    }

    /** Uniform from 0.02 to 0.12. */
    private record Ahead() implements Shape {
        @Override
        public int dimensions() {
            return 1;
        }

        @Override
        public double density(double[] displacement) {
            return bound(displacement, displacement);
        }

        @Override
        public double bound(double[] lower, double[] upper) {
            return upper[0] >= 0.02 && lower[0] <= 0.12 ? 10 : 0;
        }

        @Override
        public void sample(RandomGenerator random, double[] displacement) {
            displacement[0] = 0.02 + 0.1 * random.nextDouble();
        }

        @Override
        public double reach(double tail) {
            return 0.12;
        }

        @Override
        public double detail() {
            return 0.03;
        }
    }

    private static void compare(Dynamics dynamics, int dimensions, int images, int... counts) {
        new Trial(dynamics, dimensions, 1, counts).assertExact(images);
    }
}
