package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.spatialmoments.platform.results.Results;

class NeedsIT {
    private static final String SOLVER = """
            import java.util.*;
            import org.spatialmoments.api.*;
            public final class Old implements Solver {
                public String name() { return "old"; }
                public Computation prepare(Arguments given, Problem problem) {
                    return (Computation.Single) () -> new Solution(List.of(), Optional.empty(), List.of(), "");
                }
            }
            """;

    /** The share of those alive at time 0 that are still there at the end. */
    private static final String SURVIVAL = """
            import java.util.*;
            import org.spatialmoments.api.*;
            public final class Survival implements Estimator {
                public String name() { return "survival"; }
                public List<Measurement> observe(Arguments given, Problem problem) {
                    return List.of(new Measurement() {
                        public Schema schema() { return Schema.named("survival").value("share").error("se"); }
                        public double time() { return 0; }
                        public double lag() { return problem.end(); }
                        public Set<Need> needs() { return Set.of(Need.IDENTITIES); }
                        public List<Table.Row> keys() { return List.of(Table.Row.of(List.of())); }
                        public double[] measure(PointPattern first, PointPattern later) {
                            double[] before = first.marks().get("id").get(0).clone();
                            Arrays.sort(before);
                            long kept = Arrays.stream(later.marks().get("id").get(0)).filter(id -> Arrays.binarySearch(before, id) >= 0).count();
                            return new double[] {(double) kept / before.length};
                        }
                    });
                }
            }
            """;

    private static final String ROAMING = """
            model:
              use: processes
              species: [a]
              processes:
                roaming: {kind: jump, of: a, rate: 5, kernel: {use: gaussian, sigma: 1}}
                breeding: {kind: birth, of: a, rate: 0.3, kernel: {use: gaussian, sigma: 1}}
                dying: {kind: death, of: a, rate: 0.2}
            space: {side: 50}
            start: {density: 1}
            time: {end: 2, every: 1}
            changes: [{at: 1, set: {model.processes.dying.rate: 0.5}}]
            methods: {simulation: {use: simulation, replicates: 20, save: 1, snapshots: [0, 2]}}
            observe: [survival]
            """;

    @Test
    void idsLastThroughJumpsAndChangesOfTheModelAndASolverThatLacksThemIsRefused() {
        Path manifest = Lab.manifest(ROAMING);
        Lab.write(manifest.resolveSibling("plugins/Old.java"), SOLVER);
        Lab.write(manifest.resolveSibling("plugins/Survival.java"), SURVIVAL);
        Path out = manifest.resolveSibling("out");
        Shell.moments("run", manifest, "--out", out).expect(0);
        assertThat(Lab.row(Results.open(out), "survival").number("share")).isCloseTo(Math.exp(-0.7), within(0.01));
        assertThat(Lab.rows(Results.open(out), "patterns", "time=2"))
                .extracting(row -> row.text("id"))
                .doesNotHaveDuplicates()
                .doesNotContain("");
        assertThat(Shell.moments("check", manifest, "--set", "methods=[old]")
                        .expect(2)
                        .err())
                .contains("old can't handle a statistic that follows individuals", "These can: mean-field, simulation");
    }

    @Test
    void aRefusalNamesTheMethodsThatWouldServe() {
        assertThatThrownBy(() -> Lab.read(
                        Lab.LOGISTIC + "methods: [maxent]",
                        "model.dispersal-kernel={use: drifting-gaussian, sigma: 0.04, drift: [0.02, 0]}"))
                .hasMessageContainingAll(
                        "maxent can't handle a kernel that isn't the same in all directions", "power-3")
                .hasMessageNotContaining(", maxent");
    }

    @Test
    void aNumberWrittenAsAMappingIsRefused() {
        assertThatThrownBy(() -> Lab.read(Lab.LOGISTIC + "methods: [mean-field]", "model.birth={sigma: 0.4}"))
                .hasMessageContaining("must be a finite number");
    }
}
