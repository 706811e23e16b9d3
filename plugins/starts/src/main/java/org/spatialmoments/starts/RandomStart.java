package org.spatialmoments.starts;

import java.util.List;
import java.util.random.RandomGenerator;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.RandomStream;

/** Individuals placed independently and uniformly. */
public final class RandomStart implements Start {
    private static final Parameter<List<Double>> DENSITY = Independent.DENSITY.optional();
    private static final Parameter<List<Long>> COUNT = Parameter.of(
                    "count",
                    "exactly so many on the torus, in place of a density",
                    new ValueType.PerSpecies<>(new ValueType.Whole(0, 500_000_000)))
            .optional();

    @Override
    public String name() {
        return "random";
    }

    @Override
    public String summary() {
        return "a Poisson pattern of some density, or an exact count placed at random";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DENSITY, COUNT);
    }

    @Override
    public boolean implicit() {
        return true;
    }

    @Override
    public State state(Arguments given, List<Species> species, Domain domain) {
        if (given.find(DENSITY).isPresent() == given.find(COUNT).isPresent()) {
            throw new Refusal("give exactly one of density, count and points");
        }
        return Independent.of(
                species,
                domain,
                index -> given.find(COUNT)
                        .map(counts -> new Uniform(
                                counts.get(index) / domain.torus("a count").volume(), true))
                        .orElseGet(() -> new Uniform(given.get(DENSITY).get(index), false)));
    }

    /** One species at random, with a count that is Poisson or exact. */
    record Uniform(double density, boolean exact) implements Arrangement {
        @Override
        public double covariance(double distance) {
            return 0;
        }

        @Override
        public List<Double> breaks() {
            return List.of();
        }

        @Override
        public double[] sample(Window torus, RandomGenerator random) {
            double mean = density * torus.volume();
            return torus.scatter(exact ? (int) Math.round(mean) : RandomStream.poisson(random, mean), random);
        }
    }
}
