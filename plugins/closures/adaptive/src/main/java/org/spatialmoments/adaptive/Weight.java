package org.spatialmoments.adaptive;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The four numbers of a {@link Blend} that are sums of measures. */
enum Weight {
    LOG_ALPHA,
    LOG_BETA,
    DELTA,
    KAPPA;

    /** Those that it may follow. α and β follow only those that fade, so that they are 1 at long range. */
    List<Measure> measures() {
        return Arrays.stream(Measure.values())
                .filter(measure -> measure.fades || this == DELTA || this == KAPPA)
                .toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
