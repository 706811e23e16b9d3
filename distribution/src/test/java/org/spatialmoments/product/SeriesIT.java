package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.spatialmoments.platform.results.Results;

/** Fits to censuses whose truth is known in closed form, or from a solve. */
class SeriesIT {
    private static final String GROWTH = """
model: {use: logistic, birth: 1, death: 0.1, competition: 0.01, dispersal-kernel: &k {use: gaussian, sigma: 1}, competition-kernel: *k}
start: {density: 5}
time: {end: 24}
methods: [mean-field]
fit:
  densities: %s
  vary: {model.birth: {from: 0.11, to: 5}, model.competition: {from: 0, to: 1}}
""";

    /** Growth at the rate 0.4, from 5 to 200. */
    private static Path logistic(DoubleUnaryOperator measuring) {
        return Lab.write(
                Lab.folder().resolve("counts.csv"),
                IntStream.rangeClosed(0, 12)
                        .mapToObj(step ->
                                2 * step + "," + measuring.applyAsDouble(200 / (1 + 39 * Math.exp(-0.8 * step))))
                        .collect(Collectors.joining("\n", "time,density\n", "")));
    }

    private static double estimate(Results results, String path) {
        return Lab.row(results, "fit", "path=" + path).number("estimate");
    }

    @Test
    void aValueFarBelowTheScaleOfARangeFromZeroIsFound() {
        for (double unit : new double[] {1e6, 1e12}) {
            Results results =
                    Lab.run(GROWTH.formatted(logistic(density -> unit * density)), "start.density=" + 5 * unit);
            assertThat(estimate(results, "model.competition")).isCloseTo(0.002 / unit, withinPercentage(0.5));
            assertThat(results.warnings()).isEmpty();
        }
    }

    @Test
    void cyclesDoNotTrapTheSearch() {
        String cycles = """
model:
  use: processes
  species: [hare, lynx]
  processes:
    breed: {kind: birth, of: hare, rate: 1, kernel: &k {use: gaussian, sigma: 1}}
    eat: {kind: contact, of: hare, by: lynx, rate: 0.05, kernel: *k, offspring: {chance: 0.5, kernel: *k}}
    die: {kind: death, of: lynx, rate: 1}
start: {density: {hare: 30, lynx: 4}}
time: {end: 40, every: 1}
methods: [mean-field]
""";
        Map<String, Double> truth = Map.of(
                "model.processes.breed.rate", 0.6, "model.processes.eat.rate", 0.025, "model.processes.die.rate", 0.45);
        Results data =
                Lab.run(cycles, truth.entrySet().stream().map(Object::toString).toArray(String[]::new));
        Results results = Lab.run(cycles + "fit: {densities: " + data.folder().resolve("density.csv") + ", vary: {"
                + truth.keySet().stream()
                        .sorted()
                        .map(path -> path + ": {from: 0.005, to: 5}")
                        .collect(Collectors.joining(", "))
                + "}}");
        truth.forEach((path, value) -> assertThat(estimate(results, path)).isCloseTo(value, withinPercentage(0.5)));
    }

    /** The plot is so large that nearly all the noise is that of measurement. Under 22 of 30 has a chance of 0.2 %. */
    @Test
    @Tag("slow")
    void intervalsCountTheNoiseOfMeasurement() {
        var random = new Random(1);
        long held = IntStream.range(0, 30)
                .mapToObj(seed -> Lab.run(
                        GROWTH.formatted(logistic(density -> density * Math.exp(0.15 * random.nextGaussian()))),
                        "space.side=5",
                        "fit.intervals={replicates: 10, level: 0.9, seed: " + seed + "}"))
                .map(results -> Lab.row(results, "fit", "path=model.competition"))
                .filter(row -> row.number("low") <= 0.002 && 0.002 <= row.number("high") && row.number("high") < 0.004)
                .count();
        assertThat(held).isGreaterThanOrEqualTo(22);
    }
}
