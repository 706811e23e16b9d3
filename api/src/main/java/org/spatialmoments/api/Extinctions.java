package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;

/** A measurement of when species were lost, which a pattern can't show. Only simulation gives it. */
public interface Extinctions extends Measurement {
    /**
     * Numbers to average.
     *
     * @param losses for each species that is absent at {@link #time}, the bounds of the time since which it has been
     */
    double[] measure(List<Optional<Interval>> losses);

    @Override
    default double[] measure(PointPattern pattern, PointPattern later) {
        throw new IllegalStateException(schema().name() + " needs the times of extinction");
    }
}
