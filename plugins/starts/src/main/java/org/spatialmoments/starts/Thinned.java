package org.spatialmoments.starts;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.Scatter;
import org.spatialmoments.numerics.statistics.Tiles;

/**
 * An arrangement whose density follows a habitat at time 0.
 *
 * @param even the arrangement without it, which has the same pair correlation
 * @param scale the density where the habitat is 1
 */
record Thinned(Arrangement even, Habitat habitat, double scale, BiFunction<Window, RandomGenerator, double[]> sampler)
        implements Arrangement {
    private static final double MOST_CANDIDATES = 5e7;

    /** A field, with its mean over the space and the means to draw from it. */
    record Habitat(Surface surface, double mean, Scatter scatter) {
        static Habitat of(Surface surface, Domain domain) {
            Window region = domain.region("a habitat of the start");
            return new Habitat(
                    surface, new Tiles(region, List.of(surface)).mean(surface, 0), new Scatter(region, surface, 0, 0));
        }
    }

    /** Keeps each point of a denser arrangement with the habitat's share of a bound. */
    static Thinned from(Arrangement even, Arrangement denser, Habitat habitat, double bound) {
        return new Thinned(even, habitat, even.density(), (region, random) -> {
            if (denser.density() * region.volume() > MOST_CANDIDATES) {
                throw new Refusal("this start would be thinned from over " + Numbers.brief(MOST_CANDIDATES)
                        + " points. Use a random one, which has no such limit");
            }
            double[] all = denser.sample(region, random);
            DoubleStream.Builder kept = DoubleStream.builder();
            for (int at = 0; at < all.length; at += region.dimensions()) {
                double[] place = Arrays.copyOfRange(all, at, at + region.dimensions());
                if (random.nextDouble() * bound < Tiles.checked(habitat.surface, place, 0, bound)) {
                    Arrays.stream(place).forEach(kept);
                }
            }
            return kept.build().toArray();
        });
    }

    @Override
    public double density() {
        return scale * habitat.mean;
    }

    @Override
    public Surface intensity() {
        return new Surface() {
            @Override
            public double at(double[] place, double time) {
                return scale * habitat.surface.at(place, 0);
            }

            @Override
            public boolean variesAlong(int axis) {
                return scale > 0 && habitat.surface.variesAlong(axis);
            }

            @Override
            public boolean variesInTime() {
                return false;
            }
        };
    }

    @Override
    public double covariance(double distance) {
        return even.density() > 0 ? even.covariance(distance) * Math.pow(density() / even.density(), 2) : 0;
    }

    @Override
    public boolean exact() {
        return even.exact();
    }

    @Override
    public List<Double> breaks() {
        return even.breaks();
    }

    @Override
    public double[] sample(Window region, RandomGenerator random) {
        return sampler.apply(region, random);
    }

    @Override
    public Arrangement in(Habitat other) {
        throw new IllegalStateException("a start has one habitat");
    }
}
