package org.spatialmoments.api.kit;

import java.util.List;
import java.util.random.RandomGenerator;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.Window;

/** One species, placed at random. */
record RandomMoments(int dimensions, double intensity) implements Start.State {
    @Override
    public double density(int species) {
        return intensity;
    }

    @Override
    public double covariance(int from, int to, double distance) {
        return 0;
    }

    @Override
    public PointPattern sample(Window torus, RandomGenerator random) {
        int count = 0;
        for (double sum = random.nextExponential(); sum < intensity * torus.volume(); sum += random.nextExponential()) {
            count++;
        }
        return new PointPattern(torus, List.of(new Species("population")), List.of(torus.scatter(count, random)));
    }
}
