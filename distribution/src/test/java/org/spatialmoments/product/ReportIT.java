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
document.querySelector("figure button").click();
saved.text().then((svg) => {
  const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
  const figures = [...document.querySelectorAll("figure")];
  document.body.textContent = ["saved=" + (parsed.documentElement.tagName === "svg" && !parsed.querySelector("parsererror")),
    "undrawn=" + figures.filter((figure) => figure.querySelectorAll("svg path").length < 3).length, "images=" + document.images.length,
    ...[...document.querySelectorAll("h2, td, svg text")].map((node) => node.textContent)].join("|");
});
</script>
""";

    private static String inBrowser(Results results) {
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
                "--window-size=1300,1000",
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        String dom = Shell.run(page.getParent(), Map.of(), command.toArray())
                .expect(0)
                .out();
        String seen = dom.substring(dom.lastIndexOf("<body>"))
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
        assertThat(seen.substring(0, Math.min(200, seen.length()))).contains("saved=true|undrawn=0|images=0");
        return seen;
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
                        "|oak – =b<i>, time 10|",
                        "|pair correlation g|",
                        "|Snapshots|",
                        "|" + HOSTILE + "|",
                        "Kirkwood JG");
    }

    @Test
    void sweepsAreDrawnAsLinesHeatMapsAndTriangles() {
        String yaml = Lab.LOGISTIC
                + "methods: {simulation: {use: simulation, replicates: 3}, power-1: , w: power-2}\nobserve: {pair-correlation: {r: 0}}";
        assertThat(inBrowser(Lab.run(yaml, "sweep={model.dispersal-kernel.sigma: [0.03, 0.06, 0.12]}")))
                .contains("|dispersal-kernel.sigma|", "power-1 (stopped at");
        assertThat(inBrowser(
                        Lab.run(yaml, "sweep={model.dispersal-kernel.sigma: [0.03, 0.12], model.birth: [0.4, 0.5]}")))
                .contains("|w: density|", "|w: g(0)|", "|w: error|", "|least error|", "broke down or failed");
        assertThat(inBrowser(Lab.run(
                        yaml,
                        "sweep={simplex: {paths: [methods.w.alpha, methods.w.beta, methods.w.gamma], total: 5}}")))
                .contains("|alpha|", "|gamma|");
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
