package org.spatialmoments.simulation.slabs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spatialmoments.api.Role;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.simulation.rules.Rules;
import org.spatialmoments.simulation.rules.Zones;

/** How fast potential individuals multiply: by a matrix M, whose entry M(a, b) is the rate at which an a alone places a b. */
final class Multiplication {
    private static final int POWER_ITERATIONS = 40;
    // In a slab, each generation is at most half the one before.
    private static final int GENERATIONS = 4;

    /** An entry of M, from a zone to a species of the model. Immigrants come from −1, at a rate for the whole window. */
    private record Entry(int from, int to, double rate) {}

    private final Zones zones;
    private final int species;
    private final Entry[] entries;
    private final double[] extents;

    Multiplication(List<Reaction> alone, Rules rules) {
        zones = rules.zones();
        species = rules.species().size();
        extents = IntStream.range(0, zones.count()).mapToDouble(zones::extent).toArray();
        entries = alone.stream()
                .flatMap(reaction -> reaction.arrivals().stream()
                        .map(arrival -> arrival.anchor().isPresent()
                                ? new Entry(
                                        reaction.trigger().species(Role.SUBJECT),
                                        arrival.species(),
                                        reaction.trigger().rate())
                                : new Entry(
                                        -1,
                                        arrival.species(),
                                        reaction.trigger().rate()
                                                * rules.window().volume())))
                .toArray(Entry[]::new);
    }

    /**
     * An upper bound of M's greatest eigenvalue: the greatest ratio (M v)(a) / v(a), which bounds it for any positive v (Collatz 1942),
     * once power iteration has brought v near its eigenvector.
     */
    double greatestRate() {
        double[] values = new double[species];
        Arrays.fill(values, 1);
        double bound = 0;
        for (int round = 0; round < POWER_ITERATIONS; round++) {
            double[] placed = new double[zones.count()];
            for (Entry entry : entries) {
                if (entry.from >= 0) {
                    placed[entry.from] += entry.rate * values[entry.to];
                }
            }
            // A species counts as its most fruitful zone.
            for (int zone = species; zone < placed.length; zone++) {
                placed[zones.speciesOf(zone)] = Math.max(placed[zones.speciesOf(zone)], placed[zone]);
            }
            bound = 0;
            for (int each = 0; each < species; each++) {
                bound = Math.max(bound, placed[each] / values[each]);
            }
            for (int each = 0; each < species && bound > 0; each++) {
                values[each] = (values[each] + placed[each] / bound) / 2;
            }
        }
        return bound;
    }

    /** Roughly the potential individuals of each zone in a slab of some length, with newcomers spread evenly over their zones. */
    double[] potential(double[] living, double length) {
        double[] potential = living.clone();
        double[] placed = new double[species];
        for (int generation = 0; generation < GENERATIONS; generation++) {
            Arrays.fill(placed, 0);
            for (Entry entry : entries) {
                placed[entry.to] += entry.rate * length * (entry.from < 0 ? 1 : potential[entry.from]);
            }
            for (int zone = 0; zone < potential.length; zone++) {
                potential[zone] = living[zone] + extents[zone] * placed[zones.speciesOf(zone)];
            }
        }
        return potential;
    }
}
