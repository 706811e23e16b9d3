package org.spatialmoments.meanfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Crowding;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Transition;
import org.spatialmoments.api.Window;

class MeanFieldTest {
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

    private static Computation.Single solving(Dynamics dynamics, double end, double... densities) {
        return new MeanField().prepare(Arguments.none(), problem(dynamics, 2, end, densities));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 20, 900})
    void theLogisticModelFollowsVerhulstsCurve(double start) {
        Dynamics logistic = Dynamics.of(
                Birth.of(A, 0.4, gaussian(2, 1)), Death.of(A, 0.2), Contact.killing(A, A, 0.001, gaussian(2, 1)));
        double grown = start * Math.exp(0.2 * 15);
        assertThat(last(solving(logistic, 15, start), "density"))
                .isCloseTo(200 * grown / (200 + grown - start), withinPercentage(1e-6));
    }

    @Test
    void hostsAndParasitesKeepVolterrasIntegral() {
        Dynamics cycle = Dynamics.of(
                Birth.of(A, 1, gaussian(2, 1)), Contact.converting(A, B, B, 0.5, gaussian(2, 1)), Death.of(B, 0.7));
        List<Table.Row> rows = solving(cycle, 30, 3, 1).solve().rows("density");
        DoubleBinaryOperator integral =
                (hosts, parasites) -> 0.5 * (hosts + parasites) - 0.7 * Math.log(hosts) - Math.log(parasites);
        assertThat(integral.applyAsDouble(rows.get(2).numbers()[1], rows.get(3).numbers()[1]))
                .isCloseTo(integral.applyAsDouble(3, 1), within(1e-7));
    }

    @Test
    void aResponseIsTakenAtTheMeanCrowding() {
        Transition breeding = Birth.of(A, 2, gaussian(2, 1))
                .withNeighbours(Crowding.by(A, -0.5, gaussian(2, 1)), (rate, x) -> rate * Math.exp(x));
        assertThat(last(solving(Dynamics.of(breeding, Death.of(A, 1)), 60, 0.1), "density"))
                .isCloseTo(2 * Math.log(2), within(1e-7));
    }
}
