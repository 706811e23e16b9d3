package org.spatialmoments.starts;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.RandomStream;

/** Individuals placed independently and uniformly. */
@About(name = "random", summary = "a Poisson pattern of some density, or an exact count placed at random")
public final class RandomStart implements Start {
    private static final Parameter<List<Double>> DENSITY = Independent.DENSITY.optional();
    private static final Parameter<List<Long>> COUNT = Parameter.of(
                    "count",
                    "exactly so many in the space, in place of a density",
                    new ValueType.PerSpecies<>(new ValueType.Whole(0, 500_000_000)))
            .optional();

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DENSITY, COUNT, Independent.HABITAT);
    }

    @Override
    public boolean implicit() {
        return true;
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.ANY_PLACE;
    }

    @Override
    public State state(Arguments given, List<Species> species, Domain domain) {
        if (given.find(DENSITY).isPresent() == given.find(COUNT).isPresent()) {
            throw new Refusal("give exactly one of density, count and points");
        }
        return Independent.of(
                given,
                species,
                domain,
                index -> given.find(COUNT)
                        .map(counts -> new Uniform(
                                counts.get(index) / domain.region("a count").volume(), true))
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
        public double[] sample(Window region, RandomGenerator random) {
            double mean = density * region.volume();
            return region.scatter(exact ? (int) Math.round(mean) : RandomStream.poisson(random, mean), random);
        }

        /** A count stays what it is, and the habitat only says where its individuals go. */
        @Override
        public Arrangement in(Thinned.Habitat habitat) {
            if (exact && density > 0 && !(habitat.mean() > 0)) {
                throw new Refusal(Independent.HABITAT.name(), "is 0 everywhere, so there is no place for the count");
            }
            return new Thinned(
                    this, habitat, exact && density > 0 ? density / habitat.mean() : density, (region, random) -> {
                        DoubleStream.Builder coordinates = DoubleStream.builder();
                        double[] place = new double[region.dimensions()];
                        long left = exact
                                ? Math.round(density * region.volume())
                                : RandomStream.poisson(
                                        random, density * habitat.scatter().proposals());
                        while (left > 0) {
                            boolean kept = habitat.scatter().propose(place, 0, random);
                            Arrays.stream(place, 0, kept ? place.length : 0).forEach(coordinates);
                            left -= kept || !exact ? 1 : 0;
                        }
                        return coordinates.build().toArray();
                    });
        }
    }
}
