package org.spatialmoments.simulation.crowding;

import java.util.Optional;
import org.spatialmoments.api.Surface;
import org.spatialmoments.numerics.reactions.Factor;
import org.spatialmoments.simulation.bounds.ResponseBounds;

/** A factor of a rate, for thinning: steps come up at its bound, and one goes on if the factor is above a uniform share of that. */
public interface BoundedFactor {
    Factor.Site site();

    /** Whether its value at an individual's place is above a share of its bound. The value itself is often not needed. */
    boolean exceeds(double share, long[] individual, Surroundings surroundings);

    /** A response to the crowding with some number. */
    record OfCrowding(ResponseBounds response, int crowding) implements BoundedFactor {
        @Override
        public Factor.Site site() {
            return response.dependence().site();
        }

        @Override
        public boolean exceeds(double share, long[] individual, Surroundings surroundings) {
            double bound = site() == Factor.Site.ARRIVAL ? 1 : response.bound();
            return surroundings.neighbourSum(crowding).exceeds(response, individual, share * bound);
        }
    }

    /** A habitat whose bound is 1. A landing's may multiply a response, since it is their product that is cut at 1. */
    record OfHabitat(Factor.Site site, Surface surface, Optional<OfCrowding> response) implements BoundedFactor {
        @Override
        public boolean exceeds(double share, long[] individual, Surroundings surroundings) {
            double value = surroundings.habitat(surface, individual);
            return response.isEmpty()
                    ? value > share
                    : value > 0 && response.get().exceeds(share / value, individual, surroundings);
        }
    }
}
