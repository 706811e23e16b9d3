package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.spatialmoments.platform.results.Results;

/** That what goes wrong is said, and laid at the right door. */
class WarningsIT {
    private static final String CROWDED = """
model: {use: processes, species: [a], processes: {dying: {kind: death, of: a, rate: 1, response: mine, neighbours: {by: a, kernel: {use: gaussian, sigma: 1}}}}}
start: {density: 1}
time: {end: 1}
methods: [mean-field]
""";

    /** A manifest with a plugin of some kind, called mine, beside it. */
    private static Path with(String yaml, String service, String body) {
        Path manifest = Lab.manifest(yaml);
        Lab.write(
                manifest.resolveSibling("plugins/Mine.java"),
                "import java.util.*; import org.spatialmoments.api.*; public final class Mine implements " + service
                        + " { public String name() { return \"mine\"; } " + body + " }");
        return manifest;
    }

    @Test
    void everyScenarioKeepsItsWarningsAndTheReportMarksThem() {
        Results results = Lab.run(
                Lab.LOGISTIC + "methods: [adaptive]\nsweep: {start.density: [5, 8, 150], model.death: [0.2, 0.22]}");
        assertThat(results.rows("warnings"))
                .extracting(row -> row.method() + " " + row.text("start.density") + " " + row.text("model.death"))
                .containsExactly("adaptive 5 0.2", "adaptive 5 0.22", "adaptive 8 0.2", "adaptive 8 0.22");
        assertThat(Lab.text(results.report()))
                .containsPattern("\\[1,0,[\\d.]+,2]")
                .containsPattern("\\[2,0,[\\d.]+,0]");
    }

    @Test
    void aPlotThatDoesNotFillTheTorusIsNamedByBothCommands() {
        Path points = Lab.write(Lab.folder().resolve("p.csv"), "x,y\n0.1,0.1\n0.2,0.9\n0.3,0.5\n");
        Path manifest =
                Lab.manifest(Lab.LOGISTIC.replace("density: 20", "points: " + points) + "methods: [mean-field]");
        assertThat(Shell.moments("check", manifest).expect(0).err())
                .contains("start: the points of population fill only part");
        assertThat(Lab.run(Lab.text(manifest)).rows("warnings"))
                .singleElement()
                .matches(row -> row.text("warning").startsWith("start: "));
    }

    @Test
    void wholeSectionsAndLongSeedsCanBeSwept() {
        assertThat(Lab.run(Lab.LOGISTIC
                                + "methods: [mean-field]\nsweep: {time: [{end: 1, every: 1}, {end: 2, every: 1}]}")
                        .rows("density"))
                .extracting(row -> row.number("time"))
                .containsExactly(0.0, 1.0, 0.0, 1.0, 2.0);
        assertThat(Lab.run(
                                Lab.LOGISTIC
                                        + "methods: {s: {use: simulation, replicates: 1}}\nsweep: {methods.s.seed: [1234567890123451, 1234567890123452]}")
                        .rows("summary"))
                .extracting(row -> row.text("methods.s.seed"))
                .containsExactly("1234567890123451", "1234567890123452");
    }

    @Test
    void refusalsSayWhatIsOverTheLimitAndHowToWriteAPower() {
        assertThatThrownBy(() -> Lab.read(Lab.LOGISTIC + "methods: [mean-field]", "time={end: 100001, every: 1}"))
                .hasMessageContaining("100001 steps");
        assertThatThrownBy(() -> Lab.read(Lab.LOGISTIC + "methods: {m: {use: formula, triplet: e^ni}}"))
                .hasMessageContaining("write exp(x)");
    }

    @Test
    @Tag("slow")
    void aKernelFromOutsideIsDescribedAndAnEstimatorsGapsAreNamed() {
        Path ring = with(
                Lab.LOGISTIC + "methods: [mean-field]",
                "RadialKernel",
                "public Profile profile(Arguments a, int d) { return r -> r < 0.05 || Math.abs(r - 0.55) < 0.04 ? 1 : 0; }");
        assertThat(Shell.moments("check", ring, "--set", "model.dispersal-kernel=mine")
                        .expect(0)
                        .err())
                .contains("reaches to 0.59");
        Path gaps = with(
                "",
                "Estimator",
                "public List<Table> describe(Arguments a, PointPattern p) { var t = new Table(Schema.named(\"odd\").value(\"v\"));"
                        + " t.add(List.of(), Double.NaN); return List.of(t); }");
        Path points = Lab.write(gaps.resolveSibling("p.csv"), "x,y\n1,1\n2,5\n4,2\n");
        assertThat(Shell.moments(
                                "estimate",
                                points,
                                "--estimator",
                                "mine",
                                "--plugins",
                                gaps.resolveSibling("plugins"),
                                "--out",
                                Lab.folder())
                        .expect(0)
                        .err())
                .contains("some cells of odd.csv are empty");
    }

    @Test
    @Tag("slow")
    void aResponseThatThrowsOrLoopsIsNamedAndNotTheModel() {
        Path throwing =
                with(CROWDED, "Response", "public Curve curve(Arguments a) { return (rate, x) -> 1 / (int) (0 * x); }");
        assertThat(Shell.moments("check", throwing).expect(1).err())
                .contains("response mine")
                .doesNotContain("processes@");
        Path looping = with(
                CROWDED, "Response", "public Curve curve(Arguments a) { return (rate, x) -> { while (true) {} }; }");
        assertThat(Shell.run(
                                looping.getParent(),
                                Map.of(),
                                Lab.HOME.resolve("bin/moments"),
                                "run",
                                looping,
                                "--time-limit",
                                1)
                        .expect(1)
                        .err())
                .contains("within the time limit", "Mine.java");
    }

    @Test
    @Tag("slow")
    void anotherCollectorMayBeChosen() {
        assertThat(Shell.run(
                                Lab.folder(),
                                Map.of("JAVA_OPTS", "-XX:+UseG1GC"),
                                Lab.HOME.resolve("bin/moments"),
                                "--version")
                        .expect(0)
                        .out())
                .startsWith("moments ");
    }
}
