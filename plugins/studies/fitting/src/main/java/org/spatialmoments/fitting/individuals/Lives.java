package org.spatialmoments.fitting.individuals;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.numerics.statistics.MappedState;

/**
 * The individuals of a plot through its censuses.
 *
 * @param times the median time of each census, from 0
 */
record Lives(Plot plot, List<Species> species, List<Life> all, double[] times) {
    /** The lives in some simulated patterns, whose individuals have ids. */
    static Lives of(Plot plot, List<PointPattern> patterns, double[] times) {
        var byId = new LinkedHashMap<Double, Life>();
        int dimensions = plot.window().dimensions();
        for (int census = 0; census < times.length; census++) {
            PointPattern pattern = patterns.get(census);
            for (int species = 0; species < pattern.species().size(); species++) {
                for (int point = 0; point < pattern.count(species); point++) {
                    double[] place = Arrays.copyOfRange(
                            pattern.coordinates().get(species), point * dimensions, (point + 1) * dimensions);
                    if (plot.window().contains(place, 0)) {
                        int[] states = byId.computeIfAbsent(
                                        pattern.marks().get(PointPattern.ID).get(species)[point],
                                        id -> new Life(
                                                place,
                                                IntStream.generate(() -> Life.UNBORN)
                                                        .limit(times.length)
                                                        .toArray(),
                                                times))
                                .states();
                        states[census] = species;
                        Arrays.fill(states, census + 1, states.length, Life.DEAD);
                    }
                }
            }
        }
        return new Lives(plot, patterns.get(0).species(), List.copyOf(byId.values()), times);
    }

    int last() {
        return times.length - 1;
    }

    /** Those that are alive at a census, as a start. */
    Start.State start(int census, RandomGenerator random) {
        List<double[]> coordinates = IntStream.range(0, species.size())
                .mapToObj(index -> all.stream()
                        .filter(life -> life.states()[census] == index)
                        .flatMapToDouble(life -> Arrays.stream(life.place()))
                        .toArray())
                .toList();
        return new MappedState(plot.filled(species, coordinates, random));
    }

    /** How many were in one state at a census, and in another at the next. */
    long count(int census, IntPredicate before, IntPredicate after) {
        return all.stream()
                .filter(life -> before.test(life.states()[census]) && after.test(life.states()[census + 1]))
                .count();
    }
}
