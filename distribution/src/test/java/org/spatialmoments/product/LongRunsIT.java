package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.spatialmoments.platform.results.Results;

@Tag("slow")
class LongRunsIT {
    private static final String LONG = Lab.LOGISTIC
            + "methods: {simulation: {use: simulation, replicates: 500}, power-3: }\nobserve: [pair-correlation]\nsweep: {model.birth: [0.4, 0.45]}";
    private static final Map<String, String> EXPECTED = Lab.tables(Lab.run(LONG).folder());

    private final Path manifest = Lab.manifest(LONG);
    private final Path folder = manifest.getParent();
    private final Path out = folder.resolve("out");

    /** Counts without walking, since files are being renamed meanwhile. */
    static int units(Path results) {
        return Arrays.stream(Objects.requireNonNullElse(
                        results.resolve("units").toFile().listFiles(), new File[0]))
                .mapToInt(each -> each.list((parent, name) -> name.endsWith(".unit")).length)
                .sum();
    }

    @Test
    void afterAStopAndAKillTheSameCommandGivesTheBytesOfAnUninterruptedRun() {
        for (boolean gently : List.of(true, false)) {
            int before = units(out);
            try (Shell.Running run =
                    Shell.start(folder, Map.of(), Shell.MOMENTS, "run", manifest, "--out", out, "--threads", 1)) {
                Shell.await(() -> units(out) > before + 2, run::log);
                if (gently) {
                    run.process().destroy();
                } else {
                    run.process().destroyForcibly();
                }
                assertThat(run.finish().status()).isNotZero();
            }
        }
        assertThat(Shell.moments("run", manifest, "--out", out).expect(0).err()).contains("already stored");
        assertThat(Lab.tables(out)).isEqualTo(EXPECTED);
    }

    @Test
    void onlyWhatIsNewOrDamagedIsComputed() throws IOException {
        Shell.moments(
                        "run",
                        manifest,
                        "--out",
                        out,
                        "--set",
                        "methods={simulation: {use: simulation, replicates: 490}}")
                .expect(0);
        int stored = units(out);
        assertThat(Shell.moments("run", manifest, "--out", out).expect(0).err())
                .contains("computing 4 units of work; " + (stored - 2) + " already stored");
        assertThat(Lab.tables(out)).isEqualTo(EXPECTED);
        List<Path> files = Lab.files(out, ".unit");
        byte[] bytes = Files.readAllBytes(files.get(0));
        bytes[bytes.length / 2] ^= 1;
        Files.write(files.get(0), bytes);
        Files.write(files.get(1), new byte[0]);
        assertThat(Shell.moments("run", manifest, "--out", out).expect(0).err())
                .contains("2 stored units of work are damaged", "computing 2 units");
        assertThat(Lab.tables(out)).isEqualTo(EXPECTED);
        assertThat(Shell.moments("run", manifest, "--out", out, "--set", "sweep={model.birth: [0.3, 0.45, 0.4]}")
                        .expect(0)
                        .err())
                .contains("; " + (stored + 2) + " already stored");
    }

    @Test
    void twoRunsInOneFolderTakeTurns() {
        try (Shell.Running first = Shell.start(folder, Map.of(), Shell.MOMENTS, "run", manifest, "--out", out);
                Shell.Running second = Shell.start(folder, Map.of(), Shell.MOMENTS, "run", manifest, "--out", out)) {
            assertThat(first.finish().expect(0).err()
                            + second.finish().expect(0).err())
                    .contains("computing 0 units");
        }
        assertThat(Lab.tables(out)).isEqualTo(EXPECTED);
    }

    @Test
    void aFullDiskOrAnUnwritableFolderLeavesEarlierResultsWhole() {
        Path small = Lab.manifest(Lab.LOGISTIC + "methods: [power-3]");
        Shell.launch(folder, "run", small, "--out", out).expect(0);
        Map<String, String> before = Lab.tables(out);
        // The limit on the size of a file lets the tables through, and stops the report.
        assertThat(Shell.run(
                                folder,
                                Map.of(),
                                "sh",
                                "-c",
                                "ulimit -f 900; exec \"$@\"",
                                "sh",
                                Shell.MOMENTS,
                                "run",
                                small,
                                "--out",
                                out,
                                "--set",
                                "model.birth=0.5")
                        .expect(1)
                        .err())
                .contains("can't write to " + out);
        assertThat(Lab.tables(out)).isEqualTo(before);
        assertThat(Shell.moments("run", small, "--out", small.resolve("below-a-file"))
                        .expect(1)
                        .err())
                .contains("can't write to");
    }

    @Test
    void theProgramReplacesAndDeletesOnlyItsOwnFiles() {
        Path small = Lab.manifest(Lab.LOGISTIC + "methods: [power-3]");
        Path theirs = Lab.write(folder.resolve("theirs/density.csv"), "field data");
        assertThat(Shell.moments("run", small, "--out", theirs.getParent())
                        .expect(2)
                        .err())
                .contains("wasn't written by this program");
        assertThat(Lab.files(theirs.getParent(), "")).containsExactly(theirs);
        Shell.moments("run", small, "--out", out, "--set", "observe=[pair-correlation, ripley]")
                .expect(0);
        Path edited = Lab.write(out.resolve("ripley-k.csv"), "edited");
        Path notes = Lab.write(out.resolve("notes.csv"), "notes");
        Shell.moments("run", small, "--out", out).expect(0);
        assertThat(out.resolve("pair-correlation.csv")).doesNotExist();
        assertThat(Stream.of(theirs, edited, notes).map(Lab::text)).containsExactly("field data", "edited", "notes");
    }

    @Test
    void anExplodingPopulationStopsItsOwnMethodWithinASmallHeap() {
        Shell.run(
                        folder,
                        Map.of("JAVA_OPTS", "-Xmx128m"),
                        Shell.MOMENTS,
                        "run",
                        manifest,
                        "--out",
                        out,
                        "--set",
                        "model.competition=1e-12",
                        "--set",
                        "sweep={}",
                        "--set",
                        "time.every=10")
                .expect(0);
        Results results = Results.open(out);
        assertThat(Lab.row(results, "summary", "method=simulation", "status=broke-down")
                        .text("reason"))
                .contains("exploded", "limit of");
        assertThat(Lab.rows(results, "density", "method=simulation")).hasSizeBetween(3, 7);
        assertThat(Lab.row(results, "summary", "method=power-3").text("status")).isEqualTo("completed");
    }

    @Test
    void aHealthyPopulationNeverCountsAsExplodedAndWantOfRoomIsAFailureThatResumes() {
        Path large = Lab.manifest("""
model: {use: logistic, birth: 2, death: 0, competition: 2, dispersal-kernel: &wide {use: top-hat, radius: 3}, competition-kernel: *wide}
space: {side: 1100}
start: {density: 0.1}
time: {end: 2, every: 2}
methods: {simulation: {use: simulation, replicates: 1}}
""");
        Object[] command = {Shell.MOMENTS, "run", large, "--out", out, "--threads", 1};
        assertThat(Shell.run(folder, Map.of("JAVA_OPTS", "-Xmx40m -XX:NewSize=8m"), command)
                        .expect(1)
                        .err())
                .contains("ran out of memory", "-Xmx");
        Shell.run(folder, Map.of("JAVA_OPTS", "-Xmx400m -XX:ActiveProcessorCount=64"), command)
                .expect(0);
        // The logistic curve gives 0.858, and clustering a little less.
        assertThat(Lab.density(Results.open(out), "simulation", 2)).isBetween(0.78, 0.86);
    }

    @Test
    void aMountWithoutLocksGetsAWarningAndItsResults() {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/cc")), "a C compiler stands in for such a mount");
        Lab.write(folder.resolve("nolocks.c"), """
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
static int refuse(int file, int command, void *argument) {
  if (command == F_SETLK || command == F_SETLKW) return errno = ENOSYS, -1;
  return ((int (*)(int, int, ...)) dlsym(RTLD_NEXT, "fcntl"))(file, command, argument);
}
int whole(int, int, void *) __asm__("fcntl") __attribute__((alias("refuse")));
int large(int, int, void *) __asm__("fcntl64") __attribute__((alias("refuse")));
""");
        Shell.run(folder, Map.of(), "/usr/bin/cc", "-shared", "-fPIC", "-o", "nolocks.so", "nolocks.c", "-ldl")
                .expect(0);
        assertThat(Shell.run(
                                folder,
                                Map.of(
                                        "LD_PRELOAD",
                                        folder.resolve("nolocks.so").toString()),
                                Shell.MOMENTS,
                                "run",
                                manifest,
                                "--out",
                                out)
                        .expect(0)
                        .err())
                .contains("can't be locked");
        assertThat(Lab.tables(out)).isEqualTo(EXPECTED);
    }

    @Test
    void tasksThatStartAtOnceMakeOneClassArchive() {
        Path cache = folder.resolve("cache");
        List<Shell.Running> tasks = Stream.generate(() ->
                        Shell.start(folder, Map.of("MOMENTS_CACHE", cache.toString()), Shell.MOMENTS, "--version"))
                .limit(8)
                .toList();
        tasks.forEach(task -> assertThat(task.finish().expect(0).out()).startsWith("moments "));
        assertThat(cache.toFile().listFiles(file -> !file.getName().endsWith(".json")))
                .singleElement()
                .satisfies(archive -> assertThat(archive).hasExtension("jsa").isNotEmpty());
    }

    @Test
    void anErrorWhileStartingEndsTheProcess() {
        // Guice fails so with another Guava, and Felix's threads have started by then.
        Lab.write(folder.resolve("first/com/google/common/base/Preconditions.class"), "no class");
        assertThat(Shell.run(
                                folder,
                                Map.of(),
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                "-cp",
                                folder.resolve("first") + File.pathSeparator + Lab.HOME.resolve("lib/moments-cli.jar"),
                                "org.spatialmoments.cli.Main",
                                "run",
                                manifest)
                        .expect(1)
                        .err())
                .contains("Preconditions");
    }

    @Test
    void aTimeLimitEndsAPluginThatNeverReturns() {
        Jars.closure(folder.resolve("plugins/m.jar"), "mine", "java.util.stream.DoubleStream.generate(() -> 1).sum()");
        Shell.launch(
                        folder,
                        "run",
                        manifest,
                        "--out",
                        out,
                        "--time-limit",
                        3,
                        "--set",
                        "sweep={}",
                        "--set",
                        "methods=[mean-field, mine]")
                .expect(1);
        assertThat(Lab.row(Results.open(out), "summary", "method=mine").text("reason"))
                .contains("time limit of 3 seconds");
        assertThat(Lab.row(Results.open(out), "summary", "method=mean-field").text("status"))
                .isEqualTo("completed");
    }

    @Test
    void shardsMergeToTheSameBytesAndGapsAndStrangersAreNamed() {
        List<Path> shards = IntStream.rangeClosed(1, 3)
                .mapToObj(index -> folder.resolve("shard" + index))
                .toList();
        for (int index = 1; index <= 3; index++) {
            Shell.launch(folder, "run", manifest, "--shard", index + "/3", "--out", shards.get(index - 1))
                    .expect(0);
        }
        Shell.moments("run", manifest, "--shard", "2/3", "--set", "time.end=1", "--out", folder.resolve("stranger"))
                .expect(0);
        assertThat(Shell.moments("merge", shards.get(0), shards.get(2), "--out", out)
                        .expect(2)
                        .err())
                .contains("missing: 2/3");
        assertThat(Shell.moments("merge", shards.get(0), folder.resolve("stranger"), shards.get(2), "--out", out)
                        .expect(2)
                        .err())
                .contains("stranger is a shard of another experiment");
        assertThat(out).doesNotExist();
        assertThat(Shell.moments("merge", shards.get(2), shards.get(0), shards.get(1), "--out", out)
                        .expect(0)
                        .err())
                .contains("computing 0 units");
        assertThat(Lab.tables(out)).isEqualTo(EXPECTED);
    }
}
