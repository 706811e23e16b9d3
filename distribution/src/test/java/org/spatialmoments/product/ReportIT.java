package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.spatialmoments.platform.results.Results;

class ReportIT {
    private static final String HOSTILE = "</script><img src=x onerror=alert(1)>&amp;";

    private static String inBrowser(Results results) {
        return inBrowser(results, 1300);
    }

    private static String inBrowser(Results results, int width) {
        String seen = Browser.CHROMIUM.probe(results, "drawn.js", width);
        assertThat(seen.substring(0, Math.min(200, seen.length())))
                .contains("saved=true|undrawn=0|images=0|width=85mm");
        assertThat(seen).doesNotContain(" clipped|");
        return seen;
    }

    @Test
    void equilibriaAndInvasionsAreDrawn() {
        assertThat(inBrowser(Lab.run(
                        Lab.text(Lab.ROOT.resolve("experiments/analysis/epidemic.yaml")),
                        "space.side=20",
                        "time.end=5",
                        "methods={simulation: {use: simulation, replicates: 3}, '" + HOSTILE + "': mean-field}")))
                .contains(
                        "|Thresholds over the sweep|",
                        "|Equilibria|",
                        "|extinction|",
                        "|Where all species persist|",
                        "|" + HOSTILE + "|");
        assertThat(inBrowser(Lab.run(
                        Lab.text(Lab.ROOT.resolve("experiments/analysis/dispersal.yaml")), "methods=[mean-field]")))
                .contains("|Pairwise invasibility|", "|neutral|", "|Regions of coexistence|");
    }

    @Test
    void theReportDrawsEverythingAndUsersTextStaysText() {
        Results results = Lab.run(
                Lab.text(Lab.ROOT.resolve("experiments/competitors.yaml"))
                        .replace("birch", "=b<i>")
                        .replace("=b<i>-", "b-")
                        .replace("-=b<i>", "-b"),
                "time.end=10",
                "name=" + HOSTILE,
                "methods={simulation: {use: simulation, replicates: 5}, '" + HOSTILE + "': power-3}");
        assertThat(Lab.text(results.folder().resolve("density.csv")))
                .contains(",'=b<i>,")
                .doesNotContain(",=b");
        assertThat(inBrowser(results))
                .contains(
                        "Methods, ranked by error",
                        "|Phase plane|",
                        "|All species, by simulation|",
                        "|oak – =b<i>, time 10|",
                        "|pair correlation g|",
                        "|Snapshots|",
                        "|" + HOSTILE + "|",
                        "Kirkwood JG");
    }

    @Test
    @Tag("slow")
    void sweepsAreDrawnAsLinesHeatMapsAndTriangles() {
        String yaml = Lab.LOGISTIC
                + "methods: {simulation: {use: simulation, replicates: 3}, power-1: , w: power-2}\nobserve: {pair-correlation: {r: 0}}";
        assertThat(inBrowser(Lab.run(yaml, "sweep={model.dispersal-kernel.sigma: [0.03, 0.06, 0.12]}")))
                .contains("|dispersal-kernel.sigma|", "power-1 (stopped at");
        assertThat(inBrowser(
                        Lab.run(yaml, "sweep={model.dispersal-kernel.sigma: [0.03, 0.12], model.birth: [0.4, 0.5]}")))
                .contains("|w: density|", "|w: g(0)|", "|w: error (%)|", "|least error|", "broke down or failed");
        assertThat(inBrowser(Lab.run(
                        yaml,
                        "sweep={simplex: {paths: [methods.w.alpha, methods.w.beta, methods.w.gamma], total: 5}}")))
                .contains("|alpha|", "|gamma|");
    }

    private static List<String> looks(String seen, String name) {
        return Arrays.stream(seen.split("\\|"))
                .filter(fact -> fact.startsWith("look of " + name + "="))
                .map(fact -> fact.split("=")[1])
                .toList();
    }

    @Test
    void aMethodKeepsItsLookAndABundledOneKeepsItAcrossReports() {
        String first = inBrowser(Lab.run(Lab.LOGISTIC + """
units: {length: m, time: years}
methods: {simulation: {use: simulation, replicates: 3}, built-in: power-3, mine: &mine {use: formula, triplet: cij * cik / ni}}
observe: {pair-correlation: , triplet: {closures: {mine: *mine, built-in: power-3}}}
"""), 500);
        String second = inBrowser(Lab.run(Lab.LOGISTIC + "methods: [mean-field, power-2, power-3]"));
        assertThat(looks(first, "built-in"))
                .hasSize(3)
                .containsOnly(looks(second, "power-3").get(0));
        assertThat(looks(first, "mine"))
                .hasSize(3)
                .containsOnly(looks(first, "mine").get(0))
                .doesNotContainAnyElementsOf(looks(first, "built-in"));
        assertThat(first)
                .contains(
                        "|band simulation inside|",
                        "|frame=0,1,0,1|",
                        "|simulation, time 0|",
                        "|time (years)|",
                        "|density (per m²)|",
                        "|overflowing=0|");
    }

    @Test
    void aMapHasItsWindowForAFrameAndItsEnvelopeAsABand() {
        Path points = Lab.write(Lab.folder().resolve("p.csv"), "x,y\n1,1\n1.1,1\n1,1.2\n3,2\n3.1,2.1\n");
        Path out = Lab.folder();
        Shell.moments(
                        "estimate",
                        points,
                        "--window",
                        "0,5,-1,4",
                        "--estimator",
                        "envelope",
                        "--unit",
                        "m",
                        "--out",
                        out)
                .expect(0);
        assertThat(inBrowser(Results.open(out)))
                .contains(
                        "|frame=0,5,-1,4|",
                        "|band 95 % envelope inside|",
                        "|look of random pattern=",
                        "|L − r (m)|",
                        "|K: all, 5 points|",
                        "|Envelope test|");
        assertThat(Lab.text(out.resolve("report.html"))).contains("translation edge correction", "39 random patterns");
    }

    @Test
    void theReportIsOneSmallFileEvenAt441Scenarios() throws IOException {
        Results results = Lab.run(
                Lab.LOGISTIC + "methods: [mean-field]",
                "time.every=1",
                "sweep={model.birth: {from: 0.3, to: 0.5, count: 21}, model.death: {from: 0.1, to: 0.2, count: 21}}");
        assertThat(Files.size(results.report())).isLessThan(1_200_000);
        String markup = Lab.text(results.report()).replaceAll("(?s)(<script[^>]*>).*?</script>", "$1");
        assertThat(markup).contains("<script>").doesNotContainPattern("(src|href)=");
    }
}
