package org.spatialmoments.numerics.sampling;

import java.util.List;
import java.util.OptionalInt;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Solution;

/**
 * What the user asks of a simulation.
 *
 * @param replicates their number, unless it is to follow from the precision
 * @param precision the standard error to reach, as a share of each density
 * @param promises whether a result that misses that is unsettled
 * @param budget in events
 * @param isBrief whether it is only a cross-check
 */
public record Effort(OptionalInt replicates, double precision, boolean promises, double budget, boolean isBrief) {
    /** So many replicates make two standard errors cover 93.6 %, by Student's t. */
    public static final int FEWEST = 16;

    /** A density counts as at least this share of its peak. */
    public static final double FLOOR = 0.1;

    // A variance that is judged from few replicates is too low as often as too high.
    private static final double MARGIN = 1.15;
    private static final double MOST = 1e6;

    public Effort within(double events) {
        return new Effort(replicates, precision, promises, events, isBrief);
    }

    /**
     * The replicates to ask for, given a guess at their standard error.
     *
     * @param error that of so many, as a share
     * @param affordable how many the budget would pay for
     */
    public int enough(int count, double error, double affordable) {
        double wanted = Math.max(FEWEST, Math.ceil(MARGIN * count * Math.pow(error / precision, 2)));
        return replicates.orElse(
                (int) Math.max(2, Math.min(Math.min(MOST, affordable), Double.isNaN(wanted) ? FEWEST : wanted)));
    }

    /** The same once so many are done: no more, if they have reached the precision or few more could be added. */
    public int more(int done, double error, double affordable) {
        int next = enough(done, error, done + affordable);
        return error > precision && next > 1.05 * done ? next : done;
    }

    /** What is added to a result with this error: nothing, unless that breaks the promise. */
    public Solution verdict(String subject, double error) {
        return promises && error > precision
                ? Solution.unsettled(subject + " has a standard error of " + percent(error) + ", where "
                        + percent(precision) + " was asked for. "
                        + (replicates.isPresent() ? "Leave out replicates" : "Raise the simulation's budget"))
                : Solution.of(List.of());
    }

    public static String percent(double share) {
        return Numbers.rounded(100 * share, 2) + " %";
    }
}
