package org.spatialmoments.simulation.crowding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.Surface;
import org.spatialmoments.numerics.reactions.Neighbourhood;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.statistics.Tiles;
import org.spatialmoments.simulation.cells.Individuals;

/** What the factors of a rate look at: the place and the time, and the {@link Crowd}s and {@link TrackedRates}, which it keeps up to date. */
public final class Surroundings {
    private record Key(int species, Stencil stencil) {}

    private final Crowd[][] bySpecies;
    private final long[] counts;

    private final NeighbourSum[] sums;
    private final TrackedRates[] tracked;
    // For each species, the tracked rates that are its own or that it bears on.
    private final TrackedRates[][] concerned;
    // The species of the individual that is hidden, or −1.
    private int hidden = -1;
    private final Individuals individuals;
    private final double[] place;
    private final DoubleSupplier clock;

    public Surroundings(CrowdingPlan crowdings, Individuals individuals, int species, DoubleSupplier clock) {
        this.individuals = individuals;
        this.clock = clock;
        place = new double[crowdings.window().dimensions()];
        counts = new long[species];
        var crowds = new LinkedHashMap<Key, Crowd>();
        List<CrowdingPlan.Measure> measures = crowdings.measures();
        sums = measures.stream()
                .map(measure -> sum(measure, crowds, crowdings.window().volume()))
                .toArray(NeighbourSum[]::new);
        bySpecies = new Crowd[species][];
        Arrays.setAll(
                bySpecies,
                one -> crowds.keySet().stream()
                        .filter(key -> key.species() == one)
                        .map(crowds::get)
                        .toArray(Crowd[]::new));
        tracked = new TrackedRates[crowdings.tracked().size()];
        for (int at = 0; at < tracked.length; at++) {
            Trigger trigger = crowdings.tracked().get(at).trigger();
            int number = crowdings.numberOfTracked(at);
            tracked[at] =
                    new TrackedRates(trigger, sums[number], measures.get(number).stencils(), this, individuals);
        }
        concerned = new TrackedRates[species][];
        Arrays.setAll(
                concerned,
                one -> Arrays.stream(tracked).filter(each -> each.concerns(one)).toArray(TrackedRates[]::new));
    }

    private NeighbourSum sum(CrowdingPlan.Measure measure, Map<Key, Crowd> crowds, double volume) {
        List<Neighbourhood.Part> all = measure.neighbourhood().parts();
        var parts = new ArrayList<NeighbourSum.Part>();
        for (int i = 0; i < all.size(); i++) {
            if (!(all.get(i).kernel() instanceof GlobalShape)) {
                var key = new Key(all.get(i).species(), measure.stencils().get(i));
                parts.add(new NeighbourSum.Part(
                        all.get(i).weight(),
                        crowds.computeIfAbsent(key, any -> new Crowd(key.stencil(), individuals))));
            }
        }
        Neighbourhood.Part[] global = all.stream()
                .filter(part -> part.kernel() instanceof GlobalShape)
                .toArray(Neighbourhood.Part[]::new);
        return new NeighbourSum(parts, () -> weightedCount(global) / volume);
    }

    private double weightedCount(Neighbourhood.Part[] parts) {
        double sum = 0;
        for (Neighbourhood.Part part : parts) {
            sum += part.weight() * (double) (counts[part.species()] - (part.species() == hidden ? 1 : 0));
        }
        return sum;
    }

    public double time() {
        return clock.getAsDouble();
    }

    double habitat(Surface surface, long[] individual) {
        individuals.locate(individual, 0, place, 0);
        return Tiles.checked(surface, place, time(), Double.MAX_VALUE);
    }

    public NeighbourSum neighbourSum(int crowding) {
        return sums[crowding];
    }

    /** In the order of {@link CrowdingPlan#tracked}. */
    public TrackedRates tracked(int number) {
        return tracked[number];
    }

    /** A newcomer is measured before it is counted, so it is never its own neighbour. */
    public void add(long[] individual, int species) {
        for (TrackedRates each : concerned[species]) {
            each.add(individual, species);
        }
        for (Crowd crowd : bySpecies[species]) {
            crowd.add(individual, 0);
        }
        counts[species]++;
    }

    public void remove(long[] individual, int species) {
        counts[species]--;
        for (Crowd crowd : bySpecies[species]) {
            crowd.remove(individual, tag -> true);
        }
        for (TrackedRates each : concerned[species]) {
            each.remove(individual, species);
        }
    }

    /** Leaves an individual out of every crowding, until {@link #unhide}. */
    public void hide(long[] individual) {
        hidden = Individuals.species(individual, 0);
        for (Crowd crowd : bySpecies[hidden]) {
            crowd.remove(individual, tag -> true);
        }
    }

    public void unhide() {
        if (hidden >= 0) {
            for (Crowd crowd : bySpecies[hidden]) {
                crowd.cells.restore();
            }
            hidden = -1;
        }
    }
}
