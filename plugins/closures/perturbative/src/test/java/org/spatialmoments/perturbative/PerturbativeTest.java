package org.spatialmoments.perturbative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.EquationsClosure;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Window;

class PerturbativeTest {
    private static final Species A = new Species("a");
    private static final Species B = new Species("b");

    private record Poisson(int dimensions, double... densities) implements Start.State {
        @Override
        public double density(int species) {
            return densities[species];
        }

        @Override
        public double covariance(int from, int to, double distance) {
            return 0;
        }

        @Override
        public PointPattern sample(Window torus, RandomGenerator random) {
            throw new AssertionError("equations draw no patterns");
        }
    }

    private static Problem problem(Dynamics dynamics, int dimensions, double end, double... densities) {
        return Problem.of(
                new Domain(dimensions, OptionalDouble.empty()),
                dynamics,
                new Poisson(dimensions, densities),
                List.of(0.0, end));
    }

    private static double last(Computation work, String table) {
        List<Table.Row> rows = ((Computation.Single) work).solve().rows(table);
        return rows.get(rows.size() - 1).numbers()[1];
    }

    private static Shape gaussian(int dimensions, double sigma) {
        return RadialShape.of(dimensions, r -> Math.exp(-r * r / (2 * sigma * sigma)));
    }

    private static double density(String order, Problem problem) {
        Closure closure = new Perturbative().with(Arguments.none().with(Parameter.choice("order", ""), order));
        return last(((EquationsClosure) closure).prepare(problem), "density");
    }

    private static Problem logistic(double sigma) {
        return problem(
                Dynamics.of(
                        Birth.of(A, 1, gaussian(2, sigma)),
                        Death.of(A, 0.5),
                        Contact.killing(A, A, 0.5, gaussian(2, sigma))),
                2,
                80,
                1);
    }

    /**
     * At the mean field's equilibrium of 1, the covariance's transform is (m − w / 2) / (1 − m + w / 2), and the density is lower by its
     * integral against w. With m = w = exp(−σ² k² / 2), that integral is (2 log 2 − 1) / (2 π σ²).
     */
    @ParameterizedTest
    @ValueSource(doubles = {1, 3})
    void theFirstOrderHasItsClosedFormAtEquilibrium(double sigma) {
        double correction = (2 * Math.log(2) - 1) / (2 * Math.PI * sigma * sigma);
        assertThat(density("1", logistic(sigma))).isCloseTo(1 - correction, within(1e-3 * Math.max(correction, 0.1)));
    }

    @Test
    void theSecondOrderFallsWithTheFourthPowerOfTheRange() {
        DoubleUnaryOperator second = sigma -> density("2", logistic(sigma)) - density("1", logistic(sigma));
        assertThat(second.applyAsDouble(0.5) / second.applyAsDouble(1)).isCloseTo(16, withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2", "resummed"})
    void withoutContactEveryOrderGrowsExponentially(String order) {
        Problem growth = problem(Dynamics.of(Birth.of(A, 1, gaussian(2, 1)), Death.of(A, 0.5)), 2, 4, 2);
        assertThat(density(order, growth)).isCloseTo(2 * Math.exp(2), withinPercentage(0.05));
    }

    @Test
    void theSecondOrderRefusesTwoSpecies() {
        Problem two = problem(Dynamics.of(Death.of(A, 1), Death.of(B, 1)), 2, 1, 1, 1);
        assertThatThrownBy(() -> density("2", two)).isInstanceOf(Refusal.class).hasMessageContaining("logistic");
    }
}
