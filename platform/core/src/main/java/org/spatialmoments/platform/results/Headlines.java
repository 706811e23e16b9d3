package org.spatialmoments.platform.results;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.findings.Grid;

/** Gathers what must be said before any number: which methods didn't settle, and which a cross-check shows to be far off. */
final class Headlines {
    private static final double FAR = 0.05;

    /** The worst case of a method, and in how many scenarios there was one. */
    private record Worst(String text, double size, int count) {}

    private final Map<String, Worst> unsettled = new LinkedHashMap<>();
    private final Map<String, Worst> farOff = new LinkedHashMap<>();

    private static void keep(Map<String, Worst> known, String label, Worst found) {
        known.merge(
                label,
                found,
                (old, next) -> new Worst(
                        next.size > old.size ? next.text : old.text, Math.max(old.size, next.size), old.count + 1));
    }

    private static String at(String scenario) {
        return scenario.isEmpty() ? "" : " at " + scenario;
    }

    void see(String label, Solution solution, String scenario) {
        if (!solution.unsettled().isEmpty() && solution.breakdown().isEmpty()) {
            keep(
                    unsettled,
                    label,
                    new Worst(
                            label + " is unsettled" + at(scenario) + ": "
                                    + solution.unsettled().get(0),
                            0,
                            1));
        }
    }

    /** It is clearly off if it is so even after two of the simulation's own standard errors, over the whole run or at its end. */
    Optional<String> compare(String label, Solution solution, double error, Solution simulated, String scenario) {
        List<Table.Row> exact = simulated.rows(Schema.DENSITY.name()).stream()
                .filter(row -> row.numbers()[0] > 0 && row.numbers()[1] > 0)
                .toList();
        double noise = exact.stream()
                .mapToDouble(row -> row.numbers()[2] / row.numbers()[1])
                .average()
                .orElse(Double.NaN);
        if (!(error > FAR)) {
            return Optional.empty();
        }
        Map<List<?>, Double> own = solution.rows(Schema.DENSITY.name()).stream()
                .collect(Collectors.toMap(Headlines::key, row -> row.numbers()[1], (first, second) -> first));
        List<Table.Row> shared = simulated.rows(Schema.DENSITY.name()).stream()
                .filter(row -> own.containsKey(key(row)))
                .toList();
        // Of the last time, the species that it misses most.
        Table.Row worst = Collections.max(
                shared,
                Comparator.<Table.Row>comparingDouble(row -> row.numbers()[0])
                        .thenComparingDouble(row -> gap(own.get(key(row)), row.numbers()[1])));
        double missed = Math.abs(own.get(key(worst)) - worst.numbers()[1]);
        if (!(error - 2 * noise > FAR || missed - 2 * worst.numbers()[2] > FAR * worst.numbers()[1])) {
            return Optional.empty();
        }
        String text = label + " is " + (error > 1 ? "far" : Grid.percent(error)) + " off" + at(scenario)
                + ": at time "
                + Numbers.brief(worst.numbers()[0]) + " a short simulation has "
                + Numbers.rounded(worst.numbers()[1], 3)
                + (worst.numbers()[2] > 0 ? " ± " + Numbers.rounded(worst.numbers()[2], 2) : "")
                + " for "
                + worst.texts().get(0)
                + ", where it has " + Numbers.rounded(own.get(key(worst)), 3);
        keep(farOff, label, new Worst(text, error, 1));
        return Optional.of(text);
    }

    private static double gap(double one, double other) {
        return Math.abs(one - other) / Math.max(Double.MIN_NORMAL, one + other);
    }

    private static List<?> key(Table.Row row) {
        return List.of(row.texts(), row.numbers()[0]);
    }

    List<String> sentences() {
        return Stream.concat(unsettled.values().stream(), farOff.values().stream())
                .map(worst -> worst.text
                        + (worst.count > 1
                                ? " (and so in " + Remarks.counted(worst.count - 1, "more scenario") + ")"
                                : ""))
                .toList();
    }
}
