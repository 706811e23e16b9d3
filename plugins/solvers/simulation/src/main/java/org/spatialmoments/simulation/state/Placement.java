package org.spatialmoments.simulation.state;

import java.util.random.RandomGenerator;
import org.spatialmoments.api.Window;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.crowding.Surroundings;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.rules.Rules;
import org.spatialmoments.simulation.sampling.VonMisesFisher;

/** Finds the place at which a newcomer arrives. */
public final class Placement {
    private final Surroundings surroundings;
    private final Individuals individuals;
    private final Window window;
    private final RandomGenerator random;
    private final boolean hasEdges;
    private final double[] displacement;
    private final double[] place;
    private final double[] gradient;

    public Placement(Rules rules, Surroundings surroundings, RandomGenerator random) {
        this.surroundings = surroundings;
        this.random = random;
        individuals = rules.individuals();
        window = rules.window();
        hasEdges = !window.periodic();
        displacement = new double[window.dimensions()];
        place = displacement.clone();
        gradient = displacement.clone();
    }

    /** Sets a newcomer's place from that of its anchor, and returns false if it is lost.  */
    public boolean place(Effects.Newcomer arrival, long[] anchor, long[] newcomer) {
        if (arrival.kernel() != null) {
            arrival.kernel().sample(random, displacement);
            if (arrival.bias() >= 0) {
                surroundings.neighbourSum(arrival.bias()).gradient(anchor, gradient);
                VonMisesFisher.turn(displacement, gradient, random);
            }
            if (hasEdges) {
                return stepAmongEdges(anchor, newcomer);
            }
            for (int axis = 0; axis < displacement.length; axis++) {
                newcomer[axis] = individuals.displaced(axis, anchor[axis], displacement[axis]);
            }
        } else if (arrival.anchor() != null) {
            individuals.copy(anchor, 0, newcomer, 0);
        } else if (arrival.origin() == null) {
            individuals.place(newcomer, window.scatter(1, random), 0);
        } else {
            boolean kept = arrival.origin().propose(place, surroundings.time(), random);
            individuals.place(newcomer, place, 0);
            return kept;
        }
        return true;
    }

    private boolean stepAmongEdges(long[] anchor, long[] newcomer) {
        individuals.locate(anchor, 0, place, 0);
        for (int axis = 0; axis < place.length; axis++) {
            place[axis] += displacement[axis];
        }
        boolean inside = window.arrive(place, 0);
        individuals.place(newcomer, place, 0);
        return inside;
    }
}
