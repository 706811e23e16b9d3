package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.platform.RunOptions;
import org.spatialmoments.platform.results.Results;

/** Ordinary manifests, with no option set, give the right number or are refused. */
class DefaultsIT {
    private static final String GAUSSIAN = "{use: gaussian, sigma: 1}";

    private static String logistic(double birth, double death, double competition) {
        return "model: {use: logistic, birth: %s, death: %s, competition: %s, dispersal-kernel: %4$s, competition-kernel: %4$s}\n"
                .formatted(birth, death, competition, GAUSSIAN);
    }

    /** 400 points on a square of side 4. */
    private static String focus() {
        String rows = IntStream.range(0, 400)
                .mapToObj(at -> (18.1 + at % 20 * 0.2) + "," + (18.1 + at / 20 * 0.2))
                .collect(Collectors.joining("\n"));
        return "start: {points: " + Lab.write(Lab.folder().resolve("focus.csv"), "x,y\n" + rows)
                + "}\ntime: {end: 5, every: 5}\n";
    }

    @Test
    void aFocusStaysInItsPlaceWhateverIsObserved() {
        String manifest = logistic(1, 0.5, 0.1) + focus() + "space: {side: 40}\nmethods: [mean-field]\n";
        double density = Lab.density(Lab.run(manifest), "mean-field", 5);
        String square = "start={density: 25, habitat: 'step(2 - abs(x - 20)) * step(2 - abs(y - 20))'}";
        assertThat(density).isCloseTo(Lab.density(Lab.run(manifest, square), "mean-field", 5), withinPercentage(1));
        assertThat(density)
                .isCloseTo(
                        Lab.density(Lab.run(manifest + "observe: {map: {cells: [4, 4]}}"), "mean-field", 5),
                        withinPercentage(0.5));
        assertThatThrownBy(() -> Lab.read(manifest, "methods=[power-2]"))
                .hasMessageContaining("only a patch of the space");
    }

    @Test
    void oneFounderIsNoPoissonNumberOfThem() {
        String manifest = logistic(1, 0.2, 0.2)
                + "time: {end: 6, every: 6}\nmethods: {simulation: {use: simulation, replicates: 2000}, asymmetric: }\n";
        Lab.assertAgree(
                Lab.run(manifest + "space: {size: [30], edges: reflecting}\nstart: {count: 1, habitat: step(2 - x)}"),
                "density",
                "density",
                "asymmetric",
                3,
                0.1);
        assertThatThrownBy(() -> Lab.read(manifest + "space: {size: [30]}\nstart: {count: 1}"))
                .hasMessageContaining("count of just 1");
    }

    /** From one founder, a branching process lasts −ln(1 − b / d) / b on average (Kendall 1948). */
    @Test
    void theTimeToExtinctionIsNotThatOfTheNextOutput() {
        Results results = Lab.run(
                logistic(0.5, 1, 0)
                        + "space: {side: 50}\nstart: {count: 1}\ntime: {end: 100, every: 100}\nmethods: {simulation: {use: simulation, replicates: 4000}}\nobserve: [survival]");
        Results.Row row = Lab.row(results, "extinction-time");
        assertThat(row.number("se")).isBetween(0.01, 0.04);
        assertThat(row.number("mean")).isCloseTo(2 * Math.log(2), within(4 * row.number("se")));
    }

    /** The last of three dies after 1 + 1/2 + 1/3 lifetimes, here among so many others that steps are taken in batches. */
    @Test
    void aRareSpeciesIsTimedAmongMany() {
        Results results = Lab.run("""
model: {use: processes, species: [rare, common], processes: {dying: {kind: death, of: rare, rate: 1}, moving: {kind: jump, of: common, rate: 1, kernel: %s}}}
space: {side: 50}
start: {count: {rare: 3, common: 4000}}
time: {end: 15, every: 15}
methods: {simulation: {use: simulation, replicates: 300}}
observe: [survival]
""".formatted(GAUSSIAN));
        Results.Row row = Lab.row(results, "extinction-time", "species=rare");
        assertThat(row.number("mean")).isCloseTo(11.0 / 6, within(4 * row.number("se")));
    }

    @Test
    void aSimulatedFrontsErrorIsItsSpreadOverSeeds() {
        Results results = Lab.run(logistic(1, 0.2, 0.1) + """
space: {size: [100], edges: reflecting}
start: {density: 6, habitat: step(x - 95)}
time: {end: 30, every: 30}
methods: {simulation: {use: simulation, replicates: 10}}
observe: {front: {level: 3}}
sweep: {methods.simulation.seed: {from: 1, to: 40, count: 40}}
""");
        List<Results.Row> rows = Lab.rows(results, "front", "time=30");
        double spread = Math.sqrt(StatUtils.variance(
                rows.stream().mapToDouble(row -> row.number("position")).toArray()));
        assertThat(rows.stream().mapToDouble(row -> row.number("se")).average().orElseThrow())
                .isCloseTo(spread, withinPercentage(30));
        assertThat(rows).allSatisfy(row -> assertThat(row.number("speed")).isPositive());
    }

    /** Half of the ground loses nobody, and the other half all but exp(−∫ d dt). */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "stripes * (1 + sin(2 * pi * t))",
                "stripes - stripes * sin(2 * pi * t) / 2",
                "max(0, stripes * (1 + sin(2 * pi * t)))",
                "10 * stripes * step(0.1 - abs(t - 1))"
            })
    void fineStripesKeepTheirPlacesThroughTheSeasons(String death) {
        String manifest = logistic(0, 2, 0)
                + "fields: {stripes: step(sin(2 * pi * x / 0.37))}\nspace: {size: [37]}\nstart: {density: 1}\ntime: {end: 2, every: 2}\nmethods: [mean-field]";
        assertThat(Lab.density(Lab.run(manifest, "model.habitat.death=" + death), "mean-field", 2))
                .isCloseTo((1 + Math.exp(-4)) / 2, withinPercentage(0.5));
    }

    /** As a plain line, the response leaves the density 11 % too low. */
    @ParameterizedTest
    @ValueSource(strings = {"periodic", "[reflecting, periodic]"})
    @Tag("slow")
    void aLinearResponseStopsAtItsFloor(String edges) {
        Results results = Lab.run("""
model:
  use: processes
  species: [plant]
  processes:
    seeding: {kind: birth, of: plant, rate: 1, kernel: {use: gaussian, sigma: 6}, neighbours: {by: plant, weight: -3, kernel: {use: gaussian, sigma: 2}}}
    dying: {kind: death, of: plant, rate: 0.05}
space: {side: 200}
start: {density: 0.3}
time: {end: 40, every: 20}
methods: {simulation: {use: simulation, replicates: 5}, power-2: }
""", "space.edges=" + edges);
        Lab.assertAgree(results, "density", "density", "power-2", 3, 0.02);
    }

    /** The expected thresholds are from an independent solver of the same equations. */
    @Test
    void aClosureFindsCoexistenceThatTheManifestLacks() {
        Results results = Lab.run("""
model: {use: lotka-volterra, species: [a, b], birth: 1, death: {a: 0.3, b: 0.6}, competition: [[0.01, 0.008], [0.008, 0.01]], dispersal-kernel: %1$s, within-kernel: %1$s}
start: {density: 10}
time: {end: 10}
methods: [power-2]
analyse: {equilibria: {along: model.death.b, at: [0.05, 0.3, 0.95]}}
""".formatted(GAUSSIAN));
        assertThat(Lab.row(results, "thresholds", "species=a").number("value")).isCloseTo(0.1284, within(0.0015));
        assertThat(Lab.row(results, "thresholds", "species=b").number("value")).isCloseTo(0.4373, within(0.0015));
    }

    @Test
    void theAdviceOnAFieldCanBeTypedAsItIsGiven() {
        Path folder = Lab.folder();
        Path points = Lab.write(folder.resolve("p.csv"), "x,y\n1,1\n2,7\n8,3\n12,4\n13,9\n15,2\n16,16\n18,12\n19,5\n");
        Path table = Lab.write(folder.resolve("h.csv"), "gx,gy,wet,ph\n0,0,0,5\n10,0,1,6\n0,10,0,5\n10,10,1,7\n");
        Function<String, Object[]> command = field -> new Object[] {
            "estimate",
            points,
            "--window",
            "0,20,0,20",
            "--field",
            "h=" + field,
            "--trend",
            "h",
            "--out",
            folder.resolve("out")
        };
        assertThat(Shell.moments(command.apply(table.toString())).expect(2).err())
                .contains("{file: ..., value: ...}");
        assertThat(Shell.moments(command.apply("{file: " + table + ", value: wet}"))
                        .expect(2)
                        .err())
                .contains("places: corners");
        Shell.moments(command.apply("{file: " + table + ", value: wet, places: corners}"))
                .expect(0);
        assertThat(Lab.row(Results.open(folder.resolve("out")), "trend", "term=h")
                        .number("estimate"))
                .isCloseTo(Math.log(2), within(1e-4));
    }

    @Test
    void aChangedSidecarGetsNoStoredResults() {
        Path manifest = Lab.manifest(
                logistic(0, 1, 0)
                        + "fields: {soil: {use: raster, file: soil.asc}}\nspace: {side: 2}\nstart: {density: 1}\ntime: {end: 1, every: 1}\nmethods: [mean-field]");
        Lab.write(manifest.resolveSibling("soil.asc"), "ncols 1\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 2\n10\n");
        RunOptions options = RunOptions.into(Lab.folder());
        for (double scale : new double[] {0.1, 0.2}) {
            Lab.write(
                    manifest.resolveSibling("soil.asc.aux.xml"),
                    "<PAMDataset><PAMRasterBand band='1'><Scale>" + scale + "</Scale></PAMRasterBand></PAMDataset>");
            Results results = Lab.PLATFORM.run(Lab.PLATFORM.read(manifest, "model.habitat.death=soil"), options);
            assertThat(Lab.density(results, "mean-field", 1)).isCloseTo(Math.exp(-10 * scale), withinPercentage(0.01));
        }
    }
}
