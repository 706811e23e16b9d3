package org.spatialmoments.simulation.cells;

/**
 * What the events of one {@link Batch} have changed so far. Buckets share marks, so one may wrongly count as changed, but never
 * the reverse.
 */
public final class ChangeLog {
    /** The drift of a layer that has no frozen rate. */
    static final int NEW_LAYER = Integer.MAX_VALUE;

    private static final int MARKS = 1 << 13;

    // The number of the batch that last changed a bucket, which spares clearing the marks.
    private final int[] lastChanged = new int[MARKS];
    private int batch;
    private int greatestDrift;

    public void beginBatch() {
        batch++;
        greatestDrift = 0;
    }

    /** Notes that a bucket has gained or lost an occupant, and how far that has taken a layer from its frozen size. */
    void note(int bucket, int drift) {
        lastChanged[bucket & (MARKS - 1)] = batch;
        greatestDrift = Math.max(greatestDrift, drift);
    }

    public boolean mayHaveChanged(int bucket) {
        return lastChanged[bucket & (MARKS - 1)] == batch;
    }

    public int greatestDrift() {
        return greatestDrift;
    }
}
