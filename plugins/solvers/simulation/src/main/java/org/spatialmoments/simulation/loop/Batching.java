package org.spatialmoments.simulation.loop;

/**
 * When steps are taken in a {@link Batch}. Every setting is exact, and only tests use any but the usual one.
 *
 * @param from the least population
 * @param mostWaste the most that the frozen rate may be, over the true one
 * @param screens whether steps that screening has marked are passed over
 */
public record Batching(int from, double mostWaste, boolean screens) {
    /** With fewer individuals, the room that a batch leaves for growth wastes what it saves. */
    public static final Batching USUAL = new Batching(2000, 1.3, true);
}
