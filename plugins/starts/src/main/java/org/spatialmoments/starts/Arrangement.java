package org.spatialmoments.starts;

import java.util.List;
import java.util.random.RandomGenerator;
import org.spatialmoments.api.Window;

/** The starting pattern of one species, with the moments that match it. */
interface Arrangement {
    double density();

    double covariance(double distance);

    /** As {@link Start.State#breaks}. */
    List<Double> breaks();

    double[] sample(Window torus, RandomGenerator random);
}
