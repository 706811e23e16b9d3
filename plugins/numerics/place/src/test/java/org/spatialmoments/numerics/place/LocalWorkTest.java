package org.spatialmoments.numerics.place;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Immigration;
import org.spatialmoments.api.Jump;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.SeparableClosure;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Term;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.triplets.TripletClosure;

class LocalWorkTest {
    private static final Species A = new Species("a");

    private record Poisson(int dimensions, double mean, Surface intensity) implements Start.State {
        @Override
        public double density(int species) {
            return mean;
        }

        @Override
        public Surface intensity(int species) {
            return intensity;
        }

        @Override
        public double covariance(int from, int to, double distance) {
            return 0;
        }

        @Override
        public PointPattern sample(Window region, RandomGenerator random) {
            throw new AssertionError("equations draw no patterns");
        }
    }

    private record Still(int axes, ToDoubleFunction<double[]> value) implements Surface {
        @Override
        public double at(double[] place, double time) {
            return value.applyAsDouble(place);
        }

        @Override
        public boolean variesAlong(int axis) {
            return axis < axes;
        }

        @Override
        public boolean variesInTime() {
            return false;
        }
    }

    private static Shape gaussian(int dimensions) {
        return RadialShape.of(dimensions, r -> Math.exp(-r * r / 2));
    }

    private static Problem problem(Window box, Dynamics dynamics, double mean, Surface intensity, Double... times) {
        return Problem.of(Domain.of(box), dynamics, new Poisson(box.dimensions(), mean, intensity), List.of(times));
    }

    private static double[] densities(LocalWork work) {
        Solution solution = work.solve();
        assertThat(solution.warnings()).isEmpty();
        return solution.rows("density").stream()
                .mapToDouble(row -> row.numbers()[1])
                .toArray();
    }

    private static Window line(double length, Window.Edge edge) {
        return Window.box(new double[1], new double[] {length}).withEdges(List.of(edge));
    }

    /** Kot and Schaffer (1986): under exp(−|x|) / 2, a patch is critical at a length of 2 atan(1 / √(R − 1)) / √(R − 1). */
    @ParameterizedTest
    @ValueSource(doubles = {1.2, 2, 5})
    void aPatchOfTheCriticalLengthNeitherGrowsNorShrinks(double ratio) {
        double length = 2 * Math.atan(1 / Math.sqrt(ratio - 1)) / Math.sqrt(ratio - 1);
        Dynamics dynamics = Dynamics.of(Birth.of(A, ratio, RadialShape.of(1, r -> Math.exp(-r))), Death.of(A, 1));
        double[] densities = densities(LocalWork.meanField(
                problem(line(length, Window.Edge.ABSORBING), dynamics, 1, Surface.ONE, 0.0, 20.0, 30.0)));
        assertThat(densities[2] / densities[1]).isCloseTo(1, within(0.005));
    }

    /** The speed is min exp(k² / 2) / k = √e, at k = 1, and the front lags by 3 ln t / 2k (Bramson 1983). In the plane, transforms do the sums. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFrontKeepsToTheLinearSpeedOverEmptyGround(int dimensions) {
        Window box = Window.box(new double[dimensions], Arrays.copyOf(new double[] {120, 4}, dimensions))
                .withEdges(List.of(Window.Edge.REFLECTING, Window.Edge.PERIODIC).subList(0, dimensions));
        Dynamics dynamics =
                Dynamics.of(Birth.of(A, 1, gaussian(dimensions)), Contact.killing(A, A, 1, gaussian(dimensions)));
        double[] densities = densities(LocalWork.meanField(problem(
                box, dynamics, 0.05, new Still(dimensions, place -> place[0] < 6 ? 1 : 0), 0.0, 40.0, 55.0)));
        assertThat(120 * (densities[2] - densities[1]))
                .isCloseTo(15 * Math.exp(0.5) - 1.5 * Math.log(55.0 / 40), withinPercentage(0.5));
    }

    /** Each place settles at 1 / d, whose mean is not 1 over the mean of d. */
    @Test
    void aHabitatThatIsFinerThanAnyGridIsNotAveragedAway() {
        Surface stripes = new Still(2, place -> Math.sin(1234.567 * place[0] + 765.4321 * place[1]) > 0 ? 4 : 0.5);
        Dynamics dynamics = Dynamics.of(Immigration.of(A, 1), Death.of(A, 1).withHabitat(stripes));
        assertThat(
                        densities(LocalWork.meanField(
                                problem(Window.torus(2, 30), dynamics, 0, Surface.uniform(0), 0.0, 30.0)))[1])
                .isCloseTo((0.25 + 2) / 2, withinPercentage(0.5));
    }

    /** The same stripes kill only in a season, and a place's survival is exp(−∫ d dt). This surface doesn't say that it is a product. */
    @Test
    void norIsOneThatAlsoFollowsTheTime() {
        Surface stripes =
                (place, time) -> Math.sin(1234.567 * place[0]) > 0 ? 2 * (1 + Math.sin(2 * Math.PI * time)) : 0;
        Dynamics dynamics = Dynamics.of(Death.of(A, 1).withHabitat(stripes));
        assertThat(densities(LocalWork.meanField(problem(Window.torus(1, 30), dynamics, 1, Surface.ONE, 0.0, 2.0)))[1])
                .isCloseTo((1 + Math.exp(-4)) / 2, withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 3, 40})
    void mirrorsLoseNobodyHoweverFarTheyJump(double radius) {
        Window box = Window.box(new double[2], new double[] {5, 3})
                .withEdges(Collections.nCopies(2, Window.Edge.REFLECTING));
        Dynamics dynamics = Dynamics.of(Jump.of(A, 2, RadialShape.of(2, ((Profile) r -> 1).cutAt(radius)))
                .withLandingHabitat(new Still(1, place -> place[0] / 5)));
        assertThat(densities(LocalWork.meanField(problem(box, dynamics, 1, Surface.ONE, 0.0, 3.0)))[1])
                .isCloseTo(1, within(1e-6));
    }

    private static TripletClosure closure(Term... terms) {
        return TripletClosure.of(new SeparableClosure() {
                    @Override
                    public String name() {
                        return "mine";
                    }

                    @Override
                    public List<Term> terms() {
                        return List.of(terms);
                    }
                })
                .orElseThrow();
    }

    /** The expected value is from an independent solver of the same equations. */
    @Test
    void aThirdPartysClosureSlowsAFront() {
        Dynamics dynamics =
                Dynamics.of(Birth.of(A, 1, gaussian(1)), Death.of(A, 0.2), Contact.killing(A, A, 0.16, gaussian(1)));
        Problem problem = problem(
                line(60, Window.Edge.REFLECTING),
                dynamics,
                0.4,
                new Still(1, place -> place[0] < 6 ? 4 : 0),
                0.0,
                24.0);
        TripletClosure powerTwo = closure(
                new Term(0.5, 1, 1, 0), new Term(0.5, 1, 0, 1), new Term(0.5, 0, 1, 1), new Term(-0.5, 0, 0, 0));
        assertThat(densities(LocalWork.pairs(problem, powerTwo, Arguments.none(), List.of()))[1])
                .isCloseTo(2.13434, withinPercentage(0.3));

        LocalWork kirkwood = LocalWork.pairs(problem, closure(new Term(1, 1, 1, 1)), Arguments.none(), List.of());
        assertThat(kirkwood.warnings()).singleElement().asString().contains("expect it to break down");
        assertThat(kirkwood.solve().breakdown()).isPresent();
    }

    @Test
    void aSpaceTooLongForPairsIsRefusedAtOnce() {
        Problem problem = problem(
                line(1e7, Window.Edge.ABSORBING), Dynamics.of(Birth.of(A, 1, gaussian(1))), 1, Surface.ONE, 0.0, 1.0);
        assertThatThrownBy(() -> LocalWork.pairs(problem, closure(new Term(1, 1, 1, 1)), Arguments.none(), List.of()))
                .hasMessageContaining("over the limit");
    }
}
