package org.spatialmoments.numerics.triplets;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.equations.PlacedKernel;
import org.spatialmoments.numerics.reactions.PressurePart;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.space.Space;

/** Gauges of pressure, one for each list of parts that press, and their readings in the current state. */
final class Pressures {
    private final Space space;
    private final int dimensions;
    private final int species;
    private final Function<Shape, PlacedKernel> placed;
    private final IdentityHashMap<List<PressurePart>, PressureGauge> gauges = new IdentityHashMap<>();
    private final IdentityHashMap<List<PressurePart>, PressureGauge.Reading> readings = new IdentityHashMap<>();
    private List<Reaction> reactions = List.of();

    Pressures(Space space, int dimensions, int species) {
        this.space = space;
        this.dimensions = dimensions;
        this.species = species;
        placed = PlacedKernel.sharedOn(space);
    }

    /** Moves on to the reactions of another phase. */
    void enter(List<Reaction> phase) {
        reactions = phase;
        gauges.clear();
    }

    /** Drops the readings, since the state or the reactor has changed. */
    void forget() {
        readings.clear();
    }

    PressureGauge.Reading reading(List<PressurePart> pressing, Function<PressureGauge, PressureGauge.Reading> read) {
        return readings.computeIfAbsent(
                pressing,
                parts -> read.apply(gauges.computeIfAbsent(
                        parts, same -> new PressureGauge(space, placed, dimensions, species, reactions, parts))));
    }
}
