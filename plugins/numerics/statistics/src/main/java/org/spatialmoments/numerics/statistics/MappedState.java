package org.spatialmoments.numerics.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.Window;

/** A start from the same points in every replicate, and for equations from their estimated moments. */
public final class MappedState implements Start.State {
    private static final int RINGS = 16;

    private final PointPattern pattern;
    private final double[] radii;
    private final List<String> warnings;
    // Only equations need the pairs, and a patch on a wide torus has very many within reach.
    private Optional<RingMoments> moments = Optional.empty();

    public MappedState(PointPattern pattern, List<String> warnings) {
        this.warnings = warnings;
        this.pattern = pattern;
        Window window = pattern.window();
        double spacing = Math.pow(window.volume() / pattern.count(), 1.0 / window.dimensions());
        double reach = Math.min(window.shortestSide() / 4, 8 * spacing);
        radii = IntStream.rangeClosed(1, RINGS)
                .mapToDouble(ring -> reach * Math.pow((double) ring / RINGS, 1.25))
                .toArray();
    }

    @Override
    public int dimensions() {
        return pattern.window().dimensions();
    }

    @Override
    public double density(int species) {
        return pattern.density(species);
    }

    @Override
    public synchronized double covariance(int from, int to, double distance) {
        if (moments.isEmpty()) {
            moments = Optional.of(new RingMoments(
                    dimensions(), pattern.species().size(), radii, RingMoments.measure(pattern, radii)));
        }
        return moments.orElseThrow().covariance(from, to, distance);
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public Optional<PointPattern> points() {
        return Optional.of(pattern);
    }

    @Override
    public List<Double> breaks() {
        return Arrays.stream(radii).boxed().toList();
    }

    @Override
    public PointPattern sample(Window region, RandomGenerator random) {
        return pattern;
    }
}
