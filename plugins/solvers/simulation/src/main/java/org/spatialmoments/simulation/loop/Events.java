package org.spatialmoments.simulation.loop;

import java.util.Optional;
import org.spatialmoments.api.Role;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.cells.Index;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.rules.Rules;
import org.spatialmoments.simulation.state.Census;
import org.spatialmoments.simulation.state.Conditions;
import org.spatialmoments.simulation.state.Placement;

/** Carries out a step's {@link Effects} on the {@link Population}, if it meets their conditions. */
final class Events {
    private final Population population;
    private final Census census;
    private final Individuals individuals;
    private final Placement placement;
    private final Conditions conditions;
    private final RandomStream random;
    // Null if no kernel has a peak.
    private final PairClocks clocks;

    // Copies, since a removal moves others about.
    private final long[] subject;
    private final long[] actor;
    private final long[] newcomer;
    // Whether the newcomer that was last placed is in the window.
    private boolean landed;

    Events(Rules rules, Population population, Optional<PairClocks> clocks, RandomStream random) {
        this.population = population;
        this.random = random;
        this.clocks = clocks.orElse(null);
        census = population.census();
        individuals = rules.individuals();
        subject = new long[individuals.stride];
        actor = subject.clone();
        newcomer = subject.clone();
        placement = new Placement(rules, population.surroundings(), random);
        conditions = new Conditions(population.surroundings(), random, subject, newcomer, this::place);
    }

    /** Names the actor of the next event. */
    void setActor(long[] store, int at) {
        individuals.copy(store, at, actor, 0);
    }

    /** A step whose subject is at a place in an index. */
    void happen(Effects effects, Index index, int rank, int place) {
        individuals.copy(index.layer(rank), place * subject.length, subject, 0);
        if (!effects.isConditional() || conditions.areMet(effects)) {
            if (effects.removesSubject()) {
                population.remove(subject, index, rank, place);
            }
            finish(effects);
        }
    }

    /** A step between two individuals, wherever they are stored. */
    void happen(PairClocks.Clock clock) {
        setActor(clock.actor(), 0);
        happen(clock.effects(), clock.subject());
    }

    /** A step whose subject is known by a copy. */
    void happen(Effects effects, long[] individual) {
        individuals.copy(individual, 0, subject, 0);
        if (!effects.isConditional() || conditions.areMet(effects)) {
            if (effects.removesSubject()) {
                population.remove(subject);
            }
            finish(effects);
        }
    }

    /** Conditions have placed the first newcomer already. */
    private void finish(Effects effects) {
        census.addEvents(1);
        if (effects.removesActor()) {
            population.remove(actor);
        }
        boolean isPlaced = effects.isConditional();
        for (Effects.Newcomer each : effects.newcomers()) {
            if ((each.chance() == 1 || random.nextDouble() < each.chance()) && (isPlaced ? landed : place(each))) {
                census.label(newcomer, each, anchor(each));
                population.add(newcomer);
                if (clocks != null) {
                    clocks.welcome(newcomer);
                }
            }
            isPlaced = false;
        }
    }

    private long[] anchor(Effects.Newcomer arrival) {
        return arrival.anchor() == Role.ACTOR ? actor : subject;
    }

    private boolean place(Effects.Newcomer arrival) {
        landed = placement.place(arrival, anchor(arrival), newcomer);
        return landed;
    }
}
