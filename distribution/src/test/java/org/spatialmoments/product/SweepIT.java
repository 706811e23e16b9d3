package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.platform.results.Results;

class SweepIT {
    @Test
    void aProductRunsEveryCombinationAndComputesUntouchedMethodsOnce() {
        String yaml = Lab.LOGISTIC
                + "methods: {mean-field: , weighted: power-2}\nsweep: {model.birth: {from: 0.3, to: 0.4, count: 2}, methods.weighted.alpha: [1, 2, 4]}";
        assertThat(Lab.read(yaml).jobs()).hasSize(2 + 6);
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

    private static List<String> startsOf(Results results, String column) {
        return Lab.rows(results, "density", "time=0").stream()
                .map(row -> row.text(column) + " gives " + row.text("density"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{start.density: [3, 5], start: [{density: 9}]}",
                "{start: [{density: 9}], start.density: [3, 5]}",
                "{cases: {a: {start.density: 3, start: {density: 9}}, b: {start.density: 5}}}"
            })
    void thePathThatLiesInsideAnotherIsAppliedLast(String sweep) {
        assertThat(startsOf(Lab.run(Lab.LOGISTIC + "methods: [mean-field]\nsweep: " + sweep), "start.density"))
                .containsExactly("3 gives 3", "5 gives 5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "{start.density: [3, 5]}; 7; start.density; 7 gives 7",
                "{start.density: {from: 1, to: 2, count: 3}}; [7, 8]; start.density; 7 gives 7, 8 gives 8",
                "{start: [{density: 3}, {density: 5}]}; 7; start; {density: 7} gives 7",
                "{cases: {a: {start.density: 3}, b: {start: {density: 5}}}}; 7; case; a gives 7, b gives 7"
            })
    void aValueThatIsSetReplacesWhatTheSweepGivesItsPath(String sweep, String value, String column, String expected) {
        Results results = Lab.run(Lab.LOGISTIC + "methods: [mean-field]\nsweep: " + sweep, "start.density=" + value);
        assertThat(String.join(", ", startsOf(results, column))).isEqualTo(expected);
    }
}
