package org.spatialmoments.simulation.state;

import java.util.Optional;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.reactions.Factor;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.cells.Index;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.crowding.BoundedFactor;
import org.spatialmoments.simulation.crowding.Surroundings;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.rules.Rules;
import org.spatialmoments.simulation.sampling.VonMisesFisher;

/** Holds a step to its reaction's factors, carries out the effects, and counts the events. */
public final class Events {
    private final Population population;
    private final Surroundings surroundings;
    private final Individuals individuals;
    private final Window window;
    private final RandomStream random;

    // Copies, since a removal moves others about.
    private final long[] subject;
    private final long[] actor;
    private final long[] newcomer;
    private final double[] displacement;
    private final double[] gradient;

    // Null if no kernel has a peak.
    private final PairClocks clocks;
    private final boolean hasEdges;
    // Whether the newcomer that was last placed is in the window.
    private boolean landed;
    private long count;

    public Events(Rules rules, Population population, Optional<PairClocks> clocks, RandomStream random) {
        this.population = population;
        this.random = random;
        this.clocks = clocks.orElse(null);
        surroundings = population.surroundings();
        individuals = rules.individuals();
        window = rules.window();
        hasEdges = !window.periodic();
        subject = new long[individuals.stride];
        actor = subject.clone();
        newcomer = subject.clone();
        displacement = new double[window.dimensions()];
        gradient = displacement.clone();
    }

    public long count() {
        return count;
    }

    /** Names the actor of the next event. */
    public void setActor(long[] store, int at) {
        individuals.copy(store, at, actor, 0);
    }

    /** A step whose subject is at a place in an index. */
    public void happen(Effects effects, Index index, int rank, int place) {
        individuals.copy(index.layer(rank), place * subject.length, subject, 0);
        if (!effects.isConditional() || passes(effects)) {
            if (effects.removesSubject()) {
                population.remove(subject, index, rank, place);
            }
            finish(effects);
        }
    }

    /** A step between two individuals, wherever they are stored. */
    public void happen(PairClocks.Clock clock) {
        setActor(clock.actor(), 0);
        happen(clock.effects(), clock.subject());
    }

    /** A step whose subject is known by a copy. */
    public void happen(Effects effects, long[] individual) {
        individuals.copy(individual, 0, subject, 0);
        if (!effects.isConditional() || passes(effects)) {
            if (effects.removesSubject()) {
                population.remove(subject);
            }
            finish(effects);
        }
    }

    /** Thins a step by each of its factors. On the way it places the first newcomer, if there is one. */
    private boolean passes(Effects effects) {
        if (effects.newcomers().length == 0 || effects.newcomers()[0].anchor() != null) {
            surroundings.hide(subject);
        }
        boolean passes = passes(effects, Factor.Site.SUBJECT, subject);
        if (passes && effects.newcomers().length > 0) {
            landed = place(effects.newcomers()[0]);
        }
        // A parent is a neighbour of its offspring.
        if (!effects.removesSubject()) {
            surroundings.unhide();
        }
        // Nothing stops one that is lost over an edge.
        passes = passes && (!landed || passes(effects, Factor.Site.ARRIVAL, newcomer));
        surroundings.unhide();
        return passes;
    }

    private boolean passes(Effects effects, Factor.Site site, long[] individual) {
        for (BoundedFactor factor : effects.factors()) {
            if (factor.site() == site && !factor.exceeds(random.nextDouble(), individual, surroundings)) {
                return false;
            }
        }
        return true;
    }

    private void finish(Effects effects) {
        count++;
        if (effects.removesActor()) {
            population.remove(actor);
        }
        boolean isPlaced = effects.isConditional();
        for (Effects.Newcomer each : effects.newcomers()) {
            if ((each.chance() == 1 || random.nextDouble() < each.chance()) && (isPlaced ? landed : place(each))) {
                population.add(
                        newcomer, each.species(), each.isNew() ? population.newId() : individuals.id(anchor(each), 0));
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

    /** Sets the newcomer's place, and returns false if it is lost. */
    private boolean place(Effects.Newcomer arrival) {
        if (arrival.kernel() != null) {
            arrival.kernel().sample(random, displacement);
            if (arrival.bias() >= 0) {
                surroundings.neighbourSum(arrival.bias()).gradient(subject, gradient);
                VonMisesFisher.turn(displacement, gradient, random);
            }
            if (hasEdges) {
                return stepAmongEdges(anchor(arrival));
            }
            individuals.displace(anchor(arrival), displacement, newcomer);
        } else if (arrival.anchor() != null) {
            individuals.copy(anchor(arrival), 0, newcomer, 0);
        } else if (arrival.origin() == null) {
            individuals.place(newcomer, window.scatter(1, random), 0);
        } else {
            boolean kept = arrival.origin().propose(displacement, surroundings.time(), random);
            individuals.place(newcomer, displacement, 0);
            return kept;
        }
        return true;
    }

    private boolean stepAmongEdges(long[] anchor) {
        double[] place = surroundings.placeOf(anchor);
        for (int axis = 0; axis < place.length; axis++) {
            place[axis] += displacement[axis];
        }
        boolean inside = window.arrive(place, 0);
        individuals.place(newcomer, place, 0);
        return inside;
    }
}
