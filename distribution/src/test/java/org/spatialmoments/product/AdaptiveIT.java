package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.spatialmoments.platform.results.Results;

class AdaptiveIT {
    @Test
    void itFollowsSimulationWhereThePublishedClosuresDoNot() {
        Results results = Lab.run(
                Lab.LOGISTIC
                        + "methods: {simulation: {use: simulation, replicates: 12}, adaptive: }\nobserve: {pair-correlation: {r: [0.04, 0.1], bandwidth: 0.01}}",
                "space.side=8",
                "start.density=60");
        Lab.assertAgree(results, "density", "density", "adaptive", 3, 0.03);
        Lab.assertAgree(results, "pair-correlation", "g", "adaptive", 3, 0.05);
    }

    /** Later they segregate so far that the closure's upper bound takes hold, which isn't linear. */
    @Test
    void labelsThatAreInheritedLeaveTheTotalAsItWas() {
        String labelled = """
model: {use: lotka-volterra, species: [a, b], birth: 0.4, death: 0.2, competition: 0.001, dispersal-kernel: &k {use: gaussian, sigma: 0.06}, within-kernel: *k}
start: {density: {a: 30, b: 70}}
time: {end: 10, every: 10}
methods: {m: {use: adaptive, tolerance: 1e-5}}
""";
        double total = Lab.rows(Lab.run(labelled), "density", "time=10").stream()
                .mapToDouble(row -> row.number("density"))
                .sum();
        assertThat(total)
                .isCloseTo(
                        Lab.density(Lab.run(labelled, "model.species=1", "start.density=100"), "m", 10),
                        withinPercentage(0.002));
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

    @Test
    void itWarnsOutsideTheStatesThatItWasFittedTo() {
        String manifest = Lab.LOGISTIC + "methods: [adaptive]";
        assertThat(Lab.run(manifest, "start.density=100").warnings()).isEmpty();
        assertThat(Lab.run(manifest, "model.dispersal-kernel.sigma=0.01", "model.competition-kernel.sigma=0.01")
                        .warnings())
                .anyMatch(warning -> warning.contains("outside those that adaptive was fitted to"));
    }
}
