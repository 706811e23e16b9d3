package org.spatialmoments.starts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.api.Window;

/** Species that are each arranged without regard to the others. */
record Independent(int dimensions, List<Species> species, List<Arrangement> arrangements) implements Start.State {
    static final Parameter<List<Double>> DENSITY = Parameter.of(
            "density", "mean individuals per unit of space", new ValueType.PerSpecies<>(ValueType.Real.NOT_NEGATIVE));

    static Independent of(List<Species> species, Domain domain, IntFunction<Arrangement> arrangement) {
        return new Independent(
                domain.dimensions(),
                species,
                IntStream.range(0, species.size()).mapToObj(arrangement).toList());
    }

    @Override
    public double density(int index) {
        return arrangements.get(index).density();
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
    public PointPattern sample(Window torus, RandomGenerator random) {
        var coordinates = new ArrayList<double[]>();
        for (Arrangement arrangement : arrangements) {
            coordinates.add(arrangement.sample(torus, random));
        }
        return new PointPattern(torus, species, coordinates);
    }
}
