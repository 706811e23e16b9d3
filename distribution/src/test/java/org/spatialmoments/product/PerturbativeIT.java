package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spatialmoments.platform.results.Results;

class PerturbativeIT {
    private static final String ORDERS =
            "first: {use: perturbative, order: 1}, second: {use: perturbative, order: 2}, resummed: perturbative";
    private static final String INVASION = """
model: {use: logistic, birth: 2, death: 1, competition: 1, self-competition: true,
  dispersal-kernel: {use: exponential, scale: 2}, competition-kernel: {use: top-hat, radius: 2}}
start: {density: 0.1}
time: {end: 10, every: 2}
""";

    /** The expected densities are from a separate program that solves the logistic model's series in Fourier space. Ours works in real space, from the reactions. */
    @Test
    void theInvasionGivesTheReferenceDensitiesAndTheirTerms() {
        Results results = Lab.run(INVASION + "methods: {" + ORDERS + "}");
        Map.of("first", 0.6685309, "second", 0.6440449, "resummed", 0.6501454)
                .forEach((method, expected) ->
                        assertThat(Lab.density(results, method, 4)).isCloseTo(expected, withinPercentage(0.1)));
        assertThat(Lab.row(results, "series", "method=second", "term=q0", "time=4")
                        .number("value"))
                .isCloseTo(1 / (1 + 9 * Math.exp(-4)), withinPercentage(0.01));
        assertThat(Lab.rows(results, "series", "method=second", "time=4").stream()
                        .mapToDouble(row -> row.number("value"))
                        .sum())
                .isCloseTo(Lab.density(results, "second", 4), within(1e-9));
    }

    /**
     * On a line, the error of order n falls as L^-(n+1). Higher orders still bend the curve at ranges short enough for a quick
     * test, so the measured power must round to n + 1. The experiments called convergence go further.
     */
    @ParameterizedTest
    @CsvSource({"mean-field,1,2,0.5,4,10", "first,2,2,0.5,4,60", "second,3,0.8,1,1.5,400"})
    @Tag("slow")
    void theErrorOfEachOrderFallsAsItsPowerOfTheRange(
            String method, int power, double range, double start, double end, int replicates) {
        double[] errors = DoubleStream.of(range, 2 * range)
                .map(sigma -> {
                    String kernel = "{use: gaussian, sigma: " + sigma + "}";
                    // The longer range has the smaller error, which takes more replicates to tell from the noise.
                    int enough = sigma > range ? 4 * replicates : replicates;
                    Results results = Lab.run(
                            INVASION + "methods: {mean-field: , simulation: {use: simulation, replicates: " + enough
                                    + "}, " + ORDERS + "}",
                            "model.self-competition=false",
                            "model.dispersal-kernel=" + kernel,
                            "model.competition-kernel=" + kernel,
                            "space={dimensions: 1, side: 20000}",
                            "start.density=" + start,
                            "time={end: " + end + ", every: " + end + "}");
                    return Lab.row(results, "summary", "method=" + method).number("error")
                            * Lab.rows(results, "density", "method=simulation")
                                    .get(1)
                                    .number("density");
                })
                .toArray();
        assertThat(Math.round(Math.log(errors[0] / errors[1]) / Math.log(2))).isEqualTo(power);
    }

    @Test
    @Tag("slow")
    void covarianceAcrossALagAndSamplingVarianceAgreeWithSimulation() {
        Results results = Lab.run("""
model: {use: host-parasite, birth: 1, attack: 0.5, death: 1, dispersal-kernel: &k {use: gaussian, sigma: 1.5}, attack-kernel: *k}
space: {side: 40}
start: {density: {host: 2.4, parasite: 1.7}}
time: {end: 3, every: 1}
methods: {simulation: {use: simulation, replicates: 200}, resummed: perturbative}
observe:
  covariance: {times: 2, lags: [0, 1], r: [1, 3]}
  sampling-variance: {kernel: {use: top-hat, radius: 3}}
""");
        Lab.assertAgree(results, "covariance", "covariance", "resummed", 4, 0.05);
        Lab.assertAgree(results, "sampling-variance", "variance", "resummed", 4, 0.03);
        Results.Row lagged =
                Lab.row(results, "covariance", "method=simulation", "from=host", "to=parasite", "lag=1", "r=1");
        assertThat(lagged.number("covariance")).isGreaterThan(10 * lagged.number("se"));
    }

    @Test
    void itWarnsOnlyWhenTheCorrectionIsLarge() {
        String yaml = INVASION + "methods: {first: {use: perturbative, order: 1}}";
        assertThat(Lab.run(yaml, "model.dispersal-kernel.scale=8", "model.competition-kernel.radius=8")
                        .warnings())
                .isEmpty();
        assertThat(Lab.run(yaml, "model.dispersal-kernel.scale=1.4", "model.competition-kernel.radius=1.4")
                        .warnings())
                .anyMatch(warning -> warning.contains("trusted"));
    }

    @Test
    void whatIsNotDerivedIsRefused() {
        assertThatThrownBy(() -> Lab.read(
                        Lab.text(Lab.ROOT.resolve("experiments/host-parasite.yaml")), "methods.perturbative.order=2"))
                .hasMessageContaining("logistic model only");
        assertThatThrownBy(() -> Lab.read(
                        INVASION + "methods: [perturbative]",
                        "model.self-competition=false",
                        "model.competition-kernel={use: exponential, scale: 1}"))
                .hasMessageContaining("diverges");
    }
}
