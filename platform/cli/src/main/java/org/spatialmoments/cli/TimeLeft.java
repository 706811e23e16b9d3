package org.spatialmoments.cli;

import java.util.OptionalDouble;

/**
 * Extrapolates a run's pace since its first unit of work ended. That unit says little of the others: it waits for Java's compiler, and
 * in a fit it does the whole search.
 */
final class TimeLeft {
    private static final double LEAST_SECONDS = 0.5;

    private double firstTime = Double.NaN;
    private double firstShare;

    /** The seconds left when some share is done at a time in seconds; none until the pace is known. */
    OptionalDouble at(double time, double share) {
        if (Double.isNaN(firstTime)) {
            firstTime = time;
            firstShare = share;
        }
        return time - firstTime >= LEAST_SECONDS && share > firstShare
                ? OptionalDouble.of((time - firstTime) * (1 - share) / (share - firstShare))
                : OptionalDouble.empty();
    }
}
