package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Ball;
import org.spatialmoments.platform.RunOptions;
import org.spatialmoments.platform.results.Results;

class EstimatorsIT {
    private static Results estimate(String points, Object... more) {
        Path file = Lab.write(Lab.folder().resolve("points.csv"), points);
        Shell.moments(Stream.concat(
                                Stream.of("estimate", file, "--out", file.resolveSibling("out")), Arrays.stream(more))
                        .toArray())
                .expect(0);
        return Results.open(file.resolveSibling("out"));
    }

    private static String scatter(double left, double bottom) {
        var random = new SplittableRandom(1);
        return IntStream.range(0, 600)
                .mapToObj(i -> (left + random.nextInt(10_240) / 1024.0) + ","
                        + (bottom + random.nextInt(10_240) / 1024.0) + "," + (i % 4 == 0 ? "ash" : "oak") + "\n")
                .collect(Collectors.joining("", "x,y,sp\n", ""));
    }

    /** One pair lies 3 by 4 apart in a window of 10 by 20, so its translation weight is 200 / (7 × 16). */
    @Test
    void aPatternSmallEnoughToWorkOutOnPaper() {
        Results results = estimate("x,y,sp\n1,1,a\n4,5,a\n9,19,b\n", "--window=0,10,0,20", "--r", "4.9,5.5");
        double weight = 200.0 / (7 * 16);
        double half = 0.15 / Math.sqrt(3 / 200.0);
        Results.Row all = Lab.row(results, "estimates", "from=all", "r=5.5");
        assertThat(all.number("k")).isCloseTo(200.0 / 6 * 2 * weight, within(1e-8));
        assertThat(all.number("l")).isCloseTo(Math.sqrt(all.number("k") / Math.PI), within(1e-8));
        assertThat(all.number("g"))
                .isCloseTo(
                        200.0 / 6 * 2 * weight * 0.75 / half * (1 - 0.25 / (half * half)) / (2 * Math.PI * 5.5),
                        within(1e-8));
        assertThat(Lab.row(results, "estimates", "from=all", "r=4.9").number("k"))
                .isZero();
        assertThat(Lab.row(results, "estimates", "from=a", "to=a", "r=5.5").number("k"))
                .isCloseTo(200 * weight, within(1e-8));
        assertThat(Lab.row(results, "estimates", "from=b", "to=b", "r=5.5").text("k"))
                .isEmpty();
        assertThat(Lab.text(results.folder().resolve("estimates.csv"))).startsWith("from,to,points,r,k,l,g\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"translation", "isotropic", "periodic"})
    @Tag("slow")
    void aRandomPatternHasTheAreaOfADiscAsItsKAtAnyOffset(String correction) {
        Results near = estimate(scatter(0, 0), "--window=0,10,0,10", "--r", "2", "--correction", correction);
        Results far = estimate(
                scatter(747_000, 4_308_000),
                "--window=747000,747010,4308000,4308010",
                "--r",
                "2",
                "--correction",
                correction);
        assertThat(near.rows("estimates"))
                .hasSize(5)
                .allSatisfy(row -> assertThat(row.number("k")).isCloseTo(4 * Math.PI, withinPercentage(9)));
        assertThat(Lab.text(far.folder().resolve("estimates.csv")))
                .isEqualTo(Lab.text(near.folder().resolve("estimates.csv")));
    }

    @Test
    void envelopesAreSeededAndWiderForTheRarerSpecies() {
        Function<Integer, Results> seeded = seed -> estimate(
                scatter(0, 0), "--r", "0.5", "--estimator", "{use: envelope, patterns: 99, seed: " + seed + "}");
        Results results = seeded.apply(1);
        BiFunction<String, String, Double> curve =
                (species, name) -> Lab.row(results, "envelope", "from=" + species, "to=" + species, "curve=" + name)
                        .number("l");
        assertThat(curve.apply("ash", "observed")).isBetween(curve.apply("ash", "low"), curve.apply("ash", "high"));
        assertThat(curve.apply("ash", "high") - curve.apply("ash", "low"))
                .isGreaterThan(1.8 * (curve.apply("oak", "high") - curve.apply("oak", "low")));
        assertThat(Lab.text(seeded.apply(1).folder().resolve("envelope.csv")))
                .isEqualTo(Lab.text(results.folder().resolve("envelope.csv")))
                .isNotEqualTo(Lab.text(seeded.apply(2).folder().resolve("envelope.csv")));
        assertThat(results.notes()).anyMatch(note -> note.contains("bounding box"));
    }

    @Test
    void pointsOutsideTheWindowAreCountedWithAHint() {
        Path file = Lab.write(Lab.folder().resolve("p.csv"), "x,y\n1,15\n2,18\n3,4\n");
        assertThat(Shell.moments("estimate", file, "--window=0,20,0,10", "--out", file.resolveSibling("out"))
                        .expect(2)
                        .err())
                .contains("2 of 3 points lie outside", "swapped");
        assertThat(file.resolveSibling("out")).doesNotExist();
    }

    /** A Thomas process has T = N³ + N Σ U + its clusters' own triplets, which are all that power-1 leaves out. */
    @Test
    void theTripletTermOfAClusteredPatternIsTheClosedForm() {
        Results results = Lab.run(
                Lab.LOGISTIC
                        + "methods: {simulation: {use: simulation, replicates: 150}}\nobserve: {triplet: {times: 0, r: 0.05, closures: [power-1]}}",
                "space.side=4",
                "time={end: 0.01}",
                "start={use: clustered, density: 100, size: 3, sigma: 0.04}",
                "model.competition-kernel={use: gaussian, sigma: 0.04}");
        double variance = 0.04 * 0.04;
        DoubleBinaryOperator normal = (r, v) -> Math.exp(-r * r / (2 * v)) / (2 * Math.PI * v);
        double pairs = 1e6
                + 100
                        * 300
                        * (normal.applyAsDouble(0.05, 2 * variance)
                                + normal.applyAsDouble(0, 3 * variance)
                                + normal.applyAsDouble(0.05, 3 * variance));
        double own = 100 * 9 * normal.applyAsDouble(0.05, 2 * variance) * normal.applyAsDouble(0.025, 2.5 * variance);
        assertThat(Lab.row(results, "triplet", "source=measured").number("term"))
                .isCloseTo(pairs + own, withinPercentage(4));
        assertThat(Lab.row(results, "triplet", "source=power-1").number("term")).isCloseTo(pairs, withinPercentage(4));
    }

    /** Each plot has one pair 3 by 4 apart, of weight 200 / (7 × 16), among 2 and 6 ordered pairs. */
    @Test
    void patternsAreDescribedApartAndPooledByTheirPairs() {
        Results results = estimate(
                "plot,x,y\nA,1,1\nA,4,5\nB,2,2\nB,5,6\nB,9,19\n", "--window=0,10,0,20", "--r=5.5", "--by=plot");
        double pairs = 2 * 200.0 / (7 * 16);
        Map.of("A", 200 * pairs / 2, "B", 200 * pairs / 6, "", 200 * 2 * pairs / 8)
                .forEach((plot, k) -> assertThat(
                                Lab.row(results, "estimates", "plot=" + plot).number("k"))
                        .isCloseTo(k, within(1e-8)));
        assertThat(Lab.row(results, "estimates", "plot=").number("points")).isEqualTo(5);
        assertThat(results.warnings()).isEmpty();
    }

    /** On a grid of 5 by 5 there are 80 ordered pairs one step apart, each of weight 10 / 9 in a window of 10 steps. */
    @ParameterizedTest
    @CsvSource({"1,0", "0.3,10.1", "0.0007,0.11", "0.1,4308888.1"})
    void pairsAtExactlyRCountInAnyUnit(BigDecimal step, BigDecimal origin) {
        IntFunction<BigDecimal> at = steps -> origin.add(step.multiply(BigDecimal.valueOf(steps)));
        String grid = IntStream.range(0, 25)
                .mapToObj(i -> at.apply(i % 5) + "," + at.apply(i / 5) + "\n")
                .collect(Collectors.joining());
        Results results = estimate(grid, "--window=%s,%s,%1$s,%2$s".formatted(origin, at.apply(10)), "--r=" + step);
        assertThat(Lab.row(results, "estimates").number("k") / step.pow(2).doubleValue())
                .isCloseTo(100.0 / (25 * 24) * 80 * 10 / 9, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void whatASimulationSavesIsReadInItsOwnDimensions(int dimensions) {
        Results run = Lab.run(
                Lab.LOGISTIC + "methods: {one: {use: simulation, replicates: 2, save: 2}}\nobserve: {ripley: {r: 0.1}}",
                "space.dimensions=" + dimensions,
                "start={count: 200}",
                "methods.one.snapshots=0",
                "observe.ripley.times=0",
                "time.end=1");
        String saved = Lab.text(run.folder().resolve("patterns.csv"));
        assertThat(Shell.moments("estimate", run.folder().resolve("patterns.csv"), "--out", Lab.folder())
                        .expect(2)
                        .err())
                .contains("--by replicate");
        assertThat(Lab.row(estimate(saved, "--pool", "--r=0.1"), "estimates", "from=all")
                        .number("points"))
                .isEqualTo(400);
        assertThat(Lab.row(estimate(saved, "--by=replicate", "--r=0.1"), "estimates", "from=all", "replicate=")
                        .number("k"))
                .isCloseTo(Ball.volume(dimensions, 0.1), withinPercentage(25));
        Results pooled = estimate(
                saved,
                "--by=replicate",
                "--r=0.1",
                "--correction=periodic",
                "--window=" + ",0,1".repeat(dimensions).substring(1));
        assertThat(Lab.row(pooled, "estimates", "from=all", "replicate=").number("k") * 199 / 200)
                .isCloseTo(Lab.row(run, "ripley-k").number("k"), withinPercentage(1e-6));
    }

    @Test
    void aManifestSaysHowToReadItsPoints() {
        Path manifest =
                Lab.manifest(Lab.LOGISTIC.replace("{density: 20}", "{points: p.txt}") + "methods: [mean-field]");
        Lab.write(
                manifest.resolveSibling("p.txt"),
                "plot:u:v:dbh\n1:0.1:0.2:7\n1:0.5:0.5:9\n2:0.3:0.9:8\n2:0.7:0.2:6\n2:0.2:0.2:5\n");
        assertThatThrownBy(() -> Lab.PLATFORM.read(manifest, "start.points.separator=':'"))
                .hasMessageContaining("{file: ..., x: ..., y: ...}");
        String named = "start.points={file: p.txt, separator: ':', x: u, y: 3}";
        assertThatThrownBy(() -> Lab.PLATFORM.read(manifest, named))
                .hasMessageContainingAll("where: {plot: 1}", "pool: true");
        Results swept = Lab.PLATFORM.run(
                Lab.PLATFORM.read(manifest, named, "sweep={start.points.where.plot: [1, 2]}"),
                RunOptions.into(Lab.folder()));
        assertThat(Lab.rows(swept, "density", "time=0"))
                .map(row -> row.number("density"))
                .containsExactly(2.0, 3.0);
    }
}
