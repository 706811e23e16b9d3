package org.spatialmoments.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Transition;

/** The long version of {@link SchemesTest}, which the script {@code verify} runs. It draws each comparison, in target/verification.html. */
class Verification {
    private static final int MODELS = Integer.getInteger("models", 24);
    private static final int REPLICATES = Integer.getInteger("replicates", 4000);
    // The chance that a right simulator fails any of the tests.
    private static final double LEVEL = 0.01;
    private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7");
    private static final int POINTS = 60;

    private final StringBuilder page = new StringBuilder();
    private final List<Double> leastPs = new ArrayList<>();

    @Test
    void theSchemesAreExact() throws IOException {
        for (int seed = 0; seed < MODELS; seed++) {
            Trial trial = RandomModels.of(seed);
            compare("random model " + seed, trial, trial.simulateNaively(REPLICATES, 0), 0.1);
        }
        SchemesTest.crowds()
                .forEach((name, trial) -> compare(
                        name + ", against the event loop",
                        trial,
                        trial.simulate(REPLICATES / 10, -1, Schemes.Choice.EVENT_LOOP),
                        0.03));
        double least = Collections.min(leastPs);
        double allowed = LEVEL / (2 * leastPs.size());
        String key = IntStream.range(0, COLOURS.size())
                .mapToObj(i -> "<b style='color:%s'>%s</b>"
                        .formatted(
                                COLOURS.get(i),
                                List.copyOf(SchemesTest.FORCED)
                                        .get(i)
                                        .name()
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', ' ')))
                .collect(Collectors.joining(", "));
        Files.writeString(
                Path.of("target", "verification.html"), """
                <!doctype html><meta charset="utf-8"><title>Verification of simulation</title>
                <body style="font: 14px sans-serif; margin: 2em"><h1>Verification of simulation</h1>
                <p>The least p-value of %d tests is %.2g. A right simulator stays above %.2g in 99 runs of 100.
                <p>Each curve is a scheme's distribution function less the naive simulator's, from its least value to its greatest: %s.
                A right one stays within the grey band 99 times in 100.%s
                """.formatted(2 * leastPs.size(), least, allowed, key, page));
        assertThat(least).isGreaterThan(allowed);
    }

    private void compare(String name, Trial trial, List<PointPattern> expected, double pairDistance) {
        List<List<Comparison>> bySchemes = SchemesTest.FORCED.parallelStream()
                .map(choice -> Comparison.of(
                        expected, trial.simulate(4 * expected.size(), choice.ordinal(), choice), pairDistance))
                .toList();
        page.append("<h2>%s</h2><p>%s</p>"
                .formatted(
                        name + (trial.suitsSlabs() ? "" : " (slabs don't suit it)"),
                        trial.dynamics().processes().stream()
                                .map(Transition::describe)
                                .collect(Collectors.joining("; "))));
        for (int statistic = 0; statistic < bySchemes.get(0).size(); statistic++) {
            page.append("<svg width='200' height='110'><rect y='35' width='180' height='50' fill='#eee'/><text y='14'>")
                    .append(bySchemes.get(0).get(statistic).statistic())
                    .append("</text>");
            for (int scheme = 0; scheme < bySchemes.size(); scheme++) {
                Comparison comparison = bySchemes.get(scheme).get(statistic);
                leastPs.add(comparison.leastP());
                page.append("<polyline fill='none' stroke='%s' points='%s'/>"
                        .formatted(COLOURS.get(scheme), curve(comparison)));
            }
            page.append("</svg>");
        }
    }

    private static String curve(Comparison comparison) {
        double[] expected = comparison.expected();
        double[] actual = comparison.actual();
        double band = 1.63 * Math.sqrt(1.0 / expected.length + 1.0 / actual.length);
        return IntStream.rangeClosed(0, POINTS)
                .mapToObj(point -> {
                    int at = point * (expected.length - 1) / POINTS;
                    double share = Math.abs(Arrays.binarySearch(actual, expected[at]) + 1.0) / actual.length;
                    return String.format(
                            Locale.ROOT,
                            "%d,%.1f",
                            180 * point / POINTS,
                            60 - 25 * (share - (at + 1.0) / expected.length) / band);
                })
                .collect(Collectors.joining(" "));
    }
}
