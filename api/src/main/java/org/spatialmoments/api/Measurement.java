package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * A statistic at one time, which simulation measures and equations may predict.
 *
 * <p>Simulation averages {@link #measure} over its replicates, and passes the means to {@link #estimate}. It finds
 * standard errors by the jackknife, so the estimate may be any smooth function of the means.
 */
public interface Measurement {
    /** A schema that ends with one value and its error. */
    Schema schema();

    double time();

    /** The time from the first pattern to the second. */
    default double lag() {
        return 0;
    }

    /** What it needs of patterns, such as {@link Need#IDENTITIES} for the mark {@link PointPattern#ID}. */
    default Set<Need> needs() {
        return Set.of();
    }

    /** The rows, without their value and error. */
    List<Table.Row> keys();

    /** Numbers to average, as many for every pattern. With no lag, the two patterns are the same. */
    double[] measure(PointPattern pattern, PointPattern later);

    /** One value for each key. */
    default double[] estimate(double[] means) {
        return means;
    }

    /** The same for a statistic that allows for the noise in the means of so many replicates. */
    default double[] estimate(double[] means, int replicates) {
        return estimate(means);
    }

    /** One value for each key, if the first two moments determine them. */
    default Optional<double[]> predict(Moments moments) {
        return Optional.empty();
    }

    /** The keys with their values and standard errors. */
    default Table table(double[] values, IntToDoubleFunction errors) {
        var table = new Table(schema());
        List<Table.Row> keys = keys();
        if (values.length != keys.size()) {
            throw new IllegalStateException(
                    schema().name() + " gave " + values.length + " values for " + keys.size() + " keys");
        }
        for (int i = 0; i < values.length; i++) {
            table.add(keys.get(i).plus(values[i], errors.applyAsDouble(i)));
        }
        return table;
    }

    /** The rows of all times, with whatever follows from several of them, such as a speed or a table of its own. */
    default List<Table> joined(Table rows) {
        return List.of(rows);
    }
}
