package org.spatialmoments.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.numerics.reactions.Neighbourhood;

/** Follows the population for the sake of crowdings: it keeps their {@link Crowd}s and the {@link Tracked} rates up to date. */
final class Surroundings {
    private record Key(int species, Vicinity vicinity) {}

    private final Crowd[][] bySpecies;
    private final long[] counts;
    private final Map<Neighbourhood, Gauge> gaugeOf = new LinkedHashMap<>();
    private final Gauge[] gauges;
    private final Tracked[] tracked;
    // For each species, the tracked rates that are its own or that it bears on.
    private final Tracked[][] concerned;
    // The species of the individual that is hidden, or −1.
    private int hidden = -1;

    Surroundings(Rules rules) {
        Crowdings crowdings = rules.crowdings();
        int species = rules.species().size();
        counts = new long[species];
        var crowds = new LinkedHashMap<Key, Crowd>();
        for (Neighbourhood neighbourhood : crowdings.measured()) {
            Map<Boolean, List<Neighbourhood.Part>> byRange = neighbourhood.parts().stream()
                    .collect(Collectors.partitioningBy(part -> part.kernel() instanceof GlobalShape));
            List<Gauge.Part> parts = byRange.get(false).stream()
                    .map(part -> new Gauge.Part(
                            part.weight(),
                            crowds.computeIfAbsent(
                                    new Key(part.species(), crowdings.vicinity(part.kernel())),
                                    key -> new Crowd(key.vicinity()))))
                    .toList();
            Neighbourhood.Part[] global = byRange.get(true).toArray(Neighbourhood.Part[]::new);
            double volume = rules.torus().volume();
            gaugeOf.put(neighbourhood, new Gauge(parts, () -> weightedCount(global) / volume));
        }
        gauges = gaugeOf.values().toArray(Gauge[]::new);
        bySpecies = new Crowd[species][];
        Arrays.setAll(
                bySpecies,
                one -> crowds.keySet().stream()
                        .filter(key -> key.species() == one)
                        .map(crowds::get)
                        .toArray(Crowd[]::new));
        tracked = crowdings.tracked().stream()
                .map(reaction -> new Tracked(
                        reaction.trigger(),
                        gaugeOf.get(
                                reaction.trigger().neighbours().orElseThrow().neighbourhood()),
                        this,
                        rules))
                .toArray(Tracked[]::new);
        concerned = new Tracked[species][];
        Arrays.setAll(
                concerned,
                one -> Arrays.stream(tracked).filter(each -> each.concerns(one)).toArray(Tracked[]::new));
    }

    private double weightedCount(Neighbourhood.Part[] parts) {
        double sum = 0;
        for (Neighbourhood.Part part : parts) {
            sum += part.weight() * (double) (counts[part.species()] - (part.species() == hidden ? 1 : 0));
        }
        return sum;
    }

    Gauge gauge(int crowding) {
        return gauges[crowding];
    }

    /** In the order of {@link Crowdings#tracked}. */
    Tracked tracked(int number) {
        return tracked[number];
    }

    /** A newcomer is measured before it is counted, so it is never its own neighbour. */
    void add(long[] individual, int species) {
        for (Tracked each : concerned[species]) {
            each.add(individual, species);
        }
        for (Crowd crowd : bySpecies[species]) {
            crowd.add(individual, 0);
        }
        counts[species]++;
    }

    void remove(long[] individual, int species) {
        counts[species]--;
        for (Crowd crowd : bySpecies[species]) {
            crowd.remove(individual, tag -> true);
        }
        for (Tracked each : concerned[species]) {
            each.remove(individual, species);
        }
    }

    /** Leaves an individual out of every crowding, until {@link #unhide}. */
    void hide(long[] individual) {
        hidden = Individuals.species(individual, 0);
        for (Crowd crowd : bySpecies[hidden]) {
            crowd.hide(individual, tag -> true);
        }
    }

    void unhide() {
        if (hidden >= 0) {
            for (Crowd crowd : bySpecies[hidden]) {
                crowd.unhide();
            }
            hidden = -1;
        }
    }
}
