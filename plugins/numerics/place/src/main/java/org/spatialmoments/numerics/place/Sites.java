package org.spatialmoments.numerics.place;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.spatialmoments.numerics.space.Vectors;

/**
 * Places at which something happens, such as the individuals of a species or the seeds that try to land, as if they were a species.
 * Its arrays must not be changed.
 *
 * @param covariances with each species: their pair density, less the product of the densities. The mean field has none
 */
record Sites(double[] density, List<double[][]> covariances) {
    /** These sites, each weighted by a factor of its place. */
    Sites times(double[] factors, Optional<Band> band) {
        return new Sites(
                MathArrays.ebeMultiply(density, factors),
                band.map(on -> {
                            double[] rows = on.outer(factors, filled(factors.length, 1));
                            return covariances.stream()
                                    .map(field -> Band.add(rows, field, on.zero()))
                                    .toList();
                        })
                        .orElse(List.of()));
    }

    /** Adds a multiple of these sites to sums of the same form. */
    void addTo(double factor, Sites sums) {
        Vectors.addScaled(factor, density, sums.density);
        for (int watcher = 0; watcher < covariances.size(); watcher++) {
            add(factor, covariances.get(watcher), sums.covariances.get(watcher));
        }
    }

    static void add(double factor, double[][] field, double[][] sum) {
        for (int displacement = 0; displacement < field.length; displacement++) {
            Vectors.addScaled(factor, field[displacement], sum[displacement]);
        }
    }

    static double[] filled(int nodes, double value) {
        double[] values = new double[nodes];
        Arrays.fill(values, value);
        return values;
    }
}
