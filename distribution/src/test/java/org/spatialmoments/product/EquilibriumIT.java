package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.platform.results.Results;

class EquilibriumIT {
    private static Results.Row verdict(String method, String... overrides) {
        return Lab.row(Lab.run(Lab.LOGISTIC + "methods: {m: " + method + "}", overrides), "equilibrium");
    }

    /** The logistic's capacity is 200, wherever it starts. */
    @ParameterizedTest
    @ValueSource(strings = {"1e-6", "20", "199.5", "200", "1e7"})
    void aSettledDensityIsWithinTheShareOfItsLimitHoweverCloseTheOutputs(String start) {
        List<Results.Row> verdicts = Stream.of("0.1", "500")
                .map(every -> verdict(
                        "mean-field",
                        "start.density=" + start,
                        "time={end: 1000, equilibrium: 1e-3, every: " + every + "}"))
                .toList();
        assertThat(verdicts).allSatisfy(row -> {
            assertThat(row.text("met")).isEqualTo("yes");
            assertThat(row.number("density")).isCloseTo(200, withinPercentage(0.1));
            assertThat(row.text("time")).isEqualTo(verdicts.get(0).text("time"));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean-field", "power-3", "{use: simulation, replicates: 4}"})
    void aRunTooShortToChangeHasNotSettled(String method) {
        assertThat(verdict(method, "time={end: 0.001, equilibrium: 1e-3}").text("met"))
                .isEqualTo("no");
    }

    /** At the mean field's capacity the density is still at first, until pairs have built up. */
    @Test
    void pairEquationsStopEarlyAndOnlyWhereALongRunEnds() {
        double limit = Lab.density(
                Lab.run(Lab.LOGISTIC + "methods: [power-3]", "time={end: 1000, every: 1000}"), "power-3", 1000);
        Results.Row settled =
                verdict("power-3", "start.density=200", "time={end: 1000, every: 0.02, equilibrium: 1e-2}");
        assertThat(settled.text("met")).isEqualTo("yes");
        assertThat(settled.number("time")).isLessThan(500);
        assertThat(settled.number("density")).isCloseTo(limit, withinPercentage(0.1));
    }

    /** The total settles within 50, while one competitor gains on the other at a rate of 1e-5. */
    @Test
    void aSlowDriftUnderAQuickApproachIsNoEquilibrium() {
        Results results = Lab.run("""
                model:
                  use: processes
                  species: [a, b]
                  processes:
                    p1: {kind: birth, of: a, rate: 0.2, kernel: &k {use: gaussian, sigma: 1}}
                    p2: {kind: birth, of: b, rate: 0.20001, kernel: *k}
                    p3: {kind: contact, of: a, by: a, rate: 0.001, kernel: *k}
                    p4: {kind: contact, of: a, by: b, rate: 0.001, kernel: *k}
                    p5: {kind: contact, of: b, by: a, rate: 0.001, kernel: *k}
                    p6: {kind: contact, of: b, by: b, rate: 0.001, kernel: *k}
                start: {density: 10}
                time: {end: 1000, every: 1, equilibrium: 1e-3}
                methods: [mean-field]
                """);
        assertThat(results.rows("equilibrium")).map(row -> row.text("met")).containsExactly("no", "no");
        List<Results.Row> last = Lab.rows(results, "density", "time=1000");
        assertThat(last.get(1).number("density") / last.get(0).number("density"))
                .isCloseTo(Math.exp(0.01), within(1e-6));
    }

    @Test
    void extinctionIsAnEquilibrium() {
        Results.Row settled = verdict("mean-field", "model.death=0.6", "time={end: 1000, equilibrium: 1e-3}");
        assertThat(settled.text("met")).isEqualTo("yes");
        assertThat(settled.number("density")).isLessThan(20 * 1e-3);
    }

    /** With as many births as deaths and no competition, the density is constant while families go on clustering. */
    @Test
    void pairsThatStillChangeAreNotFrozen() {
        String manifest = Lab.LOGISTIC + "methods: [power-3]\nobserve: {pair-correlation: {r: 0.02}}";
        ToDoubleFunction<String> correlation =
                time -> Lab.row(Lab.run(manifest, "model.death=0.4", "model.competition=0", time), "pair-correlation")
                        .number("g");
        assertThat(correlation.applyAsDouble("time={end: 3000, equilibrium: 1e-3}"))
                .isCloseTo(correlation.applyAsDouble("time={end: 3000}"), withinPercentage(1));
    }
}
