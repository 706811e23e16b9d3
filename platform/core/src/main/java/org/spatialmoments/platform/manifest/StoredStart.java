package org.spatialmoments.platform.manifest;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;

/** The start of work that is done already, without the traits for which a method might refuse to do it. */
record StoredStart(Start.State start) implements Start.State {
    @Override
    public int dimensions() {
        return start.dimensions();
    }

    @Override
    public double density(int species) {
        return start.density(species);
    }

    @Override
    public double covariance(int from, int to, double distance) {
        return start.covariance(from, to, distance);
    }

    @Override
    public PointPattern sample(Window region, RandomGenerator random) {
        return start.sample(region, random);
    }

    @Override
    public Surface intensity(int species) {
        return start.intensity(species);
    }

    @Override
    public Optional<PointPattern> points() {
        return start.points();
    }

    @Override
    public List<Double> breaks() {
        return start.breaks();
    }
}
