package org.spatialmoments.product;

import java.util.Map;
import org.spatialmoments.platform.results.Results;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
class PerturbativeIT {
private static final String ORDERS = "first: {use: perturbative, order: 1}, second: {use: perturbative, order: 2}, resummed: perturbative";
private static final String INVASION = """
model: {use: logistic, birth: 2, death: 1, competition: 1, self-competition: true,
  dispersal-kernel: {use: exponential, scale: 2}, competition-kernel: {use: top-hat, radius: 2}}
start: {density: 0.1}
time: {end: 10, every: 2}
""";

/** The expected densities are from an independent solver in Fourier space. */
@Test void theInvasionGivesTheReferenceDensitiesAndTheirTerms() {
Results results = Lab.run(INVASION + "methods: {" + ORDERS + "}");
Map.of("first", 0.6685309, "second", 0.6440449, "resummed", 0.6501454).forEach((method, expected) -> assertThat(Lab.density(results, method, 4)).isCloseTo(expected, withinPercentage(0.1)));
assertThat(Lab.row(results, "series", "method=second", "term=q0", "time=4").number("value")).isCloseTo(1 / (1 + 9 * Math.exp(-4)), withinPercentage(0.01));
assertThat(Lab.rows(results, "series", "method=second", "time=4").stream().mapToDouble(row -> row.number("value")).sum()).isCloseTo(Lab.density(results, "second", 4), within(1e-9));
}

/**
 * On a line, the error of order n must fall by 2^(n+1) when the range doubles. Simulation is too noisy to show that for
 * order 2 in a quick test, so there the error at the wider range must lie within the noise of its prediction.
 */
@Test void theErrorOfEachOrderFallsAsItsPowerOfTheRange() {
double[][] errors = new double[2][];
double noise = 0;
for (int step = 0; step < 2; step++) {
String kernel = "{use: gaussian, sigma: " + (1 << step) + "}";
Results results = Lab.run(INVASION + "methods: {mean-field: , simulation: {use: simulation, replicates: 250}, " + ORDERS + "}", "model.self-competition=false",
"model.dispersal-kernel=" + kernel, "model.competition-kernel=" + kernel, "space={dimensions: 1, side: 20000}", "start.density=0.5", "time={end: 4, every: 4}");
errors[step] = Stream.of("mean-field", "first", "second").mapToDouble(method -> Lab.density(results, method, 4) - Lab.density(results, "simulation", 4)).toArray();
noise = Lab.row(results, "density", "method=simulation", "time=4").number("se");
}
assertThat(Math.log(errors[0][0] / errors[1][0]) / Math.log(2)).isCloseTo(1, within(0.3));
assertThat(Math.log(errors[0][1] / errors[1][1]) / Math.log(2)).isCloseTo(2, within(0.4));
assertThat(errors[1][2]).isCloseTo(errors[0][2] / 8, within(4 * noise));
assertThat(Math.abs(errors[1][2])).isLessThan(Math.abs(errors[1][1]) / 3);
}

@Test void covarianceAcrossALagAndSamplingVarianceAgreeWithSimulation() {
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
Results.Row lagged = Lab.row(results, "covariance", "method=simulation", "from=host", "to=parasite", "lag=1", "r=1");
assertThat(lagged.number("covariance")).isGreaterThan(10 * lagged.number("se"));
}

@Test void itWarnsOnlyWhenTheCorrectionIsLarge() {
String yaml = INVASION + "methods: {first: {use: perturbative, order: 1}}";
assertThat(Lab.run(yaml, "model.dispersal-kernel.scale=8", "model.competition-kernel.radius=8").texts("warnings")).isEmpty();
assertThat(Lab.run(yaml, "model.dispersal-kernel.scale=1.4", "model.competition-kernel.radius=1.4").texts("warnings")).anyMatch(warning -> warning.contains("trusted"));
}

@Test void whatIsNotDerivedIsRefused() {
assertThatThrownBy(() -> Lab.read(Lab.text(Lab.ROOT.resolve("experiments/host-parasite.yaml")), "methods.perturbative.order=2")).hasMessageContaining("logistic model only");
assertThatThrownBy(() -> Lab.read(INVASION + "methods: [perturbative]", "model.self-competition=false", "model.competition-kernel={use: exponential, scale: 1}")).hasMessageContaining("diverges");
}
}
