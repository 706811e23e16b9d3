package org.spatialmoments.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;
import org.spatialmoments.platform.results.Publisher;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.results.ResultsFolder;
import org.spatialmoments.platform.results.RunRecord;
import org.spatialmoments.platform.results.WrittenTables;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Mistakes;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Yaml;
import org.spatialmoments.platform.work.Listener;

class ReportTest {

    @TempDir
    Path folder;

    private List<String> warnings = List.of();

    /** Writes a results folder in which a simulation ends at 100 ± 1, and other methods have the given errors. */
    private Results results(Map<String, Double> errors) throws IOException {
        var record = new RunRecord("A <b>test</b>", List.of());
        record.put(
                "manifest",
                Yaml.value("{model: {use: 'm'}, space: {dimensions: 2}, time: {end: 1}}", "", new Mistakes()));
        warnings.forEach(record::warn);
        var all = new LinkedHashMap<>(Map.of("simulated", 0.0));
        all.putAll(new TreeMap<>(errors));
        try (ResultsFolder open = ResultsFolder.open(folder, List.of(), Listener.SILENT)) {
            new Publisher(List.of()).publish(open, record, true, List.of(), files -> {
                for (String method : all.keySet()) {
                    var density = new Table(Schema.DENSITY);
                    density.add(List.of("</script>oak"), 0, 10, Double.NaN);
                    density.add(
                            List.of("</script>oak"),
                            1,
                            100 * (1 + all.get(method)),
                            method.equals("simulated") ? 1 : Double.NaN);
                    var summary = new Table(Results.SUMMARY);
                    summary.add(List.of(Results.COMPLETED, ""), Double.NaN, all.get(method));
                    files.write(method, density, List.of());
                    files.write(method, summary, List.of());
                }
            });
        }
        Node methods = Node.list(
                all.keySet(),
                label -> Node.mapping()
                        .with("label", label)
                        .with("stochastic", "" + label.equals("simulated"))
                        .with("seconds", 1));
        Files.writeString(
                folder.resolve("run.json"),
                Json.indented(((Node.Mapping) Json.read(folder.resolve("run.json"))).with("methods", methods)));
        return Results.open(folder);
    }

    private static Ranking ranking(Results results) {
        return new Ranking(new FinalStates(results, new WrittenTables(results).scenarios()));
    }

    @Test
    void methodsAreRankedByErrorAndTiedWithinTwoSamplingErrors() throws IOException {
        Ranking ranking = ranking(results(Map.of("far", 0.3, "near", 0.01, "close", 0.025)));
        assertThat(ranking.ranked()).containsExactly("simulated", "near", "close", "far");
        assertThat(ranking.leaders()).containsExactly("near", "close");
    }

    @Test
    void tiesAreWithTheBestAndDoNotChain() throws IOException {
        Ranking ranking = ranking(results(Map.of("a", 0.01, "b", 0.025, "c", 0.04, "d", 0.055)));
        assertThat(ranking.remarks()).last().asString().endsWith("so it can't tell a from b.");
    }

    @Test
    void warningsAreGroupedByMethodAndFoldedWhenLong() throws IOException {
        warnings = List.of("a: shared", "b: shared", "a: own", "stems.csv: " + "long ".repeat(100));
        Results results = results(Map.of("a", 0.1, "b", 0.2));
        Cautions cautions = Cautions.of(results, new WrittenTables(results).scenarios());
        assertThat(cautions.heading()).isEqualTo("3 warnings, about a and b; a; the input");
        assertThat(cautions.isUnfolded()).isFalse();
    }

    @Test
    void theDigestGivesEachFinalDensityAndError() throws IOException {
        assertThat(Digest.of(results(Map.of("far", 0.3))))
                .containsPattern("simulated +100 ± 1")
                .containsPattern("far +130 +30 %");
    }

    @Test
    void usersTextStaysText() throws IOException {
        new HtmlReport().write(results(Map.of("<img src=x>", 0.1)), folder.resolve("page.html"));
        assertThat(Files.readString(folder.resolve("page.html")))
                .contains("A &lt;b&gt;test")
                .doesNotContain("<b>test", "<img src=x>", "</script>oak");
    }

    @Test
    void aLongLineIsThinnedAndKeepsItsEnds() {
        var line = new Line();
        IntStream.range(0, 100_000).forEach(x -> line.add(x, x, Double.NaN));
        assertThat(line.vertices()).hasSizeBetween(300, 601).startsWith(new double[] {0, 0, Double.NaN});
        assertThat(line.vertices().get(line.vertices().size() - 1)[0]).isEqualTo(99_999);
    }
}
