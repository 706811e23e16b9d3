package org.spatialmoments.numerics.sampling;

import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Problem;

/** A simulation that lends itself to analyses, for other problems and any number of replicates. */
public interface Simulable {
    /** The rough cost of an event, by which its work's seconds were guessed. */
    double SECONDS_PER_EVENT = 1.2e-7;

    /** Its own problem, which has no size if the simulation stands for unbounded space. */
    Problem problem();

    Effort effort();

    /** The values of each of its replicates begin with the densities, by time and species. */
    Computation.Ensemble on(Problem sized, int replicates);

    /** The events that the mean field expects in one replicate. */
    default double events(Problem sized) {
        return on(sized, 1).seconds() / SECONDS_PER_EVENT;
    }
}
