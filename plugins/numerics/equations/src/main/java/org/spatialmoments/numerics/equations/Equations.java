package org.spatialmoments.numerics.equations;

import java.util.List;
import java.util.Optional;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Table;
import org.spatialmoments.numerics.stepping.Flow;
import org.spatialmoments.numerics.stepping.Stepper;

/** Equations for the moments of a population. */
public interface Equations extends Flow {
    double[] start();

    double density(double[] state, int species);

    /** Where each term of the densities begins in a state. Any covariances follow the first. */
    default List<Integer> terms() {
        return List.of(0);
    }

    /** The moments of a state, readable until the equations are next used. */
    Moments moments(double[] state);

    /** Why the equations can't go on from a state. */
    default Optional<String> objection(double[] state) {
        return Optional.empty();
    }

    /** Further results at an output time. */
    default List<Table> report(double time, double[] state) {
        return List.of();
    }

    /** The covariance between a state and the one a lag later, if the equations give it. */
    default Optional<Moments> across(double[] state, double time, double lag, Stepper stepper) {
        return Optional.empty();
    }

    /** What the user should know, once the run is over. */
    default List<String> warnings() {
        return List.of();
    }
}
