package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A measurement of when species were lost, which a pattern can't show. Only simulation gives it. */
public interface Extinctions extends Measurement {
    /**
     * Numbers to average.
     *
     * @param losses for each species that is absent at {@link #time}, the bounds of the time since which it has been
     */
    double[] measure(List<Optional<Interval>> losses);

    /** A pattern alone shows only that a loss came before it. */
    @Override
    default double[] measure(PointPattern pattern, PointPattern later) {
        return measure(IntStream.range(0, pattern.species().size())
                .mapToObj(species -> Optional.of(new Interval(0, time())).filter(any -> pattern.count(species) == 0))
                .toList());
    }
}
