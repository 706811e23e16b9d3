package org.spatialmoments.api;

import java.util.Optional;
import java.util.function.Function;

/** A way to find the least sum of squares within the unit cube. The same function must always give the same result. */
public interface Search extends Plugin {
    /**
     * Searches from a start.
     *
     * @param residuals gives none at a bad point, such as one where the equations break down
     * @param isNear whether the start is known to lie near the best point, so that the rest of the cube may be left alone
     * @return none if every point that was tried was bad
     */
    Optional<Found> minimise(Function<double[], Optional<double[]>> residuals, double[] start, boolean isNear);

    /** The search with its arguments given. One with parameters returns a new instance. */
    default Search with(Arguments given) {
        return this;
    }

    /** The best point. */
    record Found(double[] point, boolean converged) {}
}
