package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.text.BadInput;

/** What the program chooses when the manifest leaves it out. */
class PrecisionIT {
    /** Nobody interacts, so the density is exp(t / 2) / 100. */
    private static final String GROWING = """
            model:
              use: processes
              species: [a]
              processes:
                breeding: {kind: birth, of: a, rate: 1, kernel: {use: gaussian, sigma: 1}}
                dying: {kind: death, of: a, rate: 0.5}
            start: {density: 0.01}
            time: {end: 4, every: 2}
            """;

    /** Seeds come to 1 within a few units of time, and adults to 5 only after hundreds. */
    private static final String SLOW = """
            model:
              use: processes
              species: [seed, adult]
              processes:
                arriving: {kind: immigration, of: seed, rate: 1}
                rotting: {kind: death, of: seed, rate: 0.9}
                growing: {kind: change, of: seed, to: adult, rate: 0.1}
                falling: {kind: death, of: adult, rate: 0.02}
            start: {density: 0}
            methods: [simulation]
            analyse: {equilibria: {}}
            """;

    private static final String SHADE = """
            model:
              use: processes
              species: [seedling, adult]
              processes:
                seeding: {kind: birth, of: adult, to: seedling, rate: 1, kernel: {use: gaussian, sigma: 3}}
                maturing: {kind: change, of: seedling, to: adult, rate: 0.1}
                wilting: {kind: death, of: seedling, rate: 0.5}
                falling: {kind: death, of: adult, rate: 0.05}
                shading: {kind: contact, of: seedling, by: adult, rate: 40, kernel: {use: top-hat, radius: 5}}
            start: {density: {seedling: 0, adult: 0.01}}
            time: {end: 100, every: 20}
            methods: [adaptive]
            """;

    /** In the mean field residents settle at 200, where the mutant grows at 0.4 − 0.22 − 0.2. */
    private static final String MUTANT = """
            model: {use: lotka-volterra, species: [r, m], birth: 0.4, death: {r: 0.2, m: 0.22}, competition: 0.001,
              dispersal-kernel: &k {use: gaussian, sigma: 0.12}, within-kernel: *k}
            start: {density: {r: 20, m: 0}}
            methods: [mean-field]
            analyse: {invasion: {species: m}}
            """;

    private static final String PLANT = """
            model: {use: logistic, birth: 1, death: 0.2, competition: 3, dispersal-kernel: &k {use: gaussian, sigma: 1}, competition-kernel: *k}
            start: {density: 0.2}
            methods: {simulation: {use: simulation, precision: 0.04}}
            analyse: {equilibria: {along: model.death, at: [0.4, 0.7]}}
            """;

    private static void assertNear(Results.Row row, double exact, double precision) {
        assertThat(row.number("se")).isPositive().isLessThanOrEqualTo(precision * row.number("density"));
        assertThat(row.number("density")).isCloseTo(exact, within(3.5 * row.number("se")));
    }

    @Test
    void aModelAloneGetsTheExactAnswerToOnePercent() {
        Results results = Lab.run(GROWING);
        assertThat(results.methods()).containsExactly("simulation", "mean-field", "adaptive");
        assertNear(Lab.row(results, "density", "method=simulation", "time=4"), Math.exp(2) / 100, 0.01);
        assertThat(results.method("simulation").text("note")).matches("\\d+ replicates on a torus of side \\d+");
        assertThat(results.headlines()).isEmpty();
    }

    @Test
    void checkSaysWhatTheRunThenChooses() {
        Path manifest = Lab.manifest(GROWING + "methods: [simulation]");
        assertThat(Shell.moments("check", manifest).expect(0).out())
                .contains(Lab.run(GROWING).method("simulation").text("note"));
    }

    @Test
    void aSlowTransientIsWaitedOut() {
        Results results = Lab.run(SLOW);
        assertNear(Lab.row(results, "simulated-branch", "species=seed"), 1, 0.01);
        assertNear(Lab.row(results, "simulated-branch", "species=adult"), 5, 0.01);
    }

    @Test
    void whatTheBudgetCannotReachSaysSoFirst() {
        Path manifest =
                Lab.manifest(GROWING + "methods: {simulation: {use: simulation, precision: 0.001, budget: 1e6}}");
        Path out = manifest.resolveSibling("out");
        assertThat(Shell.moments("run", manifest, "--out", out).expect(0).out()).startsWith("simulation is unsettled");
        Results results = Results.open(out);
        assertThat(Lab.row(results, "summary", "status=unsettled").text("reason"))
                .contains("0.1 % was asked for");
        assertThat(Long.parseLong(results.method("simulation").text("events"))).isBetween(500_000L, 1_200_000L);
        assertThat(Lab.text(results.report())).contains("simulation is unsettled");
    }

    @Test
    void anEquilibriumThatWasAskedForAndNotMetIsUnsettled() {
        Results results = Lab.run(
                SLOW.replaceFirst("analyse.*", "time: {end: 40, equilibrium: 0.01}"),
                "methods=[simulation, mean-field]");
        assertThat(Lab.rows(results, "summary", "status=unsettled")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"0.02, 0.01", "0.01, 0.005"})
    void aTighterPrecisionKeepsTheStoredReplicatesAndGivesTheBytesOfAFreshRun(String loose, String tight) {
        String method = "methods={simulation: {use: simulation, precision: %s}}";
        Path manifest = Lab.manifest(GROWING);
        Path out = manifest.resolveSibling("out");
        Shell.moments("run", manifest, "--out", out, "--set", method.formatted(loose))
                .expect(0);
        List<Path> before = Lab.files(out, ".unit");
        Shell.moments("run", manifest, "--out", out, "--set", method.formatted(tight), "--threads", 1)
                .expect(0);
        Results fresh = Lab.run(GROWING, method.formatted(tight));
        assertThat(Lab.tables(out)).isEqualTo(Lab.tables(fresh.folder()));
        assertThat(Lab.files(fresh.folder(), ".unit"))
                .map(Path::getFileName)
                .containsAll(before.stream().map(Path::getFileName).toList());
    }

    @Test
    void shardsAgreeOnThePlanWithoutTalking() {
        for (String text : List.of(GROWING, SLOW, SHADE)) {
            Path manifest = Lab.manifest(text);
            List<Path> shards = List.of(manifest.resolveSibling("1"), manifest.resolveSibling("2"));
            shards.forEach(out -> Shell.moments("run", manifest, "--out", out, "--shard", out.getFileName() + "/2")
                    .expect(0));
            Shell.moments("merge", shards.get(0), shards.get(1), "--out", manifest.resolveSibling("all"))
                    .expect(0);
            assertThat(Lab.tables(manifest.resolveSibling("all")))
                    .isEqualTo(Lab.tables(Lab.run(text).folder()));
        }
    }

    /** On large tori the adults end at 0.0274, and this closure has 0.0195. */
    @Test
    void aClosureOnItsOwnIsCrossChecked() {
        Results results = Lab.run(SHADE);
        assertNear(Lab.row(results, "cross-check-density", "species=adult", "time=100"), 0.0274, 0.03);
        assertThat(Lab.row(results, "summary", "method=adaptive").number("error"))
                .isGreaterThan(0.1);
        assertThat(results.headlines()).singleElement().asString().contains("adaptive is", "a short simulation has");
        assertThat(Lab.run(SHADE, "model.processes.seeding.kernel.sigma=8").headlines())
                .isEmpty();
        assertThat(results.rows("density")).allMatch(row -> row.method().equals("adaptive"));
        assertThat(Lab.text(results.report())).contains("cross-check");
    }

    @Test
    @Tag("slow")
    void aSweepChecksADozenScenariosAndAmongThemWhereItsMethodsDifferMost() {
        Results results = Lab.run(
                SHADE,
                "methods=[power-3, asymmetric]",
                "sweep={model.processes.seeding.kernel.sigma: [6, 7, 8, 9, 10, 11, 12, 2, 13, 14, 15, 16, 17, 18, 19, 20]}");
        assertThat(results.rows("cross-check-summary"))
                .hasSize(12)
                .anyMatch(
                        row -> row.text("model.processes.seeding.kernel.sigma").equals("2"));
    }

    @Test
    void foundersWaitForTheResidentsUnlessTheirTimeIsGiven() {
        for (String time : List.of("", "time: {end: 10}")) {
            assertThat(Lab.row(Lab.run(MUTANT + time), "invasion", "invades=no").number("growth"))
                    .isCloseTo(-0.02, within(1e-4));
        }
        // The residents are 200 / (1 + 9 exp(−t / 5)), whose integral is 1000 log(exp(t / 5) + 9).
        double suffered = Math.log((Math.exp(4) + 9) / (Math.exp(2) + 9)) / 10;
        assertThat(Lab.row(Lab.run(MUTANT, "analyse.invasion={species: m, at: 10, for: 10}"), "invasion", "invades=yes")
                        .number("growth"))
                .isCloseTo(0.18 - suffered, within(1e-4));
    }

    /** On a torus of side 500 the population lasts at 0.47, and fades at 0.48. */
    @Test
    @Tag("slow")
    void aThresholdIsABracketRoundTheTruth() {
        Results results = Lab.run(PLANT);
        Results.Row threshold = Lab.row(results, "thresholds", "kind=extinction");
        assertThat(threshold.number("low")).isBetween(0.39, 0.48);
        assertThat(threshold.number("high")).isBetween(0.47, 0.56);
        assertThat(Lab.row(results, "simulated-branch", "value=0.7").number("density"))
                .isZero();
        assertThat(Lab.run(PLANT, "methods=[power-2]", "analyse.equilibria.at=[0.2, 0.7]")
                        .warnings())
                .anyMatch(warning -> warning.contains("dies out at both"));
    }

    @Test
    void aLandscapeOrAMapNeedsItsSize() {
        Map.of(
                        "model.processes.dying.habitat=1 + x", "size",
                        "start={count: 10}", "size",
                        "methods={simulation: {use: simulation, precision: 5}}", "a share below 1")
                .forEach((override, reason) -> assertThatThrownBy(() -> Lab.read(GROWING, override))
                        .isInstanceOf(BadInput.class)
                        .hasMessageContaining(reason));
    }
}
