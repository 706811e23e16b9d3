package org.spatialmoments.simulation.output;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;

/**
 * The mean of Σ |N − N_simulated| / Σ N_simulated, over species and the times after 0 at which that is defined. The sums go over the
 * cells of a map if one is observed, or else over the slices of a profile, or else have the one term of the whole space.
 */
public final class RelativeError {
    private RelativeError() {}

    public static double of(Solution solution, Solution reference) {
        return Stream.of(Schema.MAP, Schema.PROFILE, Schema.DENSITY)
                .mapToDouble(schema -> error(rows(solution, schema), rows(reference, schema)))
                .filter(error -> !Double.isNaN(error))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** A user's own estimator may have a table of the same name, and other columns. */
    private static List<Table.Row> rows(Solution solution, Schema schema) {
        return solution.tables().stream()
                .filter(table -> table.schema().name().equals(schema.name())
                        && table.schema().columns().equals(schema.columns()))
                .flatMap(table -> table.rows().stream())
                .toList();
    }

    /** A row holds a species, a time, any coordinates, a density and its error. */
    private static double error(List<Table.Row> rows, List<Table.Row> reference) {
        Function<Table.Row, String> key =
                row -> Arrays.toString(Arrays.copyOf(row.numbers(), row.numbers().length - 2)) + row.texts();
        ToDoubleFunction<Table.Row> density = row -> row.numbers()[row.numbers().length - 2];
        Map<String, Double> simulated =
                reference.stream().collect(Collectors.toMap(key, density::applyAsDouble, (first, second) -> first));
        var sums = new LinkedHashMap<String, double[]>();
        for (Table.Row row : rows) {
            Double other = simulated.get(key.apply(row));
            if (row.numbers()[0] > 0 && other != null) {
                double[] distanceAndTotal =
                        sums.computeIfAbsent(row.numbers()[0] + row.texts().get(0), any -> new double[2]);
                distanceAndTotal[0] += Math.abs(density.applyAsDouble(row) - other);
                distanceAndTotal[1] += other;
            }
        }
        return sums.values().stream()
                .filter(sum -> sum[1] > 0)
                .mapToDouble(sum -> sum[0] / sum[1])
                .average()
                .orElse(Double.NaN);
    }
}
