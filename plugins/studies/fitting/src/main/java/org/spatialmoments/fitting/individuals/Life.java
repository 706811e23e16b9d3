package org.spatialmoments.fitting.individuals;

/**
 * One individual through the censuses.
 *
 * @param states at each census, the index of its species or one of the constants
 * @param times its own time of each census
 */
record Life(double[] place, int[] states, double[] times) {
    static final int UNBORN = -1;
    static final int DEAD = -2;
    /** It was alive, and hasn't been found since. */
    static final int LOST = -3;
}
