package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.spatialmoments.platform.results.Results;

class SweepIT {
    @Test
    void aProductRunsEveryCombinationAndComputesUntouchedMethodsOnce() {
        String yaml = Lab.LOGISTIC
                + "methods: {mean-field: , weighted: power-2}\nsweep: {model.birth: {from: 0.3, to: 0.4, count: 2}, methods.weighted.alpha: [1, 2, 4]}";
        assertThat(Lab.read(yaml).jobs()).hasSize(2 + 6 + 2);
        Results results = Lab.run(yaml);
        assertThat(Lab.text(results.folder().resolve("density.csv")))
                .startsWith("method,species,time,density,se,model.birth,methods.weighted.alpha\n");
        assertThat(Lab.row(
                                results,
                                "density",
                                "method=weighted",
                                "time=100",
                                "model.birth=0.4",
                                "methods.weighted.alpha=4")
                        .number("density"))
                .isCloseTo(125.4554, withinPercentage(0.1));
        assertThat(Lab.rows(results, "density", "method=mean-field", "time=100", "model.birth=0.3"))
                .hasSize(3)
                .allMatch(row -> Math.abs(row.number("density") - 100) < 0.1);
    }

    @Test
    void namedCasesAndASimplexAreAxesToo() {
        Results results = Lab.run(Lab.LOGISTIC + """
methods: {w: power-2}
sweep:
  cases: {as is: {}, barren: {model.birth: 0, model.competition: 0}}
  simplex: {paths: [methods.w.alpha, methods.w.beta, methods.w.gamma], total: 6}
""");
        assertThat(results.rows("summary")).hasSize(2 * 10);
        assertThat(Lab.row(results, "density", "time=100", "case=as is", "methods.w.alpha=2", "methods.w.beta=2")
                        .number("density"))
                .isCloseTo(158.8857, withinPercentage(0.1));
        assertThat(Lab.rows(results, "density", "time=20", "case=barren"))
                .hasSize(10)
                .allMatch(row -> Math.abs(row.number("density") / (20 * Math.exp(-4)) - 1) < 1e-3);
    }

    @Test
    void theErrorIsTheMeanRelativeDistanceFromSimulation() {
        Results results = Lab.run(
                Lab.LOGISTIC + "methods: {simulation: {use: simulation, replicates: 20}, mean-field: }",
                "time.every=50");
        double expected = (Lab.density(results, "mean-field", 50) / Lab.density(results, "simulation", 50)
                                + Lab.density(results, "mean-field", 100) / Lab.density(results, "simulation", 100))
                        / 2
                - 1;
        assertThat(Lab.row(results, "summary", "method=mean-field").number("error"))
                .isCloseTo(expected, within(1e-9));
    }
}
