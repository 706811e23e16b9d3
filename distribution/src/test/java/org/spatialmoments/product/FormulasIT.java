package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.spatialmoments.platform.results.Results;

class FormulasIT {
    private static final String SOFTENED = "{use: formula, triplet: ni*nj*nk * gij*gik*gjk^p, where: {p: 1}}";

    @Test
    void formulasGiveWhatTheBuiltInPluginsDo() {
        Results results = Lab.run(
                Lab.LOGISTIC + """
methods:
  power-3: power-3
  terms: {use: formula, triplet: cij*cik*cjk/ni^3}
  pointwise: {use: formula, triplet: "exp(log(gij) + log(gik)) * cjk * ni"}
""",
                "model.competition-kernel={use: formula, profile: exp(-r^2/(2*s^2)), radius: 3/25, where: {s: 1/25}}");
        assertThat(Lab.density(results, "power-3", 100)).isCloseTo(166.5076, withinPercentage(0.1));
        Lab.assertSame(results, "terms", "power-3", 1e-6);
        Lab.assertSame(results, "pointwise", "power-3", 1e-2);
    }

    /** An a dies only with exactly three b in reach, which a share 8 exp(−2) / 6 of them have. */
    @Test
    void aResponseWithAPeakBetweenAllSamplesIsSimulatedExactly() {
        Results results = Lab.run("""
model:
  use: processes
  species: [a, b]
  processes:
    dying:
      kind: death
      of: a
      rate: 1
      neighbours: {by: b, kernel: {use: top-hat, radius: 0.5}}
      response: {use: formula, value: "rate * max(0, 1 - 1e5 * abs(x - 3))"}
space: {dimensions: 1, side: 2000}
start: {density: {a: 1, b: 2}}
time: {end: 1, every: 1}
methods: {simulation: {use: simulation, replicates: 100}}
""");
        Results.Row last = Lab.row(results, "density", "species=a", "time=1");
        assertThat(last.number("density"))
                .isCloseTo(1 - 8 * Math.exp(-2) / 6 * (1 - Math.exp(-1)), within(4 * last.number("se")));
    }

    @Test
    void constantsAreSweptAcrossShardsAndAChangedFormulaIsComputedAgain() {
        Path manifest =
                Lab.manifest(Lab.LOGISTIC + "methods: {m: " + SOFTENED + "}\nsweep: {methods.m.where.p: [1/2, 1]}");
        Path out = manifest.resolveSibling("out");
        for (String shard : new String[] {"1", "2"}) {
            Shell.moments("run", manifest, "--shard", shard + "/2", "--out", out + shard)
                    .expect(0);
        }
        Shell.moments("merge", out + "1", out + "2", "--out", out).expect(0);
        Results merged = Results.open(out);
        double kirkwood =
                Lab.row(merged, "density", "methods.m.where.p=1", "time=100").number("density");
        assertThat(kirkwood).isCloseTo(166.5076, withinPercentage(0.1));
        assertThat(Lab.row(merged, "density", "methods.m.where.p=0.5", "time=100")
                        .number("density"))
                .isNotCloseTo(kirkwood, withinPercentage(1));
        assertThat(Shell.moments("run", manifest, "--set", "methods.m.triplet=nj*cik*gij^p*gjk", "--out", out)
                        .expect(0)
                        .err())
                .contains("computing 2 units of work; 2 already stored");
    }

    @Test
    void aFormulaIsAuditedAsTheSameClosureInJavaIs() {
        Path formula = Lab.folder();
        Path java = Lab.folder();
        Shell.moments("audit", SOFTENED, "--out", formula).expect(0);
        Shell.moments("audit", "power-3", "--out", java).expect(0);
        assertThat(Results.open(formula).rows("audit").stream().map(row -> row.text("holds")))
                .hasSize(14)
                .containsExactlyElementsOf(Results.open(java).rows("audit").stream()
                        .map(row -> row.text("holds"))
                        .toList());
    }

    @Test
    void mistakesNameTheirLine() {
        Path manifest = Lab.manifest(Lab.LOGISTIC.replace("0.2", "1/0") + """
methods:
  m:
    use: formula
    triplet: cij * cik * cjj
""");
        assertThat(Shell.moments("check", manifest).expect(2).err())
                .contains("test.yaml:4: model.death: must be a finite number")
                .contains("test.yaml:14: methods.m.triplet: at character 13")
                .contains("Did you mean \"cij\" or \"cjk\"");
    }
}
