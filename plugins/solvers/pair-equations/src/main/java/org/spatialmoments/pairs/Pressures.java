package org.spatialmoments.pairs;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Pressure;
import org.spatialmoments.api.PressureClosure;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.equations.PlacedKernel;
import org.spatialmoments.numerics.equations.PressureGauge;
import org.spatialmoments.numerics.reactions.PressurePart;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.space.Space;

/** A {@link PressureClosure} with its gauges, one for each list of parts that press, and their readings in the current state. */
final class Pressures {
    private final PressureClosure closure;
    private final Space space;
    private final int dimensions;
    private final int species;
    private final Function<Shape, PlacedKernel> placed;
    private final IdentityHashMap<List<PressurePart>, PressureGauge> gauges = new IdentityHashMap<>();
    private final IdentityHashMap<List<PressurePart>, PressureGauge.Reading> readings = new IdentityHashMap<>();
    private List<Reaction> reactions = List.of();
    private boolean asking;
    private Optional<String> doubt = Optional.empty();

    Pressures(PressureClosure closure, Space space, Problem problem) {
        this.closure = closure;
        this.space = space;
        dimensions = problem.dimensions();
        species = problem.species().size();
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

    PressureClosure.Rule rule(
            List<PressurePart> pressing, Function<PressureGauge, PressureGauge.Reading> read, int watcher, int actor) {
        Pressure pressure = readings.computeIfAbsent(
                        pressing,
                        parts -> read.apply(gauges.computeIfAbsent(
                                parts,
                                same -> new PressureGauge(space, placed, dimensions, species, reactions, parts))))
                .with(watcher, actor);
        if (asking && doubt.isEmpty()) {
            doubt = closure.doubt(pressure);
        }
        return closure.under(pressure);
    }

    /** Asks for the closure's doubts about each pressure that an evaluation meets, until it has one. */
    void ask(double time, Runnable evaluation) {
        if (doubt.isEmpty()) {
            asking = true;
            evaluation.run();
            asking = false;
            doubt = doubt.map(reason -> "at time " + Numbers.brief(time) + ", " + reason);
        }
    }

    Optional<String> doubt() {
        return doubt;
    }
}
