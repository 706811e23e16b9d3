package org.spatialmoments.numerics.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

    /** Some samples, with the habitat that varies most among them, and by how much. */
    private record Patch(int[] samples, int habitat, double deviation) {
        double weight() {
            return samples.length * deviation * deviation;
        }
    }

    /** At most so many patches of some samples. The one with the greatest sum of squares is halved first. */
    List<int[]> of(int[] samples, int most) {
        if (IntStream.range(0, values.length).noneMatch(habitat -> deviation(habitat, samples, dimensions) > ROUGH)) {
            return List.of(samples);
        }
        var patches = new ArrayList<>(List.of(patch(samples)));
        while (patches.size() < most) {
            Optional<Patch> worst = patches.stream()
                    .filter(each -> each.deviation > EVEN)
                    .max(Comparator.comparingDouble(Patch::weight));
            if (worst.isEmpty()) {
                break;
            }
            double[] heights = values[worst.get().habitat];
            int[] whole = worst.get().samples;
            double mean = mean(worst.get().habitat, whole);
            int at = patches.indexOf(worst.get());
            patches.set(
                    at,
                    patch(Arrays.stream(whole)
                            .filter(sample -> heights[sample] >= mean)
                            .toArray()));
            patches.add(
                    at,
                    patch(Arrays.stream(whole)
                            .filter(sample -> heights[sample] < mean)
                            .toArray()));
        }
        return patches.stream().map(Patch::samples).toList();
    }

    private Patch patch(int[] samples) {
        return IntStream.range(0, values.length)
                .mapToObj(habitat -> new Patch(samples, habitat, deviation(habitat, samples, 0)))
                .max(Comparator.comparingDouble(Patch::deviation))
                .orElseThrow();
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
