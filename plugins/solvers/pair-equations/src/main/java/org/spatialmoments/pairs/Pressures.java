package org.spatialmoments.pairs;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Pressure;
import org.spatialmoments.api.PressureClosure;
import org.spatialmoments.numerics.equations.PlacedCrowding.Part;
import org.spatialmoments.numerics.equations.PlacedReaction;
import org.spatialmoments.numerics.equations.PressureGauge;
import org.spatialmoments.numerics.reactions.Role;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Space;

/** A {@link PressureClosure} with its gauges, one for each list of parts that press, and their readings in the current state. */
final class Pressures {
    private final PressureClosure closure;
    private final Space space;
    private final int dimensions;
    private final IdentityHashMap<List<Part>, PressureGauge> gauges = new IdentityHashMap<>();
    private final IdentityHashMap<List<Part>, PressureGauge.Reading> readings = new IdentityHashMap<>();
    private boolean asking;
    private Optional<String> doubt = Optional.empty();

    Pressures(PressureClosure closure, Space space, int dimensions) {
        this.closure = closure;
        this.space = space;
        this.dimensions = dimensions;
    }

    /** For each species, the contacts that it suffers. */
    static List<List<Part>> contacts(List<PlacedReaction> reactions, int species) {
        var contacts = new ArrayList<List<Part>>();
        for (int each = 0; each < species; each++) {
            contacts.add(new ArrayList<>());
        }
        for (PlacedReaction reaction : reactions) {
            Trigger trigger = reaction.trigger();
            for (Role role : trigger.isPair() && reaction.crowded().isEmpty() ? reaction.affected() : List.<Role>of()) {
                contacts.get(trigger.species(role))
                        .add(new Part(
                                trigger.species(role.other()),
                                trigger.rate(),
                                trigger.kernel(),
                                reaction.kernel(role)));
            }
        }
        return contacts;
    }

    /** Drops the readings, since the state or the reactor has changed. */
    void forget() {
        readings.clear();
    }

    PressureClosure.Rule rule(
            List<Part> pressing, Function<PressureGauge, PressureGauge.Reading> read, int watcher, int actor) {
        Pressure pressure = readings.computeIfAbsent(
                        pressing,
                        parts -> read.apply(
                                gauges.computeIfAbsent(parts, same -> new PressureGauge(space, dimensions, parts))))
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
