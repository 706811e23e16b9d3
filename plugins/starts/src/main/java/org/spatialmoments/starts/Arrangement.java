package org.spatialmoments.starts;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;

/** The starting pattern of one species, with the moments that match it. */
interface Arrangement {
    double density();

    double covariance(double distance);

    /** As {@link Start.State#breaks}. */
    List<Double> breaks();

    default Surface intensity() {
        return Surface.uniform(density());
    }

    /** Whether its count is the same in every replicate, with each individual placed independently. */
    default boolean exact() {
        return false;
    }

    double[] sample(Window region, RandomGenerator random);

    /** This one with its density multiplied by a habitat, and the same pair correlation. */
    Arrangement in(Thinned.Habitat habitat);

    /** A region's box with a margin beyond its edges. A pattern that is made there and cut to the region is the same up to them. */
    static Window widened(Window region, double margin) {
        double[] lower = new double[region.dimensions()];
        double[] upper = lower.clone();
        Arrays.setAll(lower, axis -> region.lower(axis) - (region.periodic(axis) ? 0 : margin));
        Arrays.setAll(upper, axis -> region.upper(axis) + (region.periodic(axis) ? 0 : margin));
        return Window.box(lower, upper)
                .withEdges(IntStream.range(0, lower.length)
                        .mapToObj(axis -> region.periodic(axis) ? Window.Edge.PERIODIC : Window.Edge.ABSORBING)
                        .toList());
    }
}
