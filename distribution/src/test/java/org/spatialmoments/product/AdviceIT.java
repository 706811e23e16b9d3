package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.spatialmoments.platform.results.Results;

/** What the commands say to keep a newcomer from a wrong conclusion. */
class AdviceIT {
    private static final String EPIDEMIC = """
model:
  use: processes
  species: [S, I, R]
  processes:
    infection: {kind: contact, of: S, by: I, to: I, rate: 2, kernel: {use: gaussian, sigma: 1}}
    dying: {kind: death, of: [S, I, R], rate: 1/2}
space: {side: 2}
start: {density: {S: 0.99, I: 0.0001, R: 3}}
time: {end: 2, every: 1}
methods: {simulation: {use: simulation, replicates: 20}, mean-field: , power-3: }
""";

    private final Path out = Lab.folder();

    @Test
    void bothCommandsWarnOfATinyCountAndAKernelWiderThanTheTorus() {
        Path manifest = Lab.manifest(EPIDEMIC);
        Shell check = Shell.moments("check", manifest).expect(0);
        Shell run = Shell.moments("run", manifest, "--out", out).expect(0);
        assertThat(check.out()).contains("3.96 of S, 0.0004 of I, 12 of R");
        for (Shell shell : new Shell[] {check, run}) {
            // 40 median distances, each σ √(2 log 2).
            assertThat(shell.err())
                    .contains("0.0004 of I", "a side of 450 gives 20", "wider than the torus", "space.side 48 ");
        }
        assertThat(run.out()).contains("never had any I");
        assertThat(Lab.row(Results.open(out), "density", "method=mean-field", "species=R", "time=2")
                        .number("density"))
                .isCloseTo(3 / Math.E, withinPercentage(0.01));
    }

    @Test
    void compareNamesNoWinnerWithinTheSamplingErrorAndDrawsItsOwnTwo() {
        String near = "{use: power-2, alpha: 1.01}";
        Path manifest = Lab.manifest(
                Lab.LOGISTIC
                        + "methods: {simulation: {use: simulation, replicates: 20}}\nobserve: {triplet: {closures: power-3, r: 0.02}}");
        assertThat(Shell.moments("compare", manifest, "power-2", near, "--out", out)
                        .expect(0)
                        .out())
                .contains("can't tell which is nearer", "once Java has warmed up", "D1: never negative");
        assertThat(Results.open(out).rows("triplet"))
                .extracting(row -> row.text("source"))
                .containsExactly("measured", "power-2", near);
    }

    @Test
    void aSweepListsEverySpeciesAndItsWarningsNameTheirPoint() {
        Path manifest = Lab.manifest("""
model: {use: lotka-volterra, species: 6, birth: 1, death: 0.5, competition: 0.1, dispersal-kernel: &k {use: top-hat, radius: 1}, within-kernel: *k}
space: {side: 30}
start: {density: 0.1}
time: {end: 1}
methods: {simulation: {use: simulation, replicates: 2}}
sweep: {space.side: [30, 10]}
""");
        Shell run = Shell.moments("run", manifest, "--out", out).expect(0);
        assertThat(run.out()).containsPattern("space.side = 10 +species-6");
        assertThat(run.err()).contains("(at space.side = 10)");
    }

    @Test
    void aMissingPluginIsFoundByItsSummaryOrItsFolder() {
        assertThat(Shell.moments("audit", "kirkwood", "--threads", 1).expect(2).err())
                .contains("Did you mean \"power-3\"", "--plugins");
    }

    @Test
    void closuresThatMisjudgeRareSpeciesSaySoWhenThereAreSeveral() {
        String methods = "methods={power-3: ,  asymmetric: }";
        assertThat(Shell.moments("check", Lab.manifest(EPIDEMIC), "--set", methods)
                        .expect(0)
                        .err())
                .contains("power-3 can be wrong about which")
                .doesNotContain("asymmetric: ");
        assertThat(Lab.run(EPIDEMIC, methods).warnings())
                .filteredOn(warning -> warning.contains("which of them persist"))
                .hasSize(1);
        assertThat(Lab.run(Lab.LOGISTIC, methods, "start.density=100").warnings())
                .noneMatch(warning -> warning.contains("which of them persist"));
    }
}
