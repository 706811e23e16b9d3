package org.spatialmoments.simulation;

import java.util.Optional;
import org.spatialmoments.numerics.RandomStream;
import org.spatialmoments.numerics.reactions.Role;

/** Carries out the effects of reactions, and counts them. */
final class Events {
    private final Population population;
    private final RandomStream random;
    private final int dimensions;
    private final Moves[] moves;
    // Copies, since a removal moves others about.
    private final long[] subject;
    private final long[] actor;
    private final long[] newcomer;
    // Null if no kernel has a peak.
    private final CloseClocks clocks;
    private long count;

    Events(Rules rules, Population population, Optional<CloseClocks> clocks, RandomStream random) {
        this.population = population;
        this.random = random;
        this.clocks = clocks.orElse(null);
        dimensions = rules.torus().dimensions();
        moves = rules.displacements().stream()
                .map(kernel -> new Moves(kernel, rules.torus()))
                .toArray(Moves[]::new);
        subject = population.newIndividual();
        actor = population.newIndividual();
        newcomer = population.newIndividual();
    }

    long count() {
        return count;
    }

    /** Names the actor of the next event. */
    void setActor(long[] store, int at) {
        Individuals.copy(store, at, actor, 0, actor.length);
    }

    /** An event whose subject is at a place in an index. */
    void happen(Effects effects, Index index, int rank, int place) {
        Individuals.copy(index.layer(rank), place * subject.length, subject, 0, subject.length);
        if (effects.removesSubject()) {
            population.remove(subject, index, rank, place);
        }
        finish(effects);
    }

    /** An event between two individuals, wherever they are stored. */
    void happen(CloseClocks.Clock clock) {
        Individuals.copy(clock.subject(), 0, subject, 0, subject.length);
        setActor(clock.actor(), 0);
        if (clock.effects().removesSubject()) {
            population.remove(subject);
        }
        finish(clock.effects());
    }

    private void finish(Effects effects) {
        count++;
        if (effects.removesActor()) {
            population.remove(actor);
        }
        for (Effects.Newcomer each : effects.newcomers()) {
            if (each.chance() == 1 || random.nextDouble() < each.chance()) {
                arrive(each);
            }
        }
    }

    private void arrive(Effects.Newcomer arrival) {
        long[] anchor = arrival.anchor() == Role.ACTOR ? actor : subject;
        if (arrival.kernel() >= 0) {
            moves[arrival.kernel()].apply(anchor, newcomer, random);
        } else if (arrival.anchor() != null) {
            Individuals.copy(anchor, 0, newcomer, 0, dimensions);
        } else {
            for (int axis = 0; axis < dimensions; axis++) {
                newcomer[axis] = random.nextLong() >>> 1;
            }
        }
        population.add(newcomer, arrival.species());
        if (clocks != null) {
            clocks.welcome(newcomer);
        }
    }
}
