package org.spatialmoments.starts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.api.Window;

/** Species that are each arranged without regard to the others, and thinned by their habitats. */
record Independent(Domain domain, List<Species> species, List<Arrangement> arrangements) implements Start.State {
    static final Parameter<List<Double>> DENSITY = Parameter.of(
            "density", "mean individuals per unit of space", new ValueType.PerSpecies<>(ValueType.Real.NOT_NEGATIVE));
    static final Parameter<List<Surface>> HABITAT = Parameter.of(
                    "habitat",
                    "multiplies the density at each place; 1 for a species that is left out",
                    new ValueType.PerSpecies<>(new ValueType.Habitat()))
            .optional();

    static Independent of(Arguments given, List<Species> species, Domain domain, IntFunction<Arrangement> arrangement) {
        var habitats = new HashMap<Surface, Thinned.Habitat>();
        IntFunction<Arrangement> placed = index -> {
            Surface habitat = given.find(HABITAT).map(all -> all.get(index)).orElse(Surface.ONE);
            return habitat.equals(Surface.ONE)
                    ? arrangement.apply(index)
                    : arrangement
                            .apply(index)
                            .in(habitats.computeIfAbsent(habitat, key -> Thinned.Habitat.of(key, domain)));
        };
        return new Independent(
                domain,
                species,
                IntStream.range(0, species.size()).mapToObj(placed).toList());
    }

    @Override
    public int dimensions() {
        return domain.dimensions();
    }

    @Override
    public OptionalLong count(int index) {
        return arrangements.get(index).exact()
                ? OptionalLong.of(Math.round(
                        density(index) * domain.region().orElseThrow().volume()))
                : OptionalLong.empty();
    }

    @Override
    public double density(int index) {
        return arrangements.get(index).density();
    }

    @Override
    public Surface intensity(int index) {
        return arrangements.get(index).intensity();
    }

    @Override
    public double covariance(int from, int to, double distance) {
        return from == to ? arrangements.get(from).covariance(distance) : 0;
    }

    @Override
    public List<Double> breaks() {
        return arrangements.stream()
                .flatMap(each -> each.breaks().stream())
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public PointPattern sample(Window region, RandomGenerator random) {
        var coordinates = new ArrayList<double[]>();
        for (Arrangement arrangement : arrangements) {
            coordinates.add(arrangement.sample(region, random));
        }
        return new PointPattern(region, species, coordinates);
    }
}
