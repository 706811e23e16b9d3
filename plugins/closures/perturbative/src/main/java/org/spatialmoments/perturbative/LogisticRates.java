package org.spatialmoments.perturbative;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.numerics.Reaction;
import org.spatialmoments.numerics.space.Discretisation;

/** A model seen as the logistic one: fecundity f with kernel D, death μ, competition α with kernel C, and σ = α C(0) or 0. */
record LogisticRates(
        double fecundity,
        Optional<RadialShape> dispersal,
        double death,
        double competition,
        Optional<RadialShape> crowding,
        double self) {
    /** Refuses a problem for which the second order isn't derived. */
    static void check(Problem problem, Discretisation spaces, String key) {
        boolean logistic = problem.species().size() == 1
                && Reaction.byPhase(problem).stream()
                        .allMatch(reactions -> reactions.stream()
                                        .allMatch(reaction -> reaction.source() != Reaction.NONE
                                                && !(reaction.removes() && reaction.displaces()))
                                && reactions.stream()
                                                .filter(Reaction::displaces)
                                                .count()
                                        <= 1
                                && reactions.stream()
                                                .filter(Reaction::isContact)
                                                .count()
                                        <= 1);
        String advice = ". Use order 1 or resummed";
        if (!logistic) {
            throw new Refusal(
                    key,
                    "order 2 is derived for the logistic model only: one species with one birth, death and one competition"
                            + advice);
        }
        if (spaces.isGrid()) {
            throw new Refusal(key, "order 2 needs kernels that are the same in all directions, and no grid" + advice);
        }
        if (!problem.start().breaks().isEmpty()) {
            throw new Refusal(key, "order 2 needs a random start, since others come without their triplets" + advice);
        }
    }

    static LogisticRates of(List<Reaction> reactions) {
        return new LogisticRates(
                rate(reactions, Reaction::displaces),
                kernel(reactions, Reaction::displaces),
                rate(reactions, reaction -> reaction.kernel().isEmpty() && !reaction.selfContact()),
                rate(reactions, Reaction::isContact),
                kernel(reactions, Reaction::isContact),
                rate(reactions, Reaction::selfContact));
    }

    private static double rate(List<Reaction> reactions, Predicate<Reaction> kind) {
        return reactions.stream().filter(kind).mapToDouble(Reaction::rate).sum();
    }

    private static Optional<RadialShape> kernel(List<Reaction> reactions, Predicate<Reaction> kind) {
        return reactions.stream()
                .filter(kind)
                .findFirst()
                .flatMap(Reaction::kernel)
                .map(RadialShape.class::cast);
    }
}
