package org.spatialmoments.analysis.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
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
import org.spatialmoments.api.Immigration;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.equations.Equations;
import org.spatialmoments.numerics.equations.Integrable;
import org.spatialmoments.numerics.equations.Level;
import org.spatialmoments.numerics.equations.MeanFieldEquations;
import org.spatialmoments.numerics.equations.Refinement;

/** The mean field's equilibria, against closed forms. */
class EquilibriaTest {
    private static final Species A = new Species("a");
    private static final Species B = new Species("b");
    private static final Species C = new Species("c");
    private static final Shape KERNEL = RadialShape.of(2, r -> Math.exp(-r * r / 2));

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

    private record MeanField(Problem problem) implements Integrable {
        @Override
        public Equations on(Level level) {
            return new MeanFieldEquations(problem);
        }

        @Override
        public Optional<Refinement> refinement() {
            return Optional.empty();
        }

        @Override
        public Solution solve() {
            throw new AssertionError("equilibria need no run through time");
        }
    }

    private static Solution along(DoubleFunction<Dynamics> model, double own, List<Double> asked, double... start) {
        DoubleFunction<Integrable> methods = value -> new MeanField(Problem.of(
                new Domain(2, OptionalDouble.empty()), model.apply(value), new Poisson(2, start), List.of(0.0, 10.0)));
        return new Equilibria(new Axis(asked, own), methods, MeanField::new, 0).solve();
    }

    private static double[] column(Solution solution, String table, int column, String... texts) {
        return solution.rows(table).stream()
                .filter(row -> row.texts().containsAll(List.of(texts)))
                .mapToDouble(row -> row.numbers()[column])
                .sorted()
                .toArray();
    }

    /** Each individual grows at 1.2 N − N² − d. */
    private static Dynamics allee(double death) {
        return Dynamics.of(
                Birth.of(A, 0, KERNEL).withNeighbours(Crowding.by(A, 1.2, KERNEL), Curve.LINEAR),
                Death.of(A, death).withNeighbours(Crowding.by(A, 1, KERNEL), (rate, x) -> rate + x * x));
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.7", "0.2, 0.001", "0.9, 0.7", "0.359, 50"})
    void bothSidesOfAnAlleeThresholdAreFoundFromAnyStart(double own, double start) {
        Solution found = along(EquilibriaTest::allee, own, List.of(0.11, 0.35, 0.5), start);
        assertThat(column(found, "branches", 1, "yes")).containsExactly(new double[] {0.7, 1.1}, within(1e-8));
        assertThat(column(found, "branches", 1, "no")).containsExactly(new double[] {0.1, 0.5}, within(1e-8));
        // The eigenvalue is N (1.2 − 2 N).
        assertThat(column(found, "branches", 2)).containsExactly(new double[] {-1.1, -0.14, 0.1, 0.1}, within(1e-7));
        assertThat(column(found, "thresholds", 0, "fold")).containsExactly(new double[] {0.36}, within(1e-8));
        assertThat(found.warnings()).isEmpty();
    }

    @Test
    void anUnstableBranchIsFoundThoughItsFoldIsOutOfRange() {
        Solution found = along(EquilibriaTest::allee, 0.15, List.of(0.11, 0.2), 0.7);
        assertThat(column(found, "branches", 1, "no")).containsExactly(new double[] {0.1, 0.2}, within(1e-8));
        assertThat(found.rows("thresholds")).isEmpty();
    }

    /** With b = 1 and d = 0.3 for a, competitors that feel each other at 0.99 coexist for 0.99 < (1 − d) / 0.7 < 1 / 0.99. */
    @Test
    void aNarrowRangeOfCoexistenceIsFound() {
        Solution found = along(
                death -> Dynamics.of(
                        Birth.of(A, 1, KERNEL),
                        Birth.of(B, 1, KERNEL),
                        Death.of(A, 0.3),
                        Death.of(B, death),
                        Contact.killing(A, A, 1, KERNEL),
                        Contact.killing(B, B, 1, KERNEL),
                        Contact.killing(A, B, 0.99, KERNEL),
                        Contact.killing(B, A, 0.99, KERNEL)),
                0.6,
                List.of(0.07, 0.3, 0.95),
                0.1,
                0.1);
        assertThat(column(found, "thresholds", 0, "extinction"))
                .containsExactly(new double[] {1 - 0.7 / 0.99, 1 - 0.7 * 0.99}, within(1e-7));
        assertThat(column(found, "branches", 1)).containsExactly(new double[] {0.7 / 1.99, 0.7 / 1.99}, within(1e-8));
    }

    /** Twins with N′ = 1 + r N − N² − 3 N M part where r = 2 N and 1 + r N = 4 N², so at r = √2. */
    @Test
    void aPitchforkIsNoFold() {
        Solution found = along(
                birth -> Dynamics.of(
                        Immigration.of(A, 1),
                        Immigration.of(B, 1),
                        Birth.of(A, birth, KERNEL),
                        Birth.of(B, birth, KERNEL),
                        Contact.killing(A, A, 1, KERNEL),
                        Contact.killing(B, B, 1, KERNEL),
                        Contact.killing(A, B, 3, KERNEL),
                        Contact.killing(B, A, 3, KERNEL)),
                1,
                List.of(0.5, 3.0),
                1,
                0.5);
        assertThat(column(found, "thresholds", 0, "fold")).isEmpty();
        assertThat(column(found, "thresholds", 0, "pitchfork"))
                .containsExactly(new double[] {Math.sqrt(2)}, within(1e-5));
        assertThat(found.warnings()).isEmpty();
    }

    @Test
    void aClosedLoopIsFollowedOnce() {
        Solution found = along(value -> allee(0.11 + value * value), 0.1, List.of(-1.0, 0.0, 1.0), 0.7);
        assertThat(column(found, "branches", 1)).containsExactly(new double[] {0.1, 1.1}, within(1e-8));
        assertThat(column(found, "thresholds", 0, "fold")).containsExactly(new double[] {-0.5, 0.5}, within(1e-8));
    }

    /** The characteristic polynomial is λ³ + (1 + 1 + q) λ² + 2 q λ + (1 − q), so by Routh and Hurwitz cycles begin at 2 q² + 5 q = 1. */
    @Test
    void aLatentStageGivesCyclesWhereRouthAndHurwitzSay() {
        Solution found = along(
                crowding -> Dynamics.of(
                        Birth.of(A, 1, KERNEL),
                        Contact.killing(A, A, crowding, KERNEL),
                        Contact.converting(A, C, B, 1, KERNEL),
                        Change.of(B, C, 1),
                        Death.of(C, 1)),
                0.5,
                List.of(0.05, 2.0),
                1,
                0.1,
                0);
        assertThat(column(found, "thresholds", 0, "oscillation"))
                .containsExactly(new double[] {(Math.sqrt(33) - 5) / 4}, within(1e-6));
        assertThat(column(found, "thresholds", 0, "extinction")).containsExactly(new double[] {1, 1}, within(1e-6));
        assertThat(column(found, "thresholds", 0, "a")).isEmpty();
        assertThat(column(found, "branches", 3, "no")).hasSize(3);
    }

    @Test
    void anEpidemicKeepsItsHostsAndTheirZeroEigenvalueDecidesNothing() {
        Solution found = along(
                rate -> Dynamics.of(Contact.converting(A, B, B, rate, KERNEL), Change.of(B, A, 1)),
                0.01,
                List.of(0.01, 1.0, 100.0),
                3.9,
                0.1);
        assertThat(column(found, "branches", 1, "b", "yes")).containsExactly(new double[] {3, 3.99}, within(1e-8));
        assertThat(column(found, "branches", 2, "b")).containsExactly(new double[] {-399, -3}, within(1e-4));
        assertThat(column(found, "thresholds", 0, "extinction", "b"))
                .containsExactly(new double[] {0.25}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void theUnitOfDensityPlaysNoPart(double capacity) {
        Solution found = along(
                death -> Dynamics.of(
                        Birth.of(A, 1, KERNEL), Death.of(A, death), Contact.killing(A, A, 1 / capacity, KERNEL)),
                0.5,
                List.of(0.0, 1.5),
                capacity / 100);
        assertThat(column(found, "branches", 1)).containsExactly(new double[] {capacity}, within(1e-8 * capacity));
        assertThat(column(found, "thresholds", 0)).containsExactly(new double[] {1}, within(1e-7));
    }

    @Test
    void emptyGroundFillsByImmigrationAndASpeciesThatNeverArrivesIsLeftOut() {
        Solution found = along(
                rate -> Dynamics.of(Immigration.of(A, rate), Death.of(A, 2), Birth.of(B, 1, KERNEL)),
                1,
                List.of(0.0, 3.0),
                0,
                0);
        assertThat(column(found, "branches", 1)).containsExactly(new double[] {1.5}, within(1e-8));
        assertThat(column(found, "thresholds", 0, "a")).containsExactly(new double[] {0}, within(1e-8));
    }

    @Test
    void aNeutralCycleIsNeitherStableNorAThreshold() {
        Solution found = along(
                death ->
                        Dynamics.of(Birth.of(A, 1, KERNEL), Contact.converting(A, B, B, 1, KERNEL), Death.of(B, death)),
                1,
                List.of(0.25, 4.0),
                1,
                2);
        assertThat(column(found, "branches", 3, "a", "no")).containsExactly(new double[] {0.5, 2}, within(1e-7));
        assertThat(found.rows("thresholds")).isEmpty();
        assertThat(found.warnings()).singleElement().asString().contains("neither attracts nor repels");
    }

    @Test
    void aModelWithNoEquilibriumSaysSo() {
        Solution found =
                along(death -> Dynamics.of(Birth.of(A, 1, KERNEL), Death.of(A, death)), 0.2, List.of(0.1, 0.5), 1);
        assertThat(found.rows("branches")).isEmpty();
        assertThat(found.warnings()).containsExactly("no equilibrium was found at which a is present");
    }
}
