package org.spatialmoments.perturbative;

import java.util.stream.IntStream;
import org.spatialmoments.api.Problem;
import org.spatialmoments.numerics.equations.PlacedReaction;
import org.spatialmoments.numerics.reactions.Effect;
import org.spatialmoments.numerics.space.Space;

/** The approximation q̂: each mean-field rate of contact is replaced by the actual one (the paper's equations 1, 2 and 9). */
final class Resummed extends Fluctuations {
    Resummed(Problem problem, Space space) {
        super(problem, space);
    }

    @Override
    double spatialFlux(PlacedReaction reaction, double[] state) {
        return excess(reaction, state);
    }

    @Override
    boolean linearises(PlacedReaction reaction) {
        return true;
    }

    /** The events that space adds to a species' losses, or takes from its gains among neighbours, relative to all its losses. */
    @Override
    double correction(double[] state) {
        covariances.read(state, species);
        double[] spatial = new double[species];
        double[] all = new double[species];
        for (PlacedReaction each : reactions()) {
            double flux = each.trigger().meanFlux(state);
            double extra = excess(each, state);
            for (int loser : each.reaction().effects().stream()
                    .mapToInt(Effect::species)
                    .distinct()
                    .toArray()) {
                double gain = each.reaction().gain(loser);
                double loss = Math.max(0, -gain);
                spatial[loser] += (each.crowded().isPresent() ? -gain : loss)
                        * (each.trigger().isSelfContact() ? flux : extra);
                all[loser] += loss * (flux + Math.abs(extra));
            }
        }
        return IntStream.range(0, species)
                .filter(i -> all[i] > 0)
                .mapToDouble(i -> Math.abs(spatial[i]) / all[i])
                .reduce(0, Math::max);
    }
}
