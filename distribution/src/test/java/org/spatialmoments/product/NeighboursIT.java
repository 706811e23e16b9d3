package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.platform.results.Results;

/** Processes that depend on neighbours, from the manifest to every method. */
class NeighboursIT {
    private static final String PLANTS = """
model:
  use: processes
  species: [plant]
  processes:
    seeding:
      kind: birth
      of: plant
      rate: 1
      kernel: {use: gaussian, sigma: 0.7}
      landing: {neighbours: {by: plant, weight: -0.5, kernel: {use: top-hat, radius: 1.6}}}
    dying: {kind: death, of: plant, rate: 0.5}
space: {side: 36}
start: {density: 0.5}
time: {end: 10, every: 10}
methods: [mean-field, power-2, power-3]
""";

    private static String model(int dimensions, double side, String start, double end, String... processes) {
        return "model: {use: processes, species: [a, b], processes: {"
                + IntStream.range(0, processes.length)
                        .mapToObj(i -> "p" + i + ": {" + processes[i] + "}")
                        .collect(Collectors.joining(", "))
                + "}}\nspace: {dimensions: " + dimensions + ", side: " + side + "}\nstart: {density: " + start
                + "}\ntime: {end: " + end + ", every: " + end + "}\n";
    }

    private static double last(Results results, String method, String species) {
        List<Results.Row> rows = Lab.rows(results, "density", "method=" + method, "species=" + species);
        return rows.get(rows.size() - 1).number("density");
    }

    /** Jumps only move pairs, so no closure may make any negative, at any distance. */
    @Test
    void aStrongAttractionRunsToItsEnd() {
        String manifest = model(
                2,
                40,
                "{a: 1, b: 0}",
                2,
                "kind: jump, of: a, rate: 5, kernel: {use: gaussian, sigma: 0.2}, bias: {by: a, kernel: {use: gaussian, sigma: 0.5}}");
        Results results = Lab.run(manifest + "methods: [power-2]\nobserve: {pair-correlation: {r: [0.1, 15]}}");
        assertThat(Lab.row(results, "summary").text("status")).isEqualTo("completed");
        assertThat(Lab.row(results, "pair-correlation", "from=a", "to=a", "r=15")
                        .number("g"))
                .isCloseTo(1, within(1e-3));
    }

    /** Lures so far apart need no closure. Beside one, the mean cosine of a step is 0.86, far past what one harmonic can give. */
    @Test
    @Tag("slow")
    void aStrongPullTowardsLoneLuresGivesWhatSimulationDoes() {
        String manifest = model(
                2,
                200,
                "{a: 1, b: 0.001}",
                4,
                "kind: jump, of: a, rate: 2, kernel: {use: gaussian, sigma: 0.2}, bias: {by: b, weight: 5, kernel: {use: gaussian, sigma: 0.5}}");
        Results results = Lab.run(manifest + """
                methods: {simulation: {use: simulation, replicates: 30}, power-2: }
                observe: {pair-correlation: {r: [0.15, 0.4, 0.8], bandwidth: 0.04}}
                """);
        for (String r : List.of("r=0.15", "r=0.4", "r=0.8")) {
            Results.Row simulated = Lab.row(results, "pair-correlation", "method=simulation", "from=a", "to=b", r);
            assertThat(Lab.row(results, "pair-correlation", "method=power-2", "from=a", "to=b", r)
                            .number("g"))
                    .isCloseTo(simulated.number("g"), within(4 * simulated.number("se")));
        }
    }

    /** The closures' values are from the reference solver that docs/contributing.md describes. */
    @Test
    void aLinearLandingGivesTheReferenceDensities() {
        Results results = Lab.run(PLANTS);
        Map.of("mean-field", 1 / (1 + Math.exp(-5)), "power-2", 0.8478478, "power-3", 0.8606767)
                .forEach((method, expected) ->
                        assertThat(Lab.density(results, method, 10)).isCloseTo(expected, withinPercentage(0.1)));
    }

    /** Each a bears b among other a, which never change. In a random pattern, E exp(x) = exp(N ∫ (exp(h) − 1)) and E x² = mean² + N ∫ h². */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exponential|{by: a, weight: -3, kernel: {use: top-hat, radius: 0.5}}|0.149483",
                "exponential|{by: a, weight: -0.5, kernel: {use: top-hat, radius: 400}}|0.367994",
                "{use: power, power: 2}|{by: a, weight: 1, kernel: {use: laplace, scale: 1}}|5.5",
                "{use: power, power: 2}|[{by: a, weight: 2, kernel: {use: top-hat, radius: 1}}, {by: a, weight: -3, kernel: {use: top-hat, radius: 2}}]|7.5",
                "{use: power, power: 2}|{by: a, kernel: global}|5"
            })
    void aCurvedResponseIsAveragedOverTheCrowdingsDistribution(String response, String neighbours, double rate) {
        Results results = Lab.run(model(
                        1,
                        1000,
                        "{a: 2, b: 0}",
                        1,
                        "kind: birth, of: a, to: b, rate: 1, kernel: {use: gaussian, sigma: 1}, response: " + response
                                + ", neighbours: " + neighbours)
                + "methods: [power-3]");
        assertThat(last(results, "power-3", "b")).isCloseTo(2 * rate, withinPercentage(0.1));
    }

    /** A lone parent's seed lands within its reach half the time, and then survives with chance exp(−3). */
    @Test
    void aParentIsExactlyOneNeighbour() {
        Results results = Lab.run(model(
                        1,
                        1000,
                        "{a: 1e-7, b: 0}",
                        1,
                        "kind: birth, of: a, to: b, rate: 1, kernel: {use: top-hat, radius: 1}, landing: {response: exponential, neighbours: {by: a, weight: -3, kernel: {use: top-hat, radius: 0.5}}}")
                + "methods: [asymmetric]");
        assertThat(last(results, "asymmetric", "b")).isCloseTo(1e-7 * (1 + Math.exp(-3)) / 2, withinPercentage(0.1));
    }

    /** Detailed balance gives two individuals on their own g = exp(weight · kernel). */
    @Test
    void jumpsThatFailInCrowdsLeadToTheGibbsPairCorrelation() {
        Results results = Lab.run(model(
                        2,
                        1000,
                        "{a: 1e-5, b: 0}",
                        60,
                        "kind: jump, of: a, rate: 1, kernel: {use: gaussian, sigma: 2}, landing: {response: exponential, neighbours: {by: a, weight: -2, kernel: {use: top-hat, radius: 0.5}}}")
                + "methods: [power-3]\nobserve: {pair-correlation: {r: 0.25}}");
        assertThat(Lab.row(results, "pair-correlation", "from=a", "to=a").number("g"))
                .isCloseTo(Math.exp(-8 / Math.PI), withinPercentage(1));
    }

    /** With wide kernels, what simulation adds to the mean field is of first order, and every method must find it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "kind: birth, of: a, rate: 2, kernel: K, response: exponential, neighbours: [{by: a, weight: -1, kernel: K}, {by: b, weight: -0.5, kernel: K}]",
                "kind: birth, of: b, to: a, rate: 4, kernel: K, landing: {response: exponential, neighbours: {by: b, weight: -1, kernel: K}}, response: saturating, neighbours: {by: a, kernel: K}",
                "kind: immigration, of: a, rate: 3, landing: {response: {use: saturating, power: 2}, neighbours: {by: a, kernel: K}}",
                "kind: jump, of: a, rate: 3, kernel: K, landing: {response: exponential, neighbours: {by: a, weight: -1, kernel: K}}",
                "kind: jump, of: a, rate: 3, kernel: K, bias: {by: a, weight: -12, kernel: K}",
                "kind: contact, of: a, by: b, rate: 1, kernel: K, by-becomes: a, offspring: {chance: 0.7, kernel: K}",
                "kind: contact, of: a, by: a, to: b, rate: 0.5, kernel: K, by-dies: true, offspring: {kernel: global}"
            })
    @Tag("slow")
    void everyMethodFindsTheFirstCorrection(String process) {
        String manifest = model(
                        1,
                        50_000,
                        "1",
                        2,
                        process,
                        "kind: birth, of: a, rate: 1, kernel: K",
                        "kind: contact, of: a, by: a, rate: 1, kernel: K",
                        "kind: death, of: b, rate: 0.3")
                .replace("kernel: K", "kernel: {use: gaussian, sigma: 5}");
        Results results = Lab.run(manifest + """
                methods: {simulation: {use: simulation, replicates: 10}, mean-field: , power-3: , first: {use: perturbative, order: 1}, resummed: perturbative}
                """);
        Results.Row simulated = Lab.row(results, "density", "method=simulation", "species=a", "time=2");
        double correction = simulated.number("density") - last(results, "mean-field", "a");
        for (String method : List.of("power-3", "first", "resummed")) {
            assertThat(last(results, method, "a"))
                    .as(method)
                    .isCloseTo(
                            simulated.number("density"),
                            within(4 * simulated.number("se") + 0.1 * Math.abs(correction)));
        }
    }

    @Test
    void theFloorOfALinearResponseHolds() {
        Results results = Lab.run(PLANTS, "start.density=20", "time={end: 2, every: 2}");
        assertThat(Lab.density(results, "power-2", 2)).isCloseTo(20 / Math.E, withinPercentage(0.1));
        Results narrow = Lab.run(
                PLANTS,
                "model.processes.seeding.landing.neighbours.kernel.radius=0.7",
                "methods=[power-2, perturbative]");
        assertThat(Lab.row(narrow, "summary", "method=power-2").text("status")).isEqualTo("completed");
        assertThat(Lab.row(narrow, "summary", "method=perturbative").text("reason"))
                .contains("floor of 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "exponential", "{use: power, power: 2}"})
    void facilitationThatExplodesEndsAsABreakdown(String response) {
        Results results = Lab.run(model(
                        2,
                        20,
                        "{a: 1, b: 0}",
                        20,
                        "kind: birth, of: a, rate: 0.5, kernel: {use: gaussian, sigma: 1}, neighbours: {by: a, kernel: {use: top-hat, radius: 1}}, response: "
                                + response)
                + "methods: {simulation: {use: simulation, replicates: 1}, mean-field: , power-2: }");
        assertThat(results.rows("summary"))
                .hasSize(3)
                .allMatch(row -> row.text("status").equals("broke-down"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "by: plant, weight|by: plnat, weight|:10: model.processes.seeding.landing.neighbours.by: there is no species",
                "landing: {neighbours:|response: exponential\\n      landing: {neighbours:|:10: model.processes.seeding.response: a response needs",
                "landing: {neighbours: {by: plant, weight: -0.5, kernel: {use: top-hat, radius: 1.6}}}|bias: {by: plant, kernel: {use: top-hat, radius: 1}}|:10: model.processes.seeding.bias: a bias follows its kernel's slope",
                "rate: 0.5}|rate: 0.5, by-dies: true}|:11: model.processes.dying.by-dies: a process of kind death takes no",
                "[mean-field, power-2, power-3]|{second: {use: perturbative, order: 2}}|logistic model only"
            })
    void badDeclarationsAreRefusedWithTheirPlace(String good, String bad, String message) {
        assertThatThrownBy(() -> Lab.read(PLANTS.replace(good, bad.replace("\\n", "\n"))))
                .hasMessageContaining(message);
    }
}
