package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.text.BadInput;

class AnalysisIT {
    private static final String PLANT = """
            model: {use: logistic, birth: 1, death: 0.2, competition: 3, dispersal-kernel: &k {use: gaussian, sigma: 1}, competition-kernel: *k}
            start: {density: 0.2}
            time: {end: 10, every: 10}
            methods: [asymmetric]
            analyse: {equilibria: {along: model.death, at: [0.1, 0.4, 0.6]}}
            """;
    private static final String EPIDEMIC = """
            model:
              use: processes
              species: [healthy, sick]
              processes:
                infection: {kind: contact, of: healthy, by: sick, to: sick, rate: 3, kernel: {use: gaussian, sigma: 0.7}}
                recovery: {kind: change, of: sick, to: healthy, rate: 1}
            space: {side: 30}
            start: {use: clustered, density: {healthy: 0.5, sick: 0.5}, size: 2, sigma: 1}
            time: {end: 200, every: 200}
            methods: [asymmetric]
            """;
    private static final String TWINS = """
            model:
              use: lotka-volterra
              species: [resident, mutant]
              birth: 1
              death: 0.3
              competition: 0.7
              dispersal-kernel: &k {use: gaussian, sigma: 1}
              within-kernel: *k
            space: {side: 30}
            start: {density: {resident: 0.9, mutant: 0}}
            time: {end: 40, every: 40}
            methods: [asymmetric]
            analyse: {invasion: {species: mutant, from: resident, for: 3}}
            """;

    private static double growth(Results results, String method) {
        return Lab.row(results, "invasion", "method=" + method).number("growth");
    }

    private static void assertGrowth(Results results, double expected, double tolerance) {
        assertThat(results.rows("invasion"))
                .hasSameSizeAs(results.methods())
                .allSatisfy(row -> assertThat(row.number("growth"))
                        .as(row.method())
                        .isCloseTo(expected, within(row.text("se").isEmpty() ? tolerance : 3.5 * row.number("se"))));
    }

    /** The expected values are from an independent solver. */
    @ParameterizedTest
    @ValueSource(strings = {"[0.1, 0.4, 0.6]", "{from: 0.1, to: 0.6, count: 101}"})
    void relativesDriveAPopulationOutWellBeforeTheMeanFieldDoes(String values) {
        Results results = Lab.run(PLANT, "analyse.equilibria.at=" + values);
        assertThat(Lab.row(results, "branches", "value=0.1", "stable=yes").number("density"))
                .isCloseTo(0.285954, withinPercentage(0.01));
        assertThat(Lab.row(results, "branches", "value=0.4", "stable=yes").number("density"))
                .isCloseTo(0.120603, withinPercentage(0.01));
        assertThat(Lab.rows(results, "branches", "value=0.6")).isEmpty();
        assertThat(Lab.row(results, "thresholds", "kind=extinction").number("value"))
                .isCloseTo(0.51433, withinPercentage(0.1));
        assertThat(results.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "power-3",
                "adaptive",
                "maxent",
                "perturbative",
                "{use: perturbative, order: 1}",
                "{use: power-2, grid: {side: 24, cells: 32}}"
            })
    void newtonEndsWhereSteppingDoes(String method) {
        Results results =
                Lab.run(PLANT, "methods={it: " + method + "}", "time={end: 60, every: 60}", "analyse={equilibria: {}}");
        assertThat(Lab.row(results, "branches", "stable=yes").number("density"))
                .isCloseTo(Lab.density(results, "it", 60), withinPercentage(0.1));
    }

    @Test
    void hostsThatStandStillKeepTheirClusters() {
        Results results = Lab.run(EPIDEMIC + "analyse: {equilibria: {}}");
        assertThat(Lab.row(results, "branches", "species=sick", "stable=yes").number("density"))
                .isCloseTo(
                        Lab.row(results, "density", "species=sick", "time=200").number("density"),
                        withinPercentage(0.1));
    }

    @Test
    void aBranchFollowsTheWidthOfAKernel() {
        String wider = "model.dispersal-kernel={use: gaussian, sigma: %s}";
        Results results = Lab.run(
                PLANT, wider.formatted(1), "analyse.equilibria={along: model.dispersal-kernel.sigma, at: [0.8, 6]}");
        for (String sigma : List.of("0.8", "6")) {
            Results stepped =
                    Lab.run(PLANT.replaceFirst("analyse.*", ""), wider.formatted(sigma), "time={end: 200, every: 200}");
            assertThat(Lab.row(results, "branches", "value=" + sigma).number("density"))
                    .isCloseTo(Lab.density(stepped, "asymmetric", 200), withinPercentage(0.1));
        }
    }

    /** Pair equations have no equilibrium on most of an Allee threshold, so that branch is lost. */
    @Test
    @Tag("slow")
    void pairEquationsKeepTheFoldOfAnAlleeEffectAndSayWhatIsLost() {
        String allee = """
                model:
                  use: processes
                  species: [animal]
                  processes:
                    breeding: {kind: birth, of: animal, rate: 0.2, kernel: {use: gaussian, sigma: 1.2}, neighbours: {by: animal, weight: 1.2, kernel: &k {use: top-hat, radius: 2}}}
                    dying: {kind: death, of: animal, rate: 0.4, neighbours: {by: animal, weight: 0.9, kernel: *k}, response: {use: power, power: 2}}
                start: {density: 1}
                time: {end: 200, every: 200}
                methods: [asymmetric]
                """;
        Results results =
                Lab.run(allee + "analyse: {equilibria: {along: model.processes.dying.rate, at: [0.3, 0.45, 0.8]}}");
        assertThat(results.rows("branches"))
                .hasSize(2)
                .allMatch(row -> row.text("stable").equals("yes"));
        assertThat(results.warnings()).anyMatch(warning -> warning.contains("long waves"));
        double fold = Lab.row(results, "thresholds", "kind=fold").number("value");
        assertThat(Lab.density(Lab.run(allee, "model.processes.dying.rate=" + (fold - 0.005)), "asymmetric", 200))
                .isGreaterThan(0.5);
        assertThat(Lab.rows(Lab.run(allee, "model.processes.dying.rate=" + (fold + 0.005)), "density", "time=200"))
                .noneMatch(row -> row.number("density") > 0.5);
    }

    @Test
    @Tag("slow")
    void anIdenticalMutantGrowsAtZeroAndPowerThreeHasNoLimit() {
        Results results = Lab.run(
                TWINS,
                "methods={simulation: {use: simulation, replicates: 60}, mean-field: ~, power-1: ~, power-2: ~, asymmetric: ~, adaptive: ~, perturbative: ~}");
        assertGrowth(results, 0, 1e-5);
        Results kirkwood = Lab.run(TWINS, "methods=[power-3]");
        assertThat(growth(kirkwood, "power-3")).isNaN();
        assertThat(kirkwood.warnings()).anyMatch(warning -> warning.contains("no limit"));
    }

    /** The expected values are from an independent solver, and from its simulation. */
    @Test
    void aShorterRangeOfCompetitionLetsInWhatTheMeanFieldKeepsOut() {
        Results results = Lab.run(
                TWINS,
                "model.competition=[[0.7, 0.72], [0.72, 0.7]]",
                "model.dispersal-kernel={use: gaussian, sigma: 0.6}",
                "model.within-kernel={use: gaussian, sigma: 1.2}",
                "model.between-kernel={use: gaussian, sigma: 0.5}",
                "start.density.resident=0.8",
                "time={end: 15, every: 15}",
                "analyse={invasion: {species: mutant, at: 15, for: 6}}",
                "methods={simulation: {use: simulation, replicates: 100}, mean-field: ~, power-2: ~, asymmetric: ~}");
        assertThat(growth(results, "mean-field")).isCloseTo(-0.02, within(1e-5));
        assertThat(growth(results, "power-2")).isCloseTo(0.15415, within(1e-4));
        assertThat(growth(results, "asymmetric")).isCloseTo(0.13570, within(1e-4));
        assertThat(growth(results, "simulation"))
                .isCloseTo(
                        0.1355,
                        within(3.5
                                * Lab.row(results, "invasion", "method=simulation")
                                        .number("se")));
    }

    /** Seeds ripen at rate 1, and adults bear them at rate 2 from time 5 on, so one seed leaves a family of known size. */
    @Test
    void stagesAreAllCountedOnEmptyGroundAndSeasonsGoOn() {
        String stages = """
                model:
                  use: processes
                  species: [adult, seed]
                  processes:
                    bearing: {kind: birth, of: adult, to: seed, rate: 2, kernel: {use: gaussian, sigma: 1}, habitat: "step(t - 5)"}
                    ripening: {kind: change, of: seed, to: adult, rate: 1}
                space: {side: 100}
                start: {density: 0}
                time: {end: 5, every: 5}
                methods: {simulation: {use: simulation, replicates: 20}, mean-field: ~, asymmetric: ~}
                analyse: {invasion: {species: [seed, adult], for: 2}}
                """;
        // The eigenvalues are 1 and −2, and the family's size starts at 1 with no slope.
        assertGrowth(Lab.run(stages), Math.log((2 * Math.exp(2) + Math.exp(-4)) / 3) / 2, 1e-4);
    }

    @Test
    void theEquationsStayRareHoweverLargeAFamilyGrows() {
        Results results = Lab.run(
                TWINS, "model.death={resident: 0.3, mutant: 0}", "methods=[mean-field]", "analyse.invasion.for=300");
        assertGrowth(results, 0.3, 1e-6);
    }

    @Test
    void foundersThatAreTooCloseGetAWarning() {
        assertThat(Lab.run(
                                TWINS,
                                "methods={simulation: {use: simulation, replicates: 5}}",
                                "analyse.invasion.spacing=3")
                        .warnings())
                .anyMatch(warning -> warning.contains("Raise the invasion's spacing"));
    }

    /** The last of n that each die at rate 1 lasts 1 + 1/2 + … + 1/n on average. */
    @ParameterizedTest
    @ValueSource(ints = {3, 12})
    void survivalFollowsTheLastOfThreeLives(int end) {
        Results results = Lab.run("""
                model: {use: processes, species: [a], processes: {dying: {kind: death, of: a, rate: 1}}}
                space: {side: 1}
                start: {count: 3}
                methods: {simulation: {use: simulation, replicates: 4000}, mean-field: ~}
                observe: [survival]
                time: {every: 0.1, end: %d}
                """.formatted(end));
        Results.Row share = Lab.row(results, "survival", "time=2");
        assertThat(share.number("share"))
                .isCloseTo(1 - Math.pow(1 - Math.exp(-2), 3), within(3.5 * share.number("se")));
        Results.Row time = Lab.row(results, "extinction-time");
        if (end == 3) {
            // A seventh of the replicates are left, and nothing shows that they will ever die out.
            assertThat(time.text("mean")).isEmpty();
            return;
        }
        assertThat(time.number("mean")).isCloseTo(11.0 / 6, within(3.5 * time.number("se")));
        assertThat(time.number("se")).isCloseTo(Math.sqrt((1 + 1.0 / 4 + 1.0 / 9) / 4000), withinPercentage(30));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analyse={equilibria: {along: model.processes.infection.kind, at: 1}} | isn't the path of a number
            analyse={equilibria: {along: model.processes.recovery.rate, at: [-1, 1]}} | can't have the value -1
            analyse={equilibria: {at: 1}} | needs along
            analyse={invasion: {species: sick, for: 1}} | sick is already present
            analyse={invasion: {species: sik, for: 1}} | Did you mean "sick"
            analyse={} | needs the key equilibria, or invasion
            space.edges=reflecting | need a space that is the same everywhere
            model.processes.recovery.habitat=1 + sin(t) | never comes to rest
            fit={} | can't have both analyse and fit
            """)
    void whatCannotBeAnalysedIsRefusedWithTheReason(String override, String reason) {
        assertThatThrownBy(() -> Lab.read(
                        EPIDEMIC + "analyse: {equilibria: {}}",
                        "start={density: 0.5}",
                        "methods=[mean-field]",
                        override))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(reason);
    }

    @Test
    void checkPrintsTheEquationsAndTheReportHasThem() {
        Path manifest = Lab.manifest(PLANT);
        String term = "- 6 ∫ w1(y) T[population,population,population](x, y) dy";
        assertThat(Shell.moments("check", "--equations", manifest).expect(0).out())
                .contains(term);
        assertThat(Shell.moments("check", manifest, "--equations", "latex")
                        .expect(0)
                        .out())
                .contains("\\begin{align*}");
        assertThat(Lab.text(Lab.run(PLANT).report())).contains(term);
    }
}
