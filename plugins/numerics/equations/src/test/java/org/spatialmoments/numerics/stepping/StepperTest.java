package org.spatialmoments.numerics.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Species;

class StepperTest {
    /** The first component has a rate of its own, and the second follows it at rate 1, which limits an explicit step. */
    private record Followed(DoubleUnaryOperator rate) implements Flow {
        @Override
        public void enter(int phase, double time) {}

        @Override
        public void rates(double[] state, double[] rates) {
            rates[0] = rate.applyAsDouble(state[0]);
            rates[1] = state[0] - state[1];
        }

        @Override
        public void sizes(double[] state, double[] sizes) {
            sizes[0] = Math.abs(state[0]);
            sizes[1] = Math.abs(state[1]);
        }
    }

    private Stepper stepper;

    private double last(DoubleUnaryOperator rate, double start, double end) {
        var phase = new Problem.Phase(0, Dynamics.of(Death.of(new Species("a"), 1)));
        stepper = new Stepper(
                new Problem(
                        new Domain(2, OptionalDouble.empty()),
                        List.of(phase),
                        null,
                        List.of(0.0, end),
                        OptionalDouble.empty(),
                        List.of()),
                3e-5);
        double[] state = {start, 2 * start};
        assertThat(stepper.advance(new Followed(rate), state, 0, end, (from, to, at) -> true))
                .isEmpty();
        return state[0];
    }

    @Test
    void anEquilibriumTakesFarFewerEvaluationsThanTheStableStepsOfDormandAndPrince() {
        assertThat(last(n -> 0.2 * n * (1 - n), 0.1, 4000)).isCloseTo(1, within(1e-6));
        assertThat((double) stepper.evaluations()).isLessThan(6 * 4000 / 3.3 / 3);
    }

    @Test
    void aDriftBelowTheToleranceOfEachStepStillAddsUp() {
        assertThat(last(n -> -5e-7 * n, 1, 2e5)).isCloseTo(Math.exp(-0.1), withinPercentage(1e-3));
    }

    /** A departure from an unstable equilibrium, as from an Allee threshold, grows as e^(rate t) however small it is. */
    @ParameterizedTest
    @CsvSource({"0.002, 1e-5", "0.01, 1e-5", "0.02, 1e-7", "0.05, 1e-7", "0.05, 1e-10", "0.2, 1e-10"})
    void aHiddenDepartureGrowsOnTime(double rate, double departure) {
        double end = Math.log(0.5 / departure) / rate;
        assertThat(last(n -> rate * (n - 1), 1 + departure, end)).isCloseTo(1.5, withinPercentage(0.1));
    }

    @Test
    void aChebyshevStepIsOfSecondOrderAndDampsAllFasterModes() {
        DoubleUnaryOperator factor =
                z -> new ChebyshevStep().from(new double[] {1}, 1, (state, rates) -> rates[0] = z * state[0])[0];
        assertThat(factor.applyAsDouble(0.01)).isCloseTo(Math.exp(0.01), within(1e-7));
        for (double z = -1; z > -3.4 * ChebyshevStep.REACH; z -= 0.1) {
            assertThat(Math.abs(factor.applyAsDouble(z))).isLessThan(2 / 3.0);
        }
    }
}
