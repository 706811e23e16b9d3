package org.spatialmoments.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Whether data look like simulations. Each set of numbers is held against the mean and spread of all the others, and scored by
 * its mean squared distance in those spreads: a Monte Carlo test.
 *
 * @param p the share of all sets that score at least as high as the data
 */
record Resemblance(double p) {
    static Resemblance of(double[] data, List<double[]> simulations) {
        List<double[]> all =
                Stream.concat(Stream.<double[]>of(data), simulations.stream()).toList();
        double[] scores = new double[all.size()];
        int others = simulations.size();
        for (int at = 0; at < data.length; at++) {
            int number = at;
            double mean =
                    all.stream().mapToDouble(each -> each[number]).average().orElseThrow();
            double squares = all.stream()
                    .mapToDouble(each -> Math.pow(each[number] - mean, 2))
                    .sum();
            for (int set = 0; set < scores.length && squares > 0; set++) {
                double own = Math.pow(all.get(set)[at] - mean, 2) * (others + 1) / others;
                // One pair in a ring that is otherwise empty is no evidence, so the others' spread has a floor.
                scores[set] += own / Math.max(squares - own, squares / others);
            }
        }
        return new Resemblance((double) Arrays.stream(scores)
                        .filter(score -> score >= scores[0])
                        .count()
                / scores.length);
    }
}
