package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.platform.results.Results;

class EquationsIT {
    /** The expected densities are from the reference solver that docs/contributing.md describes, converged to a hundredth of a percent. */
    @Test
    void thePowerClosuresGiveTheReferenceDensities() {
        Results results = Lab.run(
                Lab.LOGISTIC
                        + "methods: {power-1: , power-2: , power-3: , asymmetric: , weighted: {use: power-2, alpha: 1, beta: 3, gamma: 8}}");
        Map.of("power-2", 76.61787, "power-3", 110.7428, "asymmetric", 58.63122, "weighted", 62.57955)
                .forEach((method, expected) ->
                        assertThat(Lab.density(results, method, 20)).isCloseTo(expected, withinPercentage(0.1)));
        Map.of("power-2", 158.8857, "power-3", 166.5076, "asymmetric", 125.4554, "weighted", 138.5078)
                .forEach((method, expected) ->
                        assertThat(Lab.density(results, method, 100)).isCloseTo(expected, withinPercentage(0.1)));
        Results.Row collapse = Lab.row(results, "summary", "method=power-1");
        assertThat(collapse.text("status")).isEqualTo("broke-down");
        assertThat(collapse.text("reason")).contains("negative");
        assertThat(Lab.rows(results, "density", "method=power-1"))
                .isNotEmpty()
                .allMatch(row -> row.number("time") <= collapse.number("stopped"));
    }

    @Test
    void theMeanFieldIsTheLogisticCurveAndChangesExactlyOnTime() {
        Results results = Lab.run(Lab.LOGISTIC
                + "methods: [mean-field]\nchanges: [{at: 7.3, set: {model.birth: 0, model.competition: 0}}]");
        assertThat(Lab.density(results, "mean-field", 20))
                .isCloseTo(200 / (1 + 9 * Math.exp(-0.2 * 7.3)) * Math.exp(-0.2 * 12.7), withinPercentage(1e-5));
    }

    /** Without contact, the covariance of a critical branching process is a sum over Poisson numbers of Gaussian steps. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void pairEquationsAreExactWithoutContact(int dimensions) {
        Results results = Lab.run(
                Lab.LOGISTIC
                        + "methods: {exact: {use: power-1, tolerance: 1e-6}}\nobserve: {pair-correlation: {r: 0.1}}",
                "space.dimensions=" + dimensions,
                "model.competition=0",
                "model.birth=0.2",
                "model.dispersal-kernel={use: gaussian, sigma: 0.1}",
                "time={end: 5}");
        double mean = 2 * 0.2 * 5;
        double poisson = Math.exp(-mean);
        double atLeast = 1;
        double covariance = 0;
        for (int steps = 1; steps < 40; steps++) {
            atLeast -= poisson;
            poisson *= mean / steps;
            covariance +=
                    20 * atLeast * Math.exp(-0.5 / steps) / Math.pow(2 * Math.PI * 0.01 * steps, dimensions / 2.0);
        }
        assertThat(Lab.row(results, "pair-correlation").number("g") - 1)
                .isCloseTo(covariance / 400, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1|{use: laplace, scale: 0.01}|{use: top-hat, radius: 0.03}",
                "2|{use: gaussian, sigma: 0.05}|{use: gaussian, sigma: 0.05, cutoff: 3}",
                "2|{use: top-hat, radius: 0.1}|{use: top-hat, radius: 0.06}",
                "2|{use: gaussian, sigma: 0.05}|{use: top-hat, radius: 0.1}",
                "3|{use: gaussian, sigma: 0.12}|{use: gaussian, sigma: 0.12}"
            })
    @Tag("slow")
    void theGridAndTheRadialMeshAgree(int dimensions, String dispersal, String competition) {
        Lab.assertSame(
                Lab.run(
                        Lab.LOGISTIC + "methods: {radial: asymmetric, grid: {use: asymmetric, grid: {}}}",
                        "time.end=40",
                        "space.dimensions=" + dimensions,
                        "model.dispersal-kernel=" + dispersal,
                        "model.competition-kernel=" + competition),
                "grid",
                "radial",
                0.1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{use: exponential, scale: 0.1}",
                "{use: top-hat, radius: 0.3}",
                "{use: gaussian, sigma: 0.008}",
                "{use: 2dt, scale: 0.06, shape: 1}"
            })
    @Tag("slow")
    void theDefaultResolutionMeetsItsToleranceOnAwkwardKernels(String kernel) {
        Results results = Lab.run(
                Lab.LOGISTIC
                        + "methods: {usual: power-3, fine: {use: power-3, tolerance: 5e-5, resolution: 1.5, cross-check: false}}",
                "model.competition-kernel=" + kernel);
        Lab.assertSame(results, "usual", "fine", 0.1);
        assertThat(results.warnings()).isEmpty();
    }

    @Test
    void aGivenGridIsUsedAsGiven() {
        Results results = Lab.run(Lab.LOGISTIC + "methods: {papers: {use: power-3, grid: {side: 1, cells: 47}}}");
        assertThat(results.method("papers").get("note").text())
                .isEqualTo("a periodic grid of 47 cells along a side of 1");
        assertThat(Lab.density(results, "papers", 100)).isCloseTo(166.5076, withinPercentage(0.2));
    }

    @Test
    void aDensityThatGrowsWithoutBoundIsABreakdown() {
        Results results = Lab.run(
                Lab.LOGISTIC + "methods: [mean-field, power-3, perturbative]", "model.competition=0", "model.birth=10");
        assertThat(results.rows("summary"))
                .hasSize(3)
                .allMatch(row -> row.text("reason").contains("without bound"));
    }

    @Test
    void runningToEquilibriumGivesTheLogisticsCapacityAndGreatestGrowth() {
        Results results =
                Lab.run(Lab.LOGISTIC + "methods: [mean-field]", "time={end: 1000, every: 10, equilibrium: 1e-6}");
        Results.Row settled = Lab.row(results, "equilibrium");
        assertThat(settled.text("met")).isEqualTo("yes");
        assertThat(settled.number("time")).isLessThan(200);
        assertThat(settled.number("density")).isCloseTo(200, withinPercentage(1e-3));
        assertThat(settled.number("half-growth-rate")).isCloseTo(0.2 * 200 / 4, withinPercentage(0.01));
        assertThat(Lab.row(
                                Lab.run(
                                        Lab.LOGISTIC + "methods: [mean-field]",
                                        "time={end: 20, every: 5, equilibrium: 1e-6}"),
                                "equilibrium")
                        .text("met"))
                .isEqualTo("no");
    }
}
