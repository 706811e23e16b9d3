package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spatialmoments.platform.results.Results;

class AdaptiveIT {
    private static final String PAIR = """
model: {use: lotka-volterra, species: [a, b], birth: 0.4, death: 0.2, competition: 0.001, dispersal-kernel: &k {use: gaussian, sigma: 0.06}, within-kernel: *k}
start: {density: {a: 30, b: 70}}
time: {end: 40, every: 40}
""";
    private static final String OUTBREAK = """
model:
  use: processes
  species: [healthy, sick]
  processes:
    catching: {kind: contact, of: healthy, by: sick, to: sick, rate: 3, kernel: {use: gaussian, sigma: 2}}
    ending: {kind: death, of: sick, rate: 1}
space: {dimensions: 1, side: 2000}
start: {density: {sick: 0.001, healthy: 1}}
time: {end: 16, every: 8}
""";

    private static double error(Results results, String method) {
        return Lab.row(results, "summary", "method=" + method).number("error");
    }

    /** From the paper's sparse start it is still too high at the end, which this pins, and there asymmetric is the nearer. */
    @Test
    void itFollowsSimulationWhereTheSymmetricClosuresDoNot() {
        Results results = Lab.run(
                Lab.LOGISTIC
                        + "methods: {simulation: {use: simulation, replicates: 12}, adaptive: , asymmetric: , power-2: , power-3: }\n"
                        + "observe: {pair-correlation: {r: 0.04, bandwidth: 0.01}}",
                "space.side=8");
        assertThat(error(results, "power-2")).isGreaterThan(0.25);
        assertThat(error(results, "power-3")).isGreaterThan(0.4);
        assertThat(error(results, "adaptive")).isLessThan(0.1).isGreaterThan(error(results, "asymmetric"));
        assertThat(Lab.density(results, "adaptive", 100) / Lab.density(results, "simulation", 100))
                .isBetween(1.04, 1.12);
        assertThat(Lab.row(results, "pair-correlation", "method=adaptive").number("g")
                        / Lab.row(results, "pair-correlation", "method=simulation")
                                .number("g"))
                .isBetween(0.9, 1.0);
    }

    /** Simulation on a large torus keeps 0.206 infected. */
    @Test
    void anInfectionJustAboveItsThresholdPersists() {
        Results results = Lab.run(
                OUTBREAK.replace("kind: death, of: sick", "kind: change, of: sick, to: healthy")
                        + "methods: [adaptive]",
                "space.dimensions=2",
                "model.processes.catching.rate=1.3",
                "start.density={healthy: 0.8, sick: 0.2}",
                "time.end=64");
        assertThat(Lab.row(results, "density", "species=sick", "time=64").number("density"))
                .isCloseTo(0.206, withinPercentage(5));
    }

    @Test
    void labelsThatAreInheritedLeaveTheTotalAsItWas() {
        String labelled = PAIR + "methods: {m: {use: adaptive, tolerance: 1e-5}}";
        double whole = Lab.density(Lab.run(labelled, "model.species=1", "start.density=100"), "m", 40);
        Results results = Lab.run(labelled);
        Map.of("a", 0.3, "b", 0.7)
                .forEach((label, share) -> assertThat(Lab.row(results, "density", "time=40", "species=" + label)
                                .number("density"))
                        .isCloseTo(share * whole, withinPercentage(0.002)));
    }

    /** Identical species keep their shares for ever, so this breakdown is a fault of the closure, and is pinned. */
    @Test
    void speciesThatSeparateCompletelyOnALineBreakItDown() {
        Results results = Lab.run(
                PAIR + "methods: [adaptive]",
                "space.dimensions=1",
                "model.dispersal-kernel.sigma=0.9",
                "model.within-kernel.sigma=0.9",
                "model.birth=1",
                "model.death=0.4",
                "model.competition=0.6",
                "start.density={a: 0.7, b: 0.1}");
        assertThat(Lab.row(results, "summary").text("reason")).contains("pair density of a and b turned negative");
    }

    /** On a line the outbreak dies out, as adaptive has it, while asymmetric lets it burn through. */
    @Test
    void itsErrorInAnOutbreakIsMeasuredUnlessThatIsTurnedOff() {
        Results results = Lab.run(OUTBREAK + "methods: [adaptive]");
        assertThat(results.headlines()).singleElement().asString().startsWith("adaptive is");
        assertThat(Lab.row(results, "cross-check-density", "species=healthy", "time=16")
                        .number("density"))
                .isGreaterThan(0.8);
        assertThat(Lab.run(OUTBREAK + "methods: {m: {use: adaptive, cross-check: false}}")
                        .warnings())
                .isEmpty();
        assertThat(Lab.run(PAIR + "methods: [adaptive]").warnings()).isEmpty();
    }

    @Test
    void aGridAndALinearCrowdingGiveWhatTheRadialContactDoes() {
        String crowded = """
model:
  use: processes
  species: [plant]
  processes:
    seeding: {kind: birth, of: plant, rate: 0.4, kernel: &k {use: gaussian, sigma: 0.04, cutoff: 3}}
    dying: {kind: death, of: plant, rate: 0.2, neighbours: {by: plant, weight: 0.001, kernel: *k}, response: {use: formula, value: rate + x}}
start: {density: 20}
time: {end: 100, every: 20}
methods: [adaptive]
""";
        Results plain =
                Lab.run(Lab.LOGISTIC + "methods: {adaptive: , grid: {use: adaptive, grid: {side: 1.2, cells: 60}}}");
        Lab.assertSame(plain, "grid", "adaptive", 0.5);
        assertThat(Lab.density(Lab.run(crowded), "adaptive", 100))
                .isCloseTo(Lab.density(plain, "adaptive", 100), withinPercentage(0.3));
    }
}
