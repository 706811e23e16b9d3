package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudiesIT {
    static final String FIT = Lab.LOGISTIC + """
            methods: {mean-field: , simulation: {use: simulation, replicates: 2}}
            fit: {densities: counts.csv, vary: {model.birth: {from: 0.3, to: 1}}, intervals: {replicates: 4}}
            """;
    static final String COUNTS = "time,density\n20,130\n40,170\n60,190\n80,205\n";

    private static final String BRANCH = Lab.LOGISTIC + """
            methods: [power-2]
            analyse: {equilibria: {along: model.death, at: [0.1, 0.2]}}
            """;

    @ParameterizedTest
    @ValueSource(strings = {FIT, BRANCH})
    void eachShardHasItsShareAndTheyMergeToTheSameBytesInAnyBuild(String yaml) {
        Path manifest = Lab.manifest(yaml);
        Lab.write(manifest.resolveSibling("counts.csv"), COUNTS);
        Path whole = Lab.folder();
        Shell.moments("run", manifest, "--out", whole).expect(0);
        List<Path> shards = List.of(Lab.folder(), Lab.folder());
        for (Path shard : shards) {
            Shell.moments("run", manifest, "--shard", (1 + shards.indexOf(shard)) + "/2", "--out", shard)
                    .expect(0);
            assertThat(Lab.files(shard, ".unit"))
                    .hasSizeBetween(2, Lab.files(whole, ".unit").size() - 1);
        }
        for (String build : List.of("$0", "(another)")) {
            shards.stream()
                    .map(shard -> shard.resolve("shard.json"))
                    .forEach(record -> Lab.write(record, Lab.text(record).replaceFirst("\\(\\p{XDigit}{8}\\)", build)));
            Path merged = Lab.folder();
            Shell.moments("merge", shards.get(0), shards.get(1), "--out", merged)
                    .expect(0);
            assertThat(Lab.tables(merged)).isEqualTo(Lab.tables(whole));
        }
    }

    @Test
    void aThirdPartysStudyLeadsTheReport() {
        Path manifest = Lab.manifest(Lab.LOGISTIC + "methods: [mean-field]\npeak: {}");
        Lab.write(manifest.resolveSibling("plugins/Peak.java"), """
                import java.util.*;
                import org.spatialmoments.api.*;
                import org.spatialmoments.api.findings.*;

                @About(name = "peak")
                public class Peak implements Study, Reporting {
                    public String section() {
                        return "peak";
                    }

                    public Optional<Finding> finding(ResultTables results) {
                        double peak = results.rows("density", row -> true).stream().mapToDouble(row -> row.number("density")).max().orElse(0);
                        var line = new Chart.Line("<peak>", Chart.Style.SOLID, List.of(new double[] {0, peak, Double.NaN}));
                        var chart = new Chart.Lines("Its height", "x", "y", List.of(line), List.of(), false, true);
                        List<String> answer = List.of("The peak is " + Math.round(peak) + ".");
                        return Optional.of(new Finding(answer, List.of(Section.ofCharts("Peaks", "", List.of(chart))), answer, Set.of(), true));
                    }
                }
                """);
        Path out = Lab.folder();
        assertThat(Shell.moments("run", manifest, "--out", out).expect(0).out()).startsWith("The peak is 200.");
        assertThat(Lab.text(out.resolve("report.html")))
                .containsSubsequence("<p>The peak is 200.</p>", "<h2>Peaks</h2>", "Its height", "<h2>Methods</h2>")
                .doesNotContain("<peak>");
    }
}
