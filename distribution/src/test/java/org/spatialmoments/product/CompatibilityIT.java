package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.work.OutcomeCodec;
import org.spatialmoments.report.Digest;

/** What users made with each release must still open and run. The fixtures are never regenerated. */
class CompatibilityIT {
    /** What each release stored in its shards. Computing them again would give other numbers. */
    private static final Map<String, List<String>> STORED = Map.of(
            "1.0.0", List.of("simulation,population,100,150", "closed,population,100,166.507471785"),
            "1.1.0", List.of("simulation,population,100,134", "closed,population,100,166.507471785"),
            "1.2.0", List.of("simulation,population,100,102", "closed,population,100,166.507479327"));

    static Stream<Path> releases() {
        return Arrays.stream(Lab.ROOT
                        .resolve("distribution/src/test/releases")
                        .toFile()
                        .listFiles())
                .map(File::toPath);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aStoredFolderOpensAndItsManifestPluginAndProgramStillRun(Path release) throws IOException {
        Path copy = Lab.folder();
        for (Path file : Lab.files(release, "")) {
            Path target = copy.resolve(release.relativize(file).toString());
            Files.createDirectories(target.getParent());
            Files.copy(file, target);
        }
        Results stored = Results.open(copy.resolve("results"));
        assertThat(stored.tables())
                .isNotEmpty()
                .allSatisfy(schema -> assertThat(stored.rows(schema.name()))
                        .hasSize((int) Lab.text(stored.folder().resolve(schema.name() + ".csv"))
                                        .lines()
                                        .count()
                                - 1));
        assertThat(Lab.files(copy, ".unit"))
                .isNotEmpty()
                .allSatisfy(unit -> assertThat(OutcomeCodec.decode(Files.readAllBytes(unit)))
                        .isPresent());
        assertThat(Digest.of(stored)).contains("mine");
        List<Results.Row> before = Lab.rows(stored, "density", "method=mine");

        Jars.pack(
                copy.resolve("plugins/mine-1.0.0.jar"),
                "Closure",
                Map.of(),
                Jars.compile(Map.of("Mine", Lab.text(release.resolve("Mine.java")))));
        Shell.moments("run", copy.resolve("forest.yaml"), "--out", stored.folder())
                .expect(0);
        List<Results.Row> after = Lab.rows(Results.open(stored.folder()), "density", "method=mine");
        assertThat(after).hasSameSizeAs(before);
        for (int i = 0; i < after.size(); i++) {
            assertThat(after.get(i).number("density"))
                    .isCloseTo(before.get(i).number("density"), withinPercentage(0.2));
        }

        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        assertThat(Shell.run(copy, Map.of(), java, "-cp", Lab.HOME.resolve("lib") + "/*", "Program.java")
                        .expect(0)
                        .out()
                        .lines())
                .containsExactly("simulation completed", "mine completed", "4 estimates", "refused");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aManifestThatPinsBundledPluginsRunsAndItsShardsMerge(Path release) {
        Path ran = Lab.folder();
        // The one upgrade step that these need.
        Path upgraded = Lab.manifest(Lab.text(release.resolve("pinned.yaml")).replace("adaptive@1.1.0", "adaptive"));
        Shell.moments("run", upgraded, "--out", ran).expect(0);
        assertThat(Lab.density(Results.open(ran), "closed", 100)).isCloseTo(166.5, withinPercentage(0.1));
        Path merged = Lab.folder();
        Shell.moments("merge", release.resolve("shards/1"), release.resolve("shards/2"), "--out", merged)
                .expect(0);
        assertThat(Lab.text(merged.resolve("density.csv")))
                .contains(STORED.get(release.getFileName().toString()).stream()
                        .map(row -> "\n" + row + ",")
                        .toList());
    }

    /** Its scenarios are too alike to tell apart by their numbers. The tables beside the shards are that release's own merge. */
    @ParameterizedTest
    @MethodSource("releases")
    void theShardsOfASweepMergeToTheBytesThatTheirReleaseGave(Path release) {
        Path merged = Lab.folder();
        Shell.moments("merge", release.resolve("sweep/shards/1"), release.resolve("sweep/shards/2"), "--out", merged)
                .expect(0);
        assertThat(Lab.tables(merged)).containsAllEntriesOf(Lab.tables(release.resolve("sweep/merged")));
    }

    /** They had no stages. Those of 1.2.0 name the search, the fitter and the metric, which are no longer plugins. */
    @ParameterizedTest
    @ValueSource(strings = {"1.1.0/fit", "1.2.0/fit", "1.2.0/tagged", "1.2.0/analysis"})
    void theShardsOfAStudyMergeToTheBytesThatTheirReleaseGave(String study) {
        Path stored = Lab.ROOT.resolve("distribution/src/test/releases").resolve(study);
        Path merged = Lab.folder();
        Shell.moments("merge", stored.resolve("shards/1"), stored.resolve("shards/2"), "--out", merged)
                .expect(0);
        assertThat(Lab.tables(merged)).containsAllEntriesOf(Lab.tables(stored.resolve("merged")));
    }

    @Test
    void shardsThatListTheirUnitsMergeInAnyLaterBuildUnlessOneIsLost() throws IOException {
        Path manifest = Lab.manifest(
                Lab.LOGISTIC
                        + "methods: {simulation: {use: simulation, replicates: 2}, adaptive: }\nsweep: {model.death: [0.2, 0.201]}");
        Path shard = Lab.folder();
        Path whole = Lab.folder();
        Shell.moments("run", manifest, "--shard", "1/1", "--out", shard).expect(0);
        Shell.moments("merge", shard, "--out", whole).expect(0);
        Path record = shard.resolve("shard.json");
        Lab.write(record, Lab.text(record).replaceFirst("\\(\\p{XDigit}{8}\\)", "(another)"));
        Path merged = Lab.folder();
        assertThat(Shell.moments("merge", shard, "--out", merged).expect(0).err())
                .contains("as they were stored");
        assertThat(Lab.tables(merged)).isEqualTo(Lab.tables(whole));
        Files.delete(Lab.files(shard, ".unit").get(0));
        assertThat(Shell.moments("merge", shard, "--out", Lab.folder())
                        .expect(2)
                        .err())
                .contains("lack a unit of work");
    }

    /** Release 1.2.0 wrote these with a patchy start under a closure, a table of two images, a front, and survival. */
    @Test
    void shardsOfWhatIsNowRefusedOrMeasuredOtherwiseStillMerge() {
        Path stored = Lab.ROOT.resolve("distribution/src/test/releases/1.2.0/outgrown");
        Path merged = Lab.folder();
        Shell.moments("merge", stored.resolve("shards/1"), stored.resolve("shards/2"), "--out", merged)
                .expect(0);
        for (String table : List.of("density.csv", "survival.csv")) {
            assertThat(merged.resolve(table))
                    .hasSameTextualContentAs(stored.resolve("merged").resolve(table));
        }
        Results results = Results.open(merged);
        assertThat(Lab.text(stored.resolve("merged/extinction-time.csv")))
                .contains("," + Lab.row(results, "extinction-time").text("mean") + ",");
        assertThat(Lab.text(stored.resolve("merged/front.csv")))
                .contains("power-2,population,1,"
                        + Lab.row(results, "front", "method=power-2", "time=1").text("position") + ",");
        assertThat(Lab.row(results, "front", "method=simulation", "time=1").number("se"))
                .isPositive();
    }

    @Test
    void shardsOfADeletedClosureMergeToTheBytesThatTheirReleaseGave() {
        Path stored = Lab.ROOT.resolve("distribution/src/test/releases/1.2.0/retired");
        Path merged = Lab.folder();
        Shell.moments("merge", stored.resolve("shards/1"), stored.resolve("shards/2"), "--out", merged)
                .expect(0);
        assertThat(Lab.tables(merged)).containsAllEntriesOf(Lab.tables(stored.resolve("merged")));
    }

    /** Release 1.2.0 wrote each of these projects with moments new, and built its jar. */
    @ParameterizedTest
    @ValueSource(strings = {"closure", "estimator", "field", "kernel", "model", "reader", "response"})
    void aTemplateOfAnEarlierReleaseRunsAsItsJarAndCompilesAsItsSource(String kind) {
        Path project = Lab.ROOT
                .resolve("distribution/src/test/releases/1.2.0/templates")
                .resolve(kind);
        assertThat(Shell.moments(
                                "run",
                                project.resolve("try.yaml"),
                                "--plugins",
                                project.resolve("built"),
                                "--out",
                                Lab.folder())
                        .expect(0)
                        .err())
                .contains(kind + " mine@1.0.0");
        Map<String, String> sources = Lab.files(project, ".java").stream()
                .collect(Collectors.toMap(file -> file.getFileName().toString().replace(".java", ""), Lab::text));
        Path junit = Path.of(
                Test.class.getProtectionDomain().getCodeSource().getLocation().getPath());
        assertThat(Jars.compile(sources, junit)).hasSizeGreaterThanOrEqualTo(2);
    }

    @Test
    void aLaterVersionOrAnotherMajorOneIsRefused() {
        for (String pin : List.of("power-3@1.9.0", "formula@0.1.0", "adaptive@1.1.0")) {
            assertThat(Shell.moments("check", Lab.manifest(Lab.LOGISTIC + "methods: [" + pin + "]"))
                            .expect(2)
                            .err())
                    .contains("has no version");
        }
    }

    @ParameterizedTest
    @CsvSource({"power-3,1.0.1", "power-3,1.3.0", "power-3,0.9.0", "formula,0.1.0"})
    void aReleaseDisplacesNoPluginOfTheUsersOwn(String name, String version) {
        Path manifest = Lab.manifest(Lab.LOGISTIC + "methods: [" + name + "]");
        Jars.closure(manifest.resolveSibling("plugins/own-" + version + ".jar"), name, Jars.KIRKWOOD);
        String said = Shell.moments("run", manifest, "--out", manifest.resolveSibling("out"))
                .expect(0)
                .err();
        assertThat(said).contains("from outside the distribution: closure " + name + "@" + version);
    }
}
