package org.spatialmoments.numerics.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Breakdown;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Table;

class TrajectoryTest {
    /** One density that starts at 1, with a rate of change, and with a constant for its covariance. */
    private record Single(DoubleUnaryOperator rate, double pairs) implements Equations, Moments {
        @Override
        public void enter(int phase, double time) {}

        @Override
        public void rates(double[] state, double[] rates) {
            rates[0] = rate.applyAsDouble(state[0]);
        }

        @Override
        public void sizes(double[] state, double[] sizes) {
            sizes[0] = Math.abs(state[0]);
        }

        @Override
        public double[] start() {
            return new double[] {1};
        }

        @Override
        public double density(double[] state, int species) {
            return state[0];
        }

        @Override
        public Moments moments(double[] state) {
            return this;
        }

        @Override
        public int dimensions() {
            return 2;
        }

        @Override
        public double density(int species) {
            return 1;
        }

        @Override
        public double covariance(int from, int to, double distance) {
            return pairs;
        }
    }

    private record Covariance(Schema schema, double time, List<Table.Row> keys) implements Measurement {
        @Override
        public double[] measure(PointPattern pattern, PointPattern later) {
            return new double[1];
        }

        @Override
        public Optional<double[]> predict(Moments moments) {
            return Optional.of(new double[] {moments.covariance(0, 0, 1)});
        }
    }

    private static Trajectory solve(DoubleUnaryOperator rate, double pairs) {
        var problem = new Problem(
                new Domain(2, OptionalDouble.empty()),
                List.of(new Problem.Phase(0, Dynamics.of(Death.of(new Species("a"), 1)))),
                null,
                List.of(0.0, 2.0),
                OptionalDouble.empty(),
                List.of(new Covariance(Schema.named("c").value("c").error("se"), 2, List.of(Table.Row.of(List.of())))));
        return Trajectory.of(problem, new Single(rate, pairs), 1e-8);
    }

    private static Breakdown breakdown(DoubleUnaryOperator rate) {
        return solve(rate, 0).solution(List.of(), "").breakdown().orElseThrow();
    }

    @Test
    void aNanAgreesOnlyWithAnother() {
        assertThat(solve(n -> 0, Double.NaN).predictionDifference(solve(n -> 0, 1)))
                .isInfinite();
        assertThat(solve(n -> 0, 1).predictionDifference(solve(n -> 0, Double.NaN)))
                .isInfinite();
        assertThat(solve(n -> 0, Double.NaN).predictionDifference(solve(n -> 0, Double.NaN)))
                .isZero();
        assertThat(solve(n -> 0, 0).predictionDifference(solve(n -> 0, 0))).isZero();
    }

    /** N' = N² gives 1 / (1 − t), and N' = −1 / N gives √(1 − 2t). */
    @Test
    void aCollapsedStepIsCalledGrowthOnlyIfTheSolutionGrows() {
        assertThat(breakdown(n -> n * n).reason()).contains("grows without bound");
        assertThat(breakdown(n -> n * n).time()).isCloseTo(1, within(1e-6));
        assertThat(breakdown(n -> -1 / n).reason()).contains("collapsed");
        assertThat(breakdown(n -> -1 / n).time()).isCloseTo(0.5, within(1e-6));
        assertThat(breakdown(n -> 1e20 * (0.5 - n)).reason()).contains("collapsed");
        assertThat(breakdown(n -> n < 2 ? 1 : Double.NaN).reason()).contains("no finite rates");
    }
}
