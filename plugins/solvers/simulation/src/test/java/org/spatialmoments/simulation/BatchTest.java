package org.spatialmoments.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spatialmoments.simulation.Trial.gaussian;

import java.util.List;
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
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Species;
import org.spatialmoments.simulation.loop.Batching;

class BatchTest {
    private static final Species A = new Species("a");
    private static final Species B = new Species("b");
    private static final Batching NEVER = new Batching(Integer.MAX_VALUE, 0, false);

    /** Few cells, so that the steps of a batch often meet in one. The long tail gives looks at larger boxes. */
    private static Trial epidemic(double side) {
        Dynamics dynamics = Dynamics.of(
                Birth.of(A, 1, gaussian(2, 0.02)),
                Contact.killing(A, A, 8e-4, gaussian(2, 0.03)),
                Contact.converting(A, B, B, 1e-3, RadialShape.of(2, r -> Math.pow(1 + r * r / 1e-3, -3))),
                Death.of(B, 0.5),
                Jump.of(B, 0.3, gaussian(2, 0.05)),
                Immigration.of(B, 30 / side / side));
        return new Trial(dynamics, 2, side, 900, 400);
    }

    /** Every kind of factor, and a bias, beside contacts that screening can foresee. */
    private static Trial crowded() {
        Crowding near = Crowding.by(A, -4e-4, gaussian(2, 0.03));
        Curve exponential = (rate, x) -> rate * Math.exp(x);
        Dynamics dynamics = Dynamics.of(
                Birth.of(A, 1.6, gaussian(2, 0.02))
                        .withNeighbours(near, exponential)
                        .withLanding(near, Curve.LINEAR),
                Contact.killing(A, A, 8e-4, gaussian(2, 0.03)),
                Jump.of(A, 0.3, gaussian(2, 0.03)).withBias(Crowding.by(A, 2e-4, gaussian(2, 0.03))));
        return new Trial(dynamics, 2, 1, 700);
    }

    private static Batching always(boolean screens) {
        return new Batching(0, Double.POSITIVE_INFINITY, screens);
    }

    /** A step that screening passes over uses no random number, so a single wrong verdict would change all that follows. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1000})
    void screeningChangesNotOneBit(double side) {
        List<PointPattern> screened = epidemic(side).simulate(40, 1, always(true));
        List<PointPattern> unscreened = epidemic(side).simulate(40, 1, always(false));
        for (int i = 0; i < screened.size(); i++) {
            assertThat(screened.get(i).coordinates())
                    .containsExactlyElementsOf(unscreened.get(i).coordinates());
        }
        assertThat(epidemic(side).simulate(1, 1, NEVER).get(0).coordinates().get(0))
                .isNotEqualTo(screened.get(0).coordinates().get(0));
    }

    /** {@link ExactnessTest} vouches for single steps. */
    @Test
    void batchesAgreeWithSingleSteps() {
        Trial.assertAlike(epidemic(1).simulate(500, 2, NEVER), epidemic(1).simulate(500, 3, always(true)), 0.03);
    }

    @Test
    void screeningChangesNotOneBitUnderCrowding() {
        assertThat(crowded().simulate(1, 1, always(true)).get(0).coordinates())
                .containsExactlyElementsOf(
                        crowded().simulate(1, 1, always(false)).get(0).coordinates());
    }

    @Test
    @Tag("slow")
    void batchesAgreeWithSingleStepsUnderCrowding() {
        Trial.assertAlike(crowded().simulate(300, 2, NEVER), crowded().simulate(300, 3, always(true)), 0.03);
    }
}
