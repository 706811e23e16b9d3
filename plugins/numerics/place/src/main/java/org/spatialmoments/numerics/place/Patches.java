package org.spatialmoments.numerics.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spatialmoments.numerics.statistics.EvenPoints;

/**
 * Divides the samples of one cell into patches of like habitats. Kernels see a cell as a whole, but a density follows its own place's
 * rates, and the mean of those won't do where they jump within the cell.
 *
 * @param values for each habitat, its value at each of the cell's {@link EvenPoints}
 * @param usual for each habitat, its mean size over the whole space
 */
record Patches(double[][] values, double[] usual, int dimensions) {
    // As shares of a habitat's size: the deviation from a plane that makes a cell rough, and that which a patch may
    // keep.
    private static final double ROUGH = 0.02;
    private static final double EVEN = 0.02;

    /** The patches of some samples, after at most so many halvings. */
    List<int[]> of(int[] samples, int halvings) {
        boolean isRough =
                IntStream.range(0, values.length).anyMatch(habitat -> deviation(habitat, samples, dimensions) > ROUGH);
        return isRough ? halved(samples, halvings) : List.of(samples);
    }

    private List<int[]> halved(int[] samples, int halvings) {
        double[] deviations = IntStream.range(0, values.length)
                .mapToDouble(habitat -> deviation(habitat, samples, 0))
                .toArray();
        int worst = IntStream.range(0, values.length)
                .reduce((first, second) -> deviations[second] > deviations[first] ? second : first)
                .orElseThrow();
        if (halvings == 0 || !(deviations[worst] > EVEN)) {
            return List.of(samples);
        }
        double mean = mean(worst, samples);
        var patches = new ArrayList<>(halved(
                Arrays.stream(samples)
                        .filter(sample -> values[worst][sample] < mean)
                        .toArray(),
                halvings - 1));
        patches.addAll(halved(
                Arrays.stream(samples)
                        .filter(sample -> values[worst][sample] >= mean)
                        .toArray(),
                halvings - 1));
        return patches;
    }

    double mean(int habitat, int[] samples) {
        double sum = 0;
        for (int sample : samples) {
            sum += values[habitat][sample];
        }
        return sum / samples.length;
    }

    /** A habitat's standard deviation beside its size, once its slopes along so many axes are taken out. */
    private double deviation(int habitat, int[] samples, int axes) {
        double mean = mean(habitat, samples);
        double variance = 0;
        for (int sample : samples) {
            variance += (values[habitat][sample] - mean) * (values[habitat][sample] - mean) / samples.length;
        }
        double size = Math.abs(mean) + usual[habitat];
        for (int axis = 0; axis < axes && variance > Math.pow(ROUGH * size, 2); axis++) {
            double covariance = 0;
            for (int sample : samples) {
                covariance += (values[habitat][sample] - mean)
                        * (EvenPoints.share(sample, values[habitat].length, axis) - 0.5)
                        / samples.length;
            }
            // The variance of a coordinate is 1 / 12.
            variance -= 12 * covariance * covariance;
        }
        return variance > 0 ? Math.sqrt(variance) / size : 0;
    }
}
