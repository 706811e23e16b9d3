package org.spatialmoments.simulation;

/**
 * Notices a population whose rates grow without bound, as under facilitation, long before it fills the memory. Such a run would
 * never reach its end, since ever more events pass in ever less time.
 */
final class Runaway {
    private static final int FEWEST_EVENTS = 1024;

    private static final double FASTER = 1000;
    private static final double MOST_EVENTS = 1e9;

    private final double usualRate;
    private final double duration;
    private double lastTime;
    private long lastEvents;
    private long lastCount;

    /** For a run of some duration, in which an individual has events at about some rate. */
    Runaway(double usualRate, double duration, double time, long events) {
        this.usualRate = usualRate;
        this.duration = duration;
        lastTime = time;
        lastEvents = events;
    }

    /** Whether, since it was last asked, the population hasn't shrunk, and has kept up a pace that the run can't afford. */
    boolean isSeen(double time, long events, long count) {
        if (events - lastEvents < FEWEST_EVENTS) {
            return false;
        }
        double pace = (double) (events - lastEvents) / (time - lastTime);
        boolean seen = lastCount > 0
                && count >= lastCount
                && pace > FASTER * usualRate * (double) count
                && pace * duration > MOST_EVENTS;
        lastTime = time;
        lastEvents = events;
        lastCount = count;
        return seen;
    }
}
