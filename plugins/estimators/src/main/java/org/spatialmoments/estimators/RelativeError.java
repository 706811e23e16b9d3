package org.spatialmoments.estimators;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.spatialmoments.api.Metric;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;

/** The mean of |N − N_simulated| / N_simulated, over species and the times after 0 at which that is defined. */
public final class RelativeError implements Metric {
    @Override
    public String name() {
        return "relative-error";
    }

    @Override
    public String summary() {
        return "the mean relative distance of a method's densities from simulation's";
    }

    @Override
    public boolean implicit() {
        return true;
    }

    @Override
    public double error(Solution solution, Solution reference) {
        Function<Table.Row, String> key = row -> row.numbers()[0] + row.texts().get(0);
        Map<String, Double> simulated = reference.rows(Schema.DENSITY.name()).stream()
                .collect(Collectors.toMap(key, row -> row.numbers()[1], (first, second) -> first));
        return solution.rows(Schema.DENSITY.name()).stream()
                .filter(row -> row.numbers()[0] > 0 && simulated.getOrDefault(key.apply(row), 0.0) > 0)
                .mapToDouble(row -> Math.abs(row.numbers()[1] / simulated.get(key.apply(row)) - 1))
                .average()
                .orElse(Double.NaN);
    }
}
