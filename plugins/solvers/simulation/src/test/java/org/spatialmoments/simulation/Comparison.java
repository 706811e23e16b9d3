package org.spatialmoments.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.commons.math3.stat.inference.TTest;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Species;
import org.spatialmoments.numerics.statistics.Correction;

/** One statistic of two sets of patterns, each sorted. */
record Comparison(String statistic, double[] expected, double[] actual) {
    /** Each species' count, the first's in one corner, and the close pairs of the first species with itself and with the last. */
    static List<Comparison> of(List<PointPattern> expected, List<PointPattern> actual, double pairDistance) {
        List<Species> species = expected.get(0).species();
        var statistics = new LinkedHashMap<String, ToDoubleFunction<PointPattern>>();
        IntStream.range(0, species.size())
                .forEach(
                        each -> statistics.put("count of " + species.get(each).name(), pattern -> pattern.count(each)));
        statistics.put(
                "count near an edge",
                pattern -> IntStream.range(0, pattern.count(0))
                        .filter(point -> pattern.coordinates()
                                        .get(0)[point * pattern.window().dimensions()]
                                < 0.25)
                        .count());
        IntStream.of(0, species.size() - 1)
                .forEach(other -> statistics.put(
                        "close pairs with " + species.get(other).name(),
                        pattern -> Correction.PERIODIC
                                .pairsWithin(
                                        pattern.window(),
                                        pattern.coordinates().get(0),
                                        pattern.coordinates().get(other),
                                        new double[] {pairDistance})[0]));
        var random = new SplittableRandom(1);
        var comparisons = new ArrayList<Comparison>();
        statistics.forEach((name, statistic) -> {
            // The jitter breaks ties, which the test of distributions can't take.
            ToDoubleFunction<PointPattern> jittered = pattern -> statistic.applyAsDouble(pattern) + random.nextDouble();
            comparisons.add(new Comparison(
                    name,
                    expected.stream().mapToDouble(jittered).sorted().toArray(),
                    actual.stream().mapToDouble(jittered).sorted().toArray()));
        });
        return comparisons;
    }

    static void assertAlike(List<PointPattern> expected, List<PointPattern> actual, double pairDistance) {
        assertThat(of(expected, actual, pairDistance))
                .allSatisfy(each -> assertThat(each.leastP()).as(each.statistic).isGreaterThan(1e-4));
    }

    /** The lesser p-value of Welch's test of the means, and of Kolmogorov and Smirnov's of the distributions. */
    double leastP() {
        return Math.min(
                new TTest().tTest(expected, actual),
                new KolmogorovSmirnovTest().kolmogorovSmirnovTest(expected, actual));
    }
}
