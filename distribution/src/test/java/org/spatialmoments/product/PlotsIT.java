package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.platform.results.Results;

class PlotsIT {
    private static final Path FOLDER = Lab.folder();
    private static final Path ELL =
            Lab.write(FOLDER.resolve("ell.csv"), "x,y\n0,0\n100,0\n100,40\n40,40\n40,100\n0,100\n");
    private static final Path SLOPE = Lab.write(
            FOLDER.resolve("slope.asc"),
            "ncols 100\nnrows 2\nxllcorner 0\nyllcorner 0\ndx 1\ndy 50\n"
                    + (IntStream.range(0, 100).mapToObj(x -> x + ".5").collect(Collectors.joining(" ")) + "\n")
                            .repeat(2));

    /** Independent points of two kinds, each kept with some chance. */
    private static Path points(String name, DoubleBinaryOperator chance) {
        var random = new SplittableRandom(1);
        return Lab.write(
                FOLDER.resolve(name),
                Stream.generate(() -> random.doubles(3, 0, 100).toArray())
                        .filter(draw -> draw[2] < 100 * chance.applyAsDouble(draw[0], draw[1]))
                        .limit(3000)
                        .map(draw -> draw[0] + "," + draw[1] + (random.nextBoolean() ? ",oak" : ",ash"))
                        .collect(Collectors.joining("\n", "x,y,species\n", "\n")));
    }

    private static Results estimate(Object... words) {
        Path out = Lab.folder();
        Shell.moments(Stream.concat(Stream.of("estimate", "--out", out, "--r", "5,15"), Stream.of(words))
                        .toArray())
                .expect(0);
        return Results.open(out);
    }

    private static double overRandom(Results results, String species) {
        return Lab.row(results, "estimates", "from=" + species, "to=" + species, "r=15")
                        .number("k")
                / (Math.PI * 15 * 15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"translate", "isotropic"})
    @Tag("slow")
    void randomPointsInAPolygonAreRandomAndItsBoxIsNotAssumed(String correction) {
        Path file = points("in-ell.csv", (x, y) -> Math.min(x, y) < 40 ? 1 : 0);
        Results results = estimate(file, "--outline", ELL, "--correction", correction, "--estimator", "envelope");
        assertThat(overRandom(results, "all")).isCloseTo(1, within(0.02));
        assertThat(Lab.row(results, "envelope-test", "from=oak", "to=ash").text("null-model"))
                .isEqualTo("random labelling");
        assertThat(results.warnings()).isEmpty();
        assertThat(Lab.text(results.report()))
                .containsPattern("The pattern of \\S*oak")
                .containsPattern("The pattern of \\S*ash");
        assertThat(Shell.moments("estimate", file, "--out", Lab.folder())
                        .expect(2)
                        .err())
                .contains("give --outline");
        assertThat(estimate(file, "--window", "0,100,0,100").warnings())
                .anyMatch(warning -> warning.contains("--outline"));
    }

    @Test
    void aTrendTakesOutTheClusteringThatHabitatCauses() {
        Path file = points("on-slope.csv", (x, y) -> Math.exp(-0.03 * x));
        assertThat(overRandom(estimate(file, "--window", "0,100,0,100"), "all")).isGreaterThan(1.4);
        Results results = estimate(
                file,
                "--window",
                "0,100,0,100",
                "--field",
                "slope=" + SLOPE,
                "--trend",
                "slope",
                "--estimator",
                "{use: envelope, patterns: 19}");
        Results.Row slope = Lab.row(results, "trend", "term=slope");
        assertThat(slope.number("estimate")).isCloseTo(-0.03, within(3 * slope.number("se")));
        assertThat(overRandom(results, "oak")).isCloseTo(1, within(0.06));
        assertThat(Lab.row(results, "envelope-test", "from=all", "to=all").number("p"))
                .isGreaterThan(0.05);
    }

    @Test
    void aFitWarnsOfHabitatUnlessItsTrendIsTakenOut() {
        String fit = """
                fields: {slope: x}
                model: {use: logistic, birth: 1, death: 0.2, competition: 2.5, dispersal-kernel: {use: gaussian, sigma: 3}, competition-kernel: {use: gaussian, sigma: 1}}
                space: {side: 100}
                start: {density: 0.3}
                time: {end: 10}
                methods: [power-2]
                fit:
                  pattern: {file: %s, species: none, window: [0, 100, 0, 100]}
                  vary: {model.competition: {from: 1, to: 5}}
                """.formatted(points("on-slope.csv", (x, y) -> Math.exp(-0.03 * x)));
        assertThat(Lab.run(fit).warnings())
                .anyMatch(warning -> warning.contains("far beyond the fitted ranges. Habitat may be the cause"));
        Results results = Lab.run(fit, "fit.pattern.trend=[slope]");
        assertThat(results.warnings()).noneMatch(warning -> warning.contains("Habitat may be the cause"));
        List<Results.Row> rings = Lab.rows(results, "fit-pairs", "curve=data");
        assertThat(rings.get(rings.size() - 1).number("g")).isCloseTo(1, within(0.05));
    }

    @Test
    void whatAnOutlineOrATrendRulesOutIsRefused() {
        Path file = points("all-over.csv", (x, y) -> 1);
        Function<String, String> refusal = options -> Shell.moments(
                        Stream.concat(Stream.of("estimate", file, "--out", Lab.folder()), Stream.of(options.split(" ")))
                                .toArray())
                .expect(2)
                .err();
        assertThat(refusal.apply("--outline " + ELL)).contains("points lie outside the outline");
        assertThat(refusal.apply("--trend soil")).contains("no --field NAME=FILE gives");
        assertThat(refusal.apply("--window 0,200,0,100 --trend slope --field slope=" + SLOPE))
                .contains("\"slope\" doesn't cover the window");
    }
}
