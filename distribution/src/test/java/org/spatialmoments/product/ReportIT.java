package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.spatialmoments.platform.results.Results;

class ReportIT {
    private static final String HOSTILE = "</script><img src=x onerror=alert(1)>&amp;";
    // Saves the first chart as its button would, and writes what happened into the page.
    private static final String PROBE = """
<script>
let saved;
URL.createObjectURL = (blob) => { saved = blob; return "#"; };
HTMLAnchorElement.prototype.click = () => {};
[...document.querySelectorAll("figure button")].find((button) => button.textContent.includes("SVG")).click();
const facts = [];
for (const box of document.querySelectorAll("div.chart")) {
  const drawing = echarts.getInstanceByDom(box);
  const option = drawing.getOption();
  for (const series of option.series) {
    if (series.type === "line") facts.push("look of " + series.name + "=" + series.color + " " + series.lineStyle.type);
    if (series.type === "custom") facts.push("band " + series.name + (series.data.every((point) => drawing.containPixel("grid", drawing.convertToPixel("grid", point))) ? " inside" : " clipped"));
  }
  if (option.series[0].type === "scatter") facts.push("frame=" + [option.xAxis[0].min, option.xAxis[0].max, option.yAxis[0].min, option.yAxis[0].max]);
}
for (const slider of document.querySelectorAll("input")) {
  slider.value = 0;
  slider.dispatchEvent(new Event("input"));
}
document.body.style.width = "396px";
facts.push("overflowing=" + [...document.querySelectorAll(".scroll")].filter((box) => box.scrollWidth > box.clientWidth).length);
saved.text().then((svg) => {
  const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
  const figures = [...document.querySelectorAll("figure")];
  document.body.textContent = ["saved=" + (parsed.documentElement.tagName === "svg" && !parsed.querySelector("parsererror")),
    "undrawn=" + figures.filter((figure) => figure.querySelectorAll("svg path").length < 3).length, "images=" + document.images.length,
    "width=" + parsed.documentElement.getAttribute("width"), ...facts,
    ...[...document.querySelectorAll("h2, td, svg text")].map((node) => node.textContent)].join("|");
});
</script>
""";

    private static String inBrowser(Results results) {
        return inBrowser(results, 1300);
    }

    private static String inBrowser(Results results, int width) {
        Optional<Path> browser = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (browser.isEmpty()) {
            System.err.println("Skipping the test of the report in a browser: there is no Chromium on the PATH.");
        }
        assumeTrue(browser.isPresent(), "there is no Chromium on the PATH");
        Path page = Lab.write(Lab.folder().resolve("page.html"), Lab.text(results.report()) + PROBE);
        var command = new ArrayList<>(List.of(
                browser.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + page.resolveSibling("profile"),
                "--virtual-time-budget=20000",
                "--window-size=" + width + ",1000",
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        String dom = Shell.run(page.getParent(), Map.of(), command.toArray())
                .expect(0)
                .out();
        String seen = dom.substring(dom.lastIndexOf("<body"))
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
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
