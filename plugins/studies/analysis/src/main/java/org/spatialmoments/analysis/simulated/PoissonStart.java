package org.spatialmoments.analysis.simulated;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.RandomStream;

/** A random pattern of some densities. */
record PoissonStart(List<Species> species, int dimensions, double[] densities) implements Start.State {
    @Override
    public double density(int each) {
        return densities[each];
    }

    @Override
    public double covariance(int from, int to, double distance) {
        return 0;
    }

    @Override
    public PointPattern sample(Window torus, RandomGenerator random) {
        return new PointPattern(
                torus,
                species,
                Arrays.stream(densities)
                        .mapToObj(density ->
                                torus.scatter(RandomStream.poisson(random, density * torus.volume()), random))
                        .toList());
    }
}
