package org.spatialmoments.simulation.crowding;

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
}
