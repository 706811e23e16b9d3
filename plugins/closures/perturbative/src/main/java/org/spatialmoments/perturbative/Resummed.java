package org.spatialmoments.perturbative;

import java.util.stream.IntStream;
import org.spatialmoments.api.Problem;
import org.spatialmoments.numerics.Reaction;
import org.spatialmoments.numerics.equations.PlacedReaction;
import org.spatialmoments.numerics.space.Space;

/** The approximation q̂: each mean-field rate of contact is replaced by the actual one (the paper's equations 1, 2 and 9). */
final class Resummed extends Fluctuations {
    Resummed(Problem problem, Space space) {
        super(problem, space);
    }

    @Override
    double hazard(PlacedReaction contact, double[] state) {
        double targets = state[contact.reaction().source()];
        return contact.reaction().rate() * state[contact.reaction().actor()]
                + (targets > 1e-290 ? excess(contact) / targets : 0);
    }

    @Override
    boolean linearises(Reaction reaction) {
        return true;
    }

    /** The contacts that space adds to a species' losses, relative to all its losses. */
    @Override
    double correction(double[] state) {
        covariances.read(state, species);
        double[] spatial = new double[species];
        double[] all = new double[species];
        for (PlacedReaction each : reactions()) {
            Reaction reaction = each.reaction();
            if (reaction.removes() && reaction.product() != reaction.source()) {
                double extra = reaction.isContact() ? excess(each) : 0;
                spatial[reaction.source()] += reaction.selfContact() ? reaction.meanFlux(state, 0) : extra;
                all[reaction.source()] += reaction.meanFlux(state, 0) + Math.abs(extra);
            }
        }
        return IntStream.range(0, species)
                .filter(i -> all[i] > 0)
                .mapToDouble(i -> Math.abs(spatial[i]) / all[i])
                .max()
                .orElse(0);
    }
}
