package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.IntegralClosure;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Triplet;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.results.Results;

class MaxentIT {
    private static Results run(String methods, double dispersal, double competition) {
        return Lab.run(
                Lab.LOGISTIC + "methods: {" + methods + "}",
                "model.dispersal-kernel.sigma=" + dispersal,
                "model.competition-kernel.sigma=" + competition,
                "time={end: 300, every: 100}");
    }

    /** The expected values are from the reference solver that docs/contributing.md describes, with r0 from Kirkwood's triplet as here. */
    @Test
    void mildAggregationGivesTheReferenceDensityAndRadius() {
        Results results =
                run("maxent: , doubled: {use: maxent, resolution: 2}, full: {use: maxent, form: full}", 0.05, 0.05);
        assertThat(Lab.density(results, "maxent", 300)).isCloseTo(173.14, within(0.5));
        assertThat(Lab.row(results, "diagnostics", "method=maxent", "quantity=r0", "time=300")
                        .number("value"))
                .isCloseTo(0.0389, within(2e-4));
        assertThat(Lab.row(results, "diagnostics", "method=maxent", "quantity=roots", "time=300")
                        .number("value"))
                .isOne();
        Lab.assertSame(results, "doubled", "maxent", 0.3);
        // The full form's brackets are of order N |A0|², which is 0.4 % here.
        Lab.assertSame(results, "full", "maxent", 0.4);
        assertThat(Lab.density(results, "full", 300)).isNotEqualTo(Lab.density(results, "maxent", 300));
    }

    /** Equation 50 has T on both sides. Here its right side is summed on a plain polar grid, from the closure's own T. */
    @Test
    void theFullFormSolvesEquation50() {
        double arena = 0.15;
        Moments moments = Lab.read(
                        Lab.LOGISTIC + "methods: [maxent]",
                        "start={use: clustered, density: 150, size: 1, sigma: 0.02}")
                .scenario(0)
                .problem()
                .start();
        var plugin = (IntegralClosure)
                Lab.PLATFORM.plugins().find("maxent", Kind.CLOSURE).plugin();
        Arguments full = Arguments.none()
                .with(Parameter.choice("form", "", "full"), "full")
                .with(Parameter.positive("arena", ""), arena);
        IntegralClosure.Fit fit =
                ((IntegralClosure) plugin.with(full)).refined(3).fit(moments);
        double n = moments.density(0);
        double r0 = fit.diagnostics().get("r0");
        double area = Math.PI * r0 * r0;
        DoubleUnaryOperator pairs = r -> n * n + moments.covariance(0, 0, r);
        ToDoubleFunction<double[]> triplet = sides -> fit.density(new Triplet(
                n,
                n,
                n,
                pairs.applyAsDouble(sides[0]),
                pairs.applyAsDouble(sides[1]),
                pairs.applyAsDouble(sides[2]),
                sides[0],
                sides[1],
                sides[2]));
        DoubleUnaryOperator overThird = first -> overDisc(
                r0,
                (second, angle) -> triplet.applyAsDouble(new double[] {
                    first, second, Math.sqrt(first * first + second * second - 2 * first * second * Math.cos(angle))
                }));
        double unit = area / arena;
        double singles = n
                - unit * overDisc(r0, (r, angle) -> pairs.applyAsDouble(r))
                + unit * unit / 2 * overRings(r0, overThird);
        for (double[] shares :
                List.of(new double[] {0.1, 0.1, 0.15}, new double[] {0.3, 0.9, 0.7}, new double[] {0.9, 0.9, 0.9})) {
            double[] sides = Arrays.stream(shares).map(share -> share * r0).toArray();
            double expected = Arrays.stream(sides)
                    .map(side -> (pairs.applyAsDouble(side) - unit * overThird.applyAsDouble(side)) / singles)
                    .reduce(Math.exp(-n * area), (a, b) -> a * b);
            double simplified = Arrays.stream(sides)
                    .map(side -> pairs.applyAsDouble(side) / n)
                    .reduce(Math.exp(-n * area), (a, b) -> a * b);
            assertThat(triplet.applyAsDouble(sides))
                    .isCloseTo(expected, within(0.02 * Math.abs(expected - simplified)));
        }
    }

    private static double overRings(double radius, DoubleUnaryOperator function) {
        double step = radius / 100;
        return IntStream.range(0, 100)
                .mapToDouble(
                        ring -> 2 * Math.PI * (ring + 0.5) * step * step * function.applyAsDouble((ring + 0.5) * step))
                .sum();
    }

    private static double overDisc(double radius, DoubleBinaryOperator ofDistanceAndAngle) {
        return overRings(
                radius,
                r -> IntStream.range(0, 200)
                        .mapToDouble(angle -> ofDistanceAndAngle.applyAsDouble(r, Math.PI * (angle + 0.5) / 200) / 200)
                        .sum());
    }

    @Test
    void itsOwnQuadraturesAreRefinedWithTheMesh() {
        var closure = (IntegralClosure)
                Lab.PLATFORM.plugins().find("maxent", Kind.CLOSURE).plugin();
        Moments clustered = Lab.read(
                        Lab.LOGISTIC + "methods: [maxent]",
                        "start={use: clustered, density: 150, size: 3, sigma: 0.02}")
                .scenario(0)
                .problem()
                .start();
        double[] radii = IntStream.of(0, 2, 6)
                .mapToDouble(level ->
                        closure.refined(level).fit(clustered).diagnostics().get("r0"))
                .toArray();
        assertThat(Math.abs(radii[1] - radii[2])).isPositive().isLessThan(Math.abs(radii[0] - radii[2]) / 2);
    }

    @Test
    void itStopsWithTheReasonWhereItDoesNotApply() {
        assertThat(Lab.row(run("maxent: ", 0.12, 0.02), "summary", "status=broke-down")
                        .text("reason"))
                .contains("no root");
        assertThat(Lab.row(run("paper: {use: maxent, radius: iterated}", 0.05, 0.05), "summary", "status=broke-down")
                        .text("reason"))
                .contains("did not converge");
    }

    @Test
    void itRefusesOtherSpeciesDimensionsAndSpaces() {
        assertThatThrownBy(() -> Lab.read(Lab.LOGISTIC + "methods: [maxent]", "space.dimensions=3"))
                .hasMessageContaining("one species in two dimensions");
        assertThatThrownBy(() ->
                        Lab.read(Lab.text(Lab.ROOT.resolve("experiments/host-parasite.yaml")), "methods.mine=maxent"))
                .hasMessageContaining("2 species");
        assertThatThrownBy(() -> Lab.read(Lab.LOGISTIC + "methods: {m: {use: maxent, grid: {}}}"))
                .hasMessageContaining("no grid");
    }

    @Test
    @Tag("slow")
    void onThePapersGridItsIterationGivesThePapersEquilibriumAndStop() {
        String printed =
                "printed: {use: maxent, form: full, radius: iterated, grid: {side: 1, cells: 47}, tolerance: 0.03}";
        // Section 5.2 has 168.6 on this grid and 168.9 on a finer one, and steps of 0.1 in time.
        assertThat(Lab.row(run(printed, 0.05, 0.05), "density", "time=300").number("density"))
                .isCloseTo(168.6, within(0.3));
        assertThat(Lab.row(run(printed, 0.02, 0.12), "summary", "status=broke-down")
                        .number("stopped"))
                .isCloseTo(1.56, within(0.1));
    }

    @Test
    @Tag("slow")
    void anIterationWithNoFixedPointWarnsAndNamesOnlyTheValuesThatItsCaseSets() {
        Results results = Lab.run(
                Lab.LOGISTIC
                        + "methods: {fine: {use: maxent, form: full, radius: iterated, grid: {side: 1, cells: 95}, tolerance: 0.03}}",
                "model.dispersal-kernel.sigma=0.05",
                "model.competition-kernel.sigma=0.05",
                "time={end: 100, every: 100}",
                "sweep={cases: {usual: {model.birth: 0.4}, brief: {time.end: 0.1, time.every: 0.1}}}");
        assertThat(results.warnings())
                .anySatisfy(warning -> assertThat(warning.toString())
                        .contains("no fixed point", "case = usual")
                        .doesNotContain("time.end"));
    }
}
