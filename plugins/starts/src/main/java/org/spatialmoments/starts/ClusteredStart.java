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

/** The Thomas process: Poisson numbers of individuals, scattered normally round centres that lie at random. */
@About(name = "clustered", summary = "Gaussian clusters (a Thomas process), with their pair density")
public final class ClusteredStart implements Start {
    private static final Parameter<List<Double>> SIZE = Parameter.of(
            "size",
            "mean individuals in a cluster; 0 for a random pattern",
            new ValueType.PerSpecies<>(ValueType.Real.NOT_NEGATIVE));
    private static final Parameter<List<Double>> SIGMA = Parameter.of(
            "sigma",
            "standard deviation round a cluster's centre, along each axis",
            new ValueType.PerSpecies<>(ValueType.Real.POSITIVE));

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Independent.DENSITY, SIZE, SIGMA, Independent.HABITAT);
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.ANY_PLACE;
    }

    @Override
    public State state(Arguments given, List<Species> species, Domain domain) {
        return Independent.of(given, species, domain, index -> {
            double density = given.get(Independent.DENSITY).get(index);
            double size = given.get(SIZE).get(index);
            if (size > 0 && size < 0.01) {
                throw new Refusal(SIZE.name(), "must be 0, or at least 0.01");
            }
            return size == 0
                    ? new RandomStart.Uniform(density, false)
                    : new Thomas(
                            domain.dimensions(), density, size, given.get(SIGMA).get(index));
        });
    }

    private record Thomas(int dimensions, double density, double size, double sigma) implements Arrangement {
        /** Two members of a cluster are a normal displacement apart, with variance 2σ² on each axis. */
        @Override
        public double covariance(double distance) {
            return density
                    * size
                    * Math.exp(-distance * distance / (4 * sigma * sigma))
                    / Math.pow(4 * Math.PI * sigma * sigma, dimensions / 2.0);
        }

        @Override
        public List<Double> breaks() {
            return List.of(1.4 * sigma, 3 * sigma, 5 * sigma, 8 * sigma);
        }

        @Override
        public double[] sample(Window region, RandomGenerator random) {
            Window wider = Arrangement.widened(region, 7 * sigma);
            double[] centres = new RandomStart.Uniform(density / size, false).sample(wider, random);
            DoubleStream.Builder coordinates = DoubleStream.builder();
            for (int centre = 0; centre < centres.length; centre += dimensions) {
                for (int member = RandomStream.poisson(random, size); member > 0; member--) {
                    double[] place = Arrays.copyOfRange(centres, centre, centre + dimensions);
                    Arrays.setAll(place, axis -> place[axis] + sigma * random.nextGaussian());
                    if (wider.arrive(place, 0) && region.contains(place, 0)) {
                        Arrays.stream(place).forEach(coordinates);
                    }
                }
            }
            return coordinates.build().toArray();
        }

        @Override
        public Arrangement in(Thinned.Habitat habitat) {
            double bound = Math.max(1, habitat.scatter().bound());
            return Thinned.from(this, new Thomas(dimensions, bound * density, bound * size, sigma), habitat, bound);
        }
    }
}
