package org.spatialmoments.simulation;

import java.util.Optional;
import org.spatialmoments.numerics.reactions.Role;
import org.spatialmoments.numerics.statistics.RandomStream;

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
    private final double[] gradient;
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
        gradient = new double[dimensions];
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
        if (effects.conditions() != null && !passes(effects)) {
            return;
        }
        if (effects.removesSubject()) {
            population.remove(subject, index, rank, place);
        }
        finish(effects);
    }

    /** An event between two individuals, wherever they are stored. */
    void happen(CloseClocks.Clock clock) {
        setActor(clock.actor(), 0);
        happen(clock.effects(), clock.subject());
    }

    /** An event whose subject is known by a copy. */
    void happen(Effects effects, long[] individual) {
        Individuals.copy(individual, 0, subject, 0, subject.length);
        if (effects.conditions() != null && !passes(effects)) {
            return;
        }
        if (effects.removesSubject()) {
            population.remove(subject);
        }
        finish(effects);
    }

    /** Holds a step to its conditions. On the way it places any newcomer. */
    private boolean passes(Effects effects) {
        Conditions conditions = effects.conditions();
        Surroundings surroundings = population.surroundings();
        if (conditions.rate().isPresent() || conditions.bias().isPresent() || effects.removesSubject()) {
            surroundings.hide(subject);
        }
        boolean passes = conditions.rate().isEmpty()
                || passes(
                        conditions.rate().get(),
                        subject,
                        conditions.rate().get().response().bound());
        if (passes && conditions.bias().isPresent()) {
            surroundings.gauge(conditions.bias().getAsInt()).gradient(subject, gradient);
            moves[effects.newcomers()[0].kernel()].applyTurned(subject, newcomer, gradient, random);
        } else if (passes && effects.newcomers().length > 0) {
            place(effects.newcomers()[0]);
        }
        // A parent is a neighbour of its offspring.
        if (!effects.removesSubject()) {
            surroundings.unhide();
        }
        passes = passes
                && (conditions.landing().isEmpty()
                        || passes(conditions.landing().get(), newcomer, 1));
        surroundings.unhide();
        return passes;
    }

    private boolean passes(Conditions.Test test, long[] place, double bound) {
        return population
                .surroundings()
                .gauge(test.crowding())
                .exceeds(test.response(), place, random.nextDouble() * bound);
    }

    private void finish(Effects effects) {
        count++;
        if (effects.removesActor()) {
            population.remove(actor);
        }
        for (Effects.Newcomer each : effects.newcomers()) {
            if (each.chance() == 1 || random.nextDouble() < each.chance()) {
                if (effects.conditions() == null) {
                    place(each);
                }
                population.add(newcomer, each.species());
                if (clocks != null) {
                    clocks.welcome(newcomer);
                }
            }
        }
    }

    private void place(Effects.Newcomer arrival) {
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
    }
}
