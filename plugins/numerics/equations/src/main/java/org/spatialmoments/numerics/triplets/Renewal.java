package org.spatialmoments.numerics.triplets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.equations.PlacedKernel;
import org.spatialmoments.numerics.reactions.Effect;
import org.spatialmoments.numerics.reactions.Neighbourhood;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Space;

/**
 * How fast events change the pressure at a fixed place: Σ flux · ∫ Δ² / 2, where Δ(ξ) is what one event adds to the pressure. Over
 * the pressure's own variance, that is the rate at which it forgets its past. For a population that is only born and dies, it is the
 * mean of those two rates. A short jump counts for little, and a change between species that press alike for nothing.
 */
final class Renewal {
    /** ∫ of the product of two species' pressures, where the second is first spread by a kernel, if any. */
    @FunctionalInterface
    interface Overlap {
        double of(int first, Effect second);
    }

    private record Change(Trigger trigger, double square) {}

    private final Space space;
    private final Function<Shape, PlacedKernel> placed;
    private final List<Change> changes = new ArrayList<>();

    /** @param own each species' overlap with itself */
    Renewal(
            Space space,
            Function<Shape, PlacedKernel> placed,
            List<Reaction> reactions,
            double[] own,
            Overlap overlap) {
        this.space = space;
        this.placed = placed;
        for (Reaction reaction : reactions) {
            double square = 0;
            for (Effect effect : reaction.effects()) {
                square += Math.abs(effect.gain()) * own[effect.species()];
                for (Effect other : reaction.effects()) {
                    if (effect.gain() < 0 && other.gain() > 0 && other.anchor().equals(effect.anchor())) {
                        square -= 2 * other.gain() * overlap.of(effect.species(), other);
                    }
                }
            }
            if (square > 0) {
                changes.add(new Change(reaction.trigger(), square));
            }
        }
    }

    double in(double[] densities, PressureGauge.Correlations correlations) {
        double sum = 0;
        for (Change change : changes) {
            sum += Math.max(0, flux(change.trigger, densities, correlations)) * change.square / 2;
        }
        return sum;
    }

    /** A response is taken at the subjects' mean crowding, and a landing at that of the mean field. */
    private double flux(Trigger trigger, double[] densities, PressureGauge.Correlations correlations) {
        if (trigger.isPair()) {
            return trigger.meanFlux(densities)
                    * mean(
                            trigger.kernel(),
                            correlations.of(trigger.species(Role.SUBJECT), trigger.species(Role.ACTOR)));
        }
        if (trigger.neighbours().isEmpty() || trigger.roles().isEmpty()) {
            return trigger.meanFlux(densities);
        }
        double x = 0;
        for (Neighbourhood.Part part :
                trigger.neighbours().get().neighbourhood().parts()) {
            x += part.weight()
                    * densities[part.species()]
                    * mean(part.kernel(), correlations.of(trigger.species(Role.SUBJECT), part.species()));
        }
        return trigger.neighbours().get().at(x) * trigger.meanChance(densities) * trigger.participants(densities);
    }

    private double mean(Shape kernel, double[] correlation) {
        return kernel instanceof GlobalShape
                ? 1
                : space.integrate(placed.apply(kernel).field(), correlation);
    }
}
