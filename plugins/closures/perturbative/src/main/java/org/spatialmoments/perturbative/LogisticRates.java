package org.spatialmoments.perturbative;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Role;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.reactions.Trigger;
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
                && Reactions.byPhase(problem).stream().allMatch(LogisticRates::fits);
        String advice = ". Use order 1 or resummed";
        if (!logistic) {
            throw new Refusal(
                    key,
                    "order 2 is derived for the logistic model only: one species with one birth, death and one competition, with no crowding or global kernel"
                            + advice);
        }
        if (spaces.isGrid()) {
            throw new Refusal(key, "order 2 needs kernels that are the same in all directions, and no grid" + advice);
        }
        if (!problem.start().breaks().isEmpty()) {
            throw new Refusal(key, "order 2 needs a random start, since others come without their triplets" + advice);
        }
    }

    /** The second order is derived for three terms, so here reactions are matched against them. */
    private static boolean fits(List<Reaction> reactions) {
        return reactions.stream().allMatch(reaction -> (breeds(reaction) || kills(reaction)) && !reaction.isCrowded())
                && reactions.stream().flatMap(Reaction::kernels).noneMatch(GlobalShape.class::isInstance)
                && reactions.stream().filter(LogisticRates::breeds).count() <= 1
                && reactions.stream()
                                .filter(reaction -> reaction.trigger().isPair())
                                .count()
                        <= 1;
    }

    private static boolean breeds(Reaction reaction) {
        return !reaction.trigger().isPair()
                && reaction.effects().size() == 1
                && reaction.gain(0) == 1
                && reaction.effects().get(0).displacement().isPresent();
    }

    private static boolean kills(Reaction reaction) {
        return reaction.effects().size() == 1 && reaction.removes(Role.SUBJECT);
    }

    static LogisticRates of(List<Reaction> reactions) {
        Predicate<Reaction> competes = reaction -> reaction.trigger().isPair();
        Predicate<Reaction> self = reaction -> reaction.trigger().isSelfContact();
        return new LogisticRates(
                rate(reactions, LogisticRates::breeds),
                kernel(reactions, LogisticRates::breeds),
                rate(reactions, competes.or(self).negate().and(LogisticRates::kills)),
                rate(reactions, competes),
                kernel(reactions, competes),
                rate(reactions, self));
    }

    private static double rate(List<Reaction> reactions, Predicate<Reaction> kind) {
        return reactions.stream()
                .filter(kind)
                .map(Reaction::trigger)
                .mapToDouble(Trigger::rate)
                .sum();
    }

    private static Optional<RadialShape> kernel(List<Reaction> reactions, Predicate<Reaction> kind) {
        return reactions.stream()
                .filter(kind)
                .flatMap(Reaction::kernels)
                .findFirst()
                .map(RadialShape.class::cast);
    }
}
