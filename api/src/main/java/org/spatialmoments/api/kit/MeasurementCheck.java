package org.spatialmoments.api.kit;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Window;

/** Runs a measurement on batches of random patterns, whose moments are known. */
record MeasurementCheck(Measurement measurement, RandomMoments moments) {
    private static final int BATCHES = 12;
    private static final int PATTERNS = 25;

    void run() {
        var torus = Window.torus(moments.dimensions(), 1);
        var random = new SplittableRandom(1);
        PointPattern empty = new RandomMoments(moments.dimensions(), 0).sample(torus, random);
        int size = measurement.measure(empty, empty).length;
        double[][] estimates = new double[BATCHES][];
        for (int batch = 0; batch < BATCHES; batch++) {
            double[] means = new double[size];
            for (int i = 0; i < PATTERNS; i++) {
                PointPattern pattern = moments.sample(torus, random);
                double[] measured =
                        measurement.measure(pattern, measurement.lag() > 0 ? moments.sample(torus, random) : pattern);
                PluginChecks.require(measured.length == size, "the number of measures depends on the pattern");
                Arrays.setAll(means, k -> means[k] + measured[k] / PATTERNS);
            }
            estimates[batch] = measurement.estimate(means);
            PluginChecks.require(
                    !measurement.table(estimates[batch], k -> 0).rows().isEmpty(), "the table has no rows");
        }
        measurement.predict(moments).ifPresent(predicted -> compare(estimates, predicted));
    }

    private static void compare(double[][] estimates, double[] predicted) {
        for (int key = 0; key < predicted.length; key++) {
            int column = key;
            double[] values =
                    Arrays.stream(estimates).mapToDouble(row -> row[column]).toArray();
            double mean = Arrays.stream(values).sum() / BATCHES;
            double spread = Math.sqrt(
                    Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / (BATCHES - 1));
            PluginChecks.require(
                    Math.abs(mean - predicted[key]) <= 6 * spread / Math.sqrt(BATCHES) + 1e-9 * Math.abs(mean),
                    "row " + key + " is " + mean + " on random patterns, but is predicted as " + predicted[key]);
        }
    }
}
