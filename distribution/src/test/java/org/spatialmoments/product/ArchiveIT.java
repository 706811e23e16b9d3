package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spatialmoments.platform.host.Release;

class ArchiveIT {
    private static final String NAME = "moments-" + Release.version();

    @Test
    void bothArchivesAreSmallAndWhole() throws IOException {
        assertThat(Files.size(Lab.HOME.resolveSibling(NAME + ".tar.gz"))).isLessThan(30_000_000);
        try (var zip = new ZipFile(Lab.HOME.resolveSibling(NAME + ".zip").toFile())) {
            assertThat(zip.stream().map(entry -> entry.getName().substring(NAME.length() + 1)))
                    .contains(
                            "bin/moments",
                            "bin/moments.cmd",
                            "THIRD-PARTY.md",
                            "completion/moments.bash",
                            "docs/guides/compare-closures.md",
                            "docs/figures/first.svg",
                            "api/moments-api-" + Release.version() + "-sources.jar",
                            "api/moments-api-" + Release.version() + "-javadoc.jar")
                    .noneMatch(name -> name.contains("spark-core"));
        }
        assertThat(Files.size(Lab.HOME.resolveSibling(NAME + ".zip"))).isLessThan(30_000_000);
    }

    @Test
    void everyLibraryHasItsNotice() {
        assertThat(Lab.files(Lab.HOME.resolve("lib"), ".jar").stream()
                        .map(jar -> jar.getFileName().toString().replace(".jar", ""))
                        .filter(name -> !name.startsWith("moments-")))
                .isNotEmpty()
                .allSatisfy(name ->
                        assertThat(Lab.text(Lab.HOME.resolve("THIRD-PARTY.md"))).contains(name));
    }

    @Test
    @Tag("slow")
    void itRunsReadOnlyThroughALinkFromAnAwkwardPathOnEveryJavaHere(@TempDir Path outside) throws IOException {
        // The shell makes the accented name, so that the test doesn't depend on this process's locale.
        String script = """
set -e
home="$PWD/$(printf 'mes donn\\303\\251es')"
mkdir "$home" && tar -xzf "$1" -C "$home" && chmod -R a-w "$home" && touch unpacked
trap 'chmod -R u+w "$home"; rm -rf "$home"' EXIT
ln -s "$home"/*/bin/moments link
./link run "$home"/*/experiments/logistic.yaml --set methods.simulation.replicates=50
./link run "$home"/*/experiments/logistic.yaml --set 'methods={grid: {use: power-3, grid: {cells: 16}}}' --out grid
./link completion | grep -q -- --watch
test -z "$(find "$home" -newer unpacked)"
""";
        var javas = new LinkedHashSet<>(
                List.of(Path.of(System.getProperty("java.home")).toRealPath()));
        for (File other : Objects.requireNonNullElse(
                javas.iterator().next().getParent().toFile().listFiles(), new File[0])) {
            Path release = other.toPath().resolve("release");
            if (Files.exists(release) && Lab.text(release).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*")) {
                javas.add(other.toPath().toRealPath());
            }
        }
        for (Path java : javas) {
            Path work = Files.createTempDirectory(outside, "run");
            Shell done = Shell.run(
                            work,
                            Map.of(
                                    "JAVA_HOME",
                                    java.toString(),
                                    "LC_ALL",
                                    "C",
                                    "MOMENTS_CACHE",
                                    work.resolve("cache").toString()),
                            "sh",
                            "-c",
                            script,
                            "sh",
                            Lab.HOME.resolveSibling(NAME + ".tar.gz"))
                    .expect(0);
            assertThat(done.out()).startsWith("method").containsPattern("power-3 +166.5");
            assertThat(done.err()).doesNotContain("WARNING", "VM warning");
            assertThat(work.resolve("results/logistic/report.html")).exists();
        }
    }
}
