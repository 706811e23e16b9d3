package org.spatialmoments.simulation.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Table;

/** A measurement's estimate from the means over replicates, with standard errors from leaving out one group at a time. */
final class Jackknife {
    private static final int GROUPS = 64;

    private final Measurement measurement;
    private final List<double[]> sums = new ArrayList<>();
    private int count;

    Jackknife(Measurement measurement) {
        this.measurement = measurement;
    }

    int count() {
        return count;
    }

    void add(double[] values) {
        if (count < GROUPS) {
            sums.add(new double[values.length]);
        }
        if (values.length != sums.get(0).length) {
            throw new IllegalStateException(measurement.schema().name()
                    + " measures a different number of values from one pattern to the next");
        }
        double[] sum = sums.get(count++ % GROUPS);
        Arrays.setAll(sum, i -> sum[i] + values[i]);
    }

    Table table() {
        double[] total = new double[sums.get(0).length];
        sums.forEach(sum -> Arrays.setAll(total, i -> total[i] + sum[i]));
        double[] estimate = measurement.estimate(
                Arrays.stream(total).map(sum -> sum / count).toArray(), count);
        int groups = sums.size();
        if (groups < 2) {
            return measurement.table(estimate, key -> Double.NaN);
        }
        double[] shifts = new double[estimate.length];
        double[] squares = new double[estimate.length];
        for (int group = 0; group < groups; group++) {
            double[] sum = sums.get(group);
            int others = count - count / GROUPS - (group < count % GROUPS ? 1 : 0);
            double[] without = measurement.estimate(
                    IntStream.range(0, total.length)
                            .mapToDouble(i -> (total[i] - sum[i]) / others)
                            .toArray(),
                    count);
            for (int key = 0; key < estimate.length; key++) {
                shifts[key] += without[key] - estimate[key];
                squares[key] += Math.pow(without[key] - estimate[key], 2);
            }
        }
        return measurement.table(
                estimate,
                key -> Math.sqrt(
                        Math.max(0, squares[key] - shifts[key] * shifts[key] / groups) * (groups - 1) / groups));
    }
}
