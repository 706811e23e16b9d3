package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.platform.Platform;
import org.spatialmoments.platform.RunOptions;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.results.Results;

/** Runs manifests through the assembled platform and its bundled plugins, in this process. */
final class Lab {
    static final Path HOME = Path.of(System.getProperty("moments.home"));
    static final Path ROOT = Path.of(System.getProperty("moments.root")).normalize();
    static final Platform PLATFORM = Platform.open();

    /** The papers' logistic model with σ = 0.04, and no methods yet. */
    static final String LOGISTIC = """
model:
  use: logistic
  birth: 0.4
  death: 0.2
  competition: 0.001
  dispersal-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
  competition-kernel: {use: gaussian, sigma: 0.04, cutoff: 3}
space: {side: 1}
start: {density: 20}
time: {end: 100, every: 20}
""";

    private Lab() {}

    /** A new folder under the build's own. */
    static Path folder() {
        try {
            return Files.createTempDirectory(Files.createDirectories(HOME.resolveSibling("scratch")), "test");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Path> files(Path folder, String ending) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending) && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The CSV files of a results folder, by name. */
    static Map<String, String> tables(Path folder) {
        Map<String, String> tables = files(folder, ".csv").stream()
                .collect(Collectors.toMap(file -> file.getFileName().toString(), Lab::text));
        assertThat(tables).containsKey("density.csv");
        return tables;
    }

    static Path manifest(String yaml) {
        return write(folder().resolve("test.yaml"), yaml);
    }

    static Experiment read(String yaml, String... overrides) {
        return PLATFORM.read(manifest(yaml), overrides);
    }

    static Results run(String yaml, String... overrides) {
        return PLATFORM.run(read(yaml, overrides), RunOptions.into(folder()));
    }

    /** The rows of a table that have these cells, each given as column=text. */
    static List<Results.Row> rows(Results results, String table, String... cells) {
        return results.rows(table).stream()
                .filter(row -> Arrays.stream(cells)
                        .map(cell -> cell.split("=", 2))
                        .allMatch(cell -> row.text(cell[0]).equals(cell[1])))
                .toList();
    }

    static Results.Row row(Results results, String table, String... cells) {
        List<Results.Row> rows = rows(results, table, cells);
        assertThat(rows).as(table + Arrays.toString(cells)).hasSize(1);
        return rows.get(0);
    }

    static double density(Results results, String method, int time) {
        return row(results, "density", "method=" + method, "time=" + time).number("density");
    }

    /** Holds each value of a method to the simulation's, within so many standard errors and a share of the value. */
    static void assertAgree(Results results, String table, String column, String method, double errors, double share) {
        List<Results.Row> simulated = rows(results, table, "method=simulation");
        List<Results.Row> solved = rows(results, table, "method=" + method);
        assertThat(solved).isNotEmpty().hasSameSizeAs(simulated);
        for (int i = 0; i < solved.size(); i++) {
            double expected = solved.get(i).number(column);
            assertThat(simulated.get(i).number(column))
                    .as("%s of %s, row %d", table, method, i)
                    .isCloseTo(
                            expected,
                            within(errors * simulated.get(i).number("se") + (share + 1e-9) * Math.abs(expected)));
        }
    }

    /** Holds one method's densities to another's. */
    static void assertSame(Results results, String method, String reference, double percent) {
        List<Results.Row> expected = rows(results, "density", "method=" + reference);
        List<Results.Row> actual = rows(results, "density", "method=" + method);
        assertThat(actual).hasSameSizeAs(expected).hasSizeGreaterThan(1);
        for (int i = 0; i < actual.size(); i++) {
            assertThat(actual.get(i).number("density"))
                    .as(method)
                    .isCloseTo(expected.get(i).number("density"), withinPercentage(percent));
        }
    }
}
