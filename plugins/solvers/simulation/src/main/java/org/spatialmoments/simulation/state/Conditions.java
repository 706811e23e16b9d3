package org.spatialmoments.simulation.state;

import java.util.function.Predicate;
import org.spatialmoments.numerics.reactions.Factor;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.crowding.BoundedFactor;
import org.spatialmoments.simulation.crowding.Surroundings;
import org.spatialmoments.simulation.rules.Effects;

/** Thins a step by each factor of its reaction: the habitats, and the responses to crowding. */
public final class Conditions {
    private final Surroundings surroundings;
    private final RandomStream random;
    private final long[] subject;
    private final long[] newcomer;
    private final Predicate<Effects.Newcomer> lands;

    /**
     * For steps whose subject is copied into an array.
     *
     * @param lands puts the first newcomer into the other array, and says whether it is in the window
     */
    public Conditions(
            Surroundings surroundings,
            RandomStream random,
            long[] subject,
            long[] newcomer,
            Predicate<Effects.Newcomer> lands) {
        this.surroundings = surroundings;
        this.random = random;
        this.subject = subject;
        this.newcomer = newcomer;
        this.lands = lands;
    }

    public boolean areMet(Effects effects) {
        Effects.Newcomer[] newcomers = effects.newcomers();
        if (newcomers.length == 0 || newcomers[0].anchor() != null) {
            surroundings.hide(subject);
        }
        boolean areMet = areMet(effects, Factor.Site.SUBJECT, subject);
        boolean landed = areMet && newcomers.length > 0 && lands.test(newcomers[0]);
        // A parent is a neighbour of its offspring.
        if (!effects.removesSubject()) {
            surroundings.unhide();
        }
        // Nothing stops one that is lost over an edge.
        areMet = areMet && (!landed || areMet(effects, Factor.Site.ARRIVAL, newcomer));
        surroundings.unhide();
        return areMet;
    }

    private boolean areMet(Effects effects, Factor.Site site, long[] individual) {
        for (BoundedFactor factor : effects.factors()) {
            if (factor.site() == site && !factor.exceeds(random.nextDouble(), individual, surroundings)) {
                return false;
            }
        }
        return true;
    }
}
