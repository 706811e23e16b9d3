package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.platform.results.Results;

class SourceFilesIT {
    private final Path manifest = Lab.manifest(Lab.LOGISTIC + "methods: [mine, power-2]");
    private final Path plugins = manifest.resolveSibling("plugins");
    private final Path out = manifest.resolveSibling("out");

    private void write(String file, String formula) {
        Lab.write(plugins.resolve(file), "\uFEFF// Kirkwood’s\r\n" + Jars.closureSource("mine", formula));
    }

    @Test
    void aFileIsAPluginAndItsNameGivesItsVersion() {
        write("Mine.java", Jars.KIRKWOOD);
        write("Mine-1.1.0.java", "org.apache.commons.math3.util.FastMath.max(-1e300, " + Jars.POWER_TWO + ")");
        Shell.moments("run", manifest, "--set", "methods=[mine, mine@0, power-2]", "--out", out)
                .expect(0);
        assertThat(Lab.density(Results.open(out), "mine@0", 100)).isCloseTo(166.5076, withinPercentage(0.1));
        Lab.assertSame(Results.open(out), "mine", "power-2", 1e-3);
    }

    @Test
    void oneThatFailsIsSkippedWithTheCompilersComplaint() {
        write("Mine.java", Jars.KIRKWOOD);
        write("Broken.java", "t.cjj()");
        Lab.write(plugins.resolve("Helper.java"), "class Helper {}");
        assertThat(Shell.moments("run", manifest, "--out", out).expect(0).err())
                .contains("Broken.java:2: cannot find symbol; symbol: method cjj()")
                .contains("Broken.java was skipped")
                .contains("Helper.java was skipped: it has no public class");
    }

    @Test
    void aJarBesideItsSourceStillRuns() {
        write("Mine.java", Jars.KIRKWOOD);
        Jars.closure(plugins.resolve("mine.jar"), "mine", Jars.POWER_TWO);
        assertThat(Shell.moments("run", manifest, "--out", out).expect(0).err()).contains("Mine.java was skipped");
        Lab.assertSame(Results.open(out), "mine", "power-2", 1e-3);
    }

    @Test
    void aRuntimeAloneSaysThatAJdkIsNeeded() {
        write("Mine.java", Jars.KIRKWOOD);
        Map<String, String> runtime = Map.of("JAVA_OPTS", "-Xshare:off --limit-modules java.se,jdk.unsupported");
        assertThat(Shell.run(out.getParent(), runtime, Shell.MOMENTS, "check", manifest)
                        .expect(2)
                        .err())
                .contains("Mine.java was skipped: a source file needs a JDK");
    }

    @Test
    void watchFollowsEachEdit() {
        write("Mine.java", Jars.KIRKWOOD);
        try (Shell.Running watch =
                Shell.start(out.getParent(), Map.of(), Shell.MOMENTS, "run", manifest, "--watch", "--out", out)) {
            IntConsumer awaitRuns =
                    runs -> Shell.await(() -> watch.log().split("watching for changes", -1).length > runs, watch::log);
            awaitRuns.accept(1);
            write("Mine.java", "t.");
            awaitRuns.accept(2);
            assertThat(watch.log()).contains("Mine.java:2: ");
            write("Mine.java", Jars.POWER_TWO);
            awaitRuns.accept(3);
            Lab.assertSame(Results.open(out), "mine", "power-2", 1e-3);
        }
    }

    @Test
    void editingAClosureThatAnEstimatorNamesKeepsTheSimulation() {
        Lab.write(
                manifest,
                Lab.LOGISTIC
                        + "methods: {simulation: {use: simulation, replicates: 3}}\nobserve: {triplet: {closures: mine, r: 0.02}}");
        write("Mine.java", Jars.KIRKWOOD);
        Shell.moments("run", manifest, "--out", out).expect(0);
        double before = Lab.row(Results.open(out), "triplet", "source=mine").number("term");
        write("Mine.java", "2 * " + Jars.KIRKWOOD);
        assertThat(Shell.moments("run", manifest, "--out", out).expect(0).err()).contains("computing 0 units");
        assertThat(Lab.row(Results.open(out), "triplet", "source=mine").number("term"))
                .isCloseTo(2 * before, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"closure", "kernel", "response", "field", "model", "estimator", "reader"})
    @Tag("slow")
    void aNewSourceFileLoads(String kind) {
        Shell.moments("new", kind, "first-try", "--source", "--out", out).expect(0);
        assertThat(Shell.moments("check", out.resolve("try.yaml")).expect(0).err())
                .doesNotContain("warning");
    }
}
