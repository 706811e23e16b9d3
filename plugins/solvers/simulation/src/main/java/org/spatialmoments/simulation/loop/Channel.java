package org.spatialmoments.simulation.loop;

import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.cells.Index;

/**
 * Steps of one sort, among the individuals of one index. One of rank r has slope · r + base chances of a step, each of which
 * comes up at the same rate.
 */
abstract class Channel {
    final Index index;

    private final int slope;
    private final int fixedBase;
    // Null, or else the index whose depth is the base.
    private final Index baseDepth;
    private final double rateOfOne;
    private final double chancesPerRate;
    private long allChances;

    Channel(Index index, int slope, int base, double rateOfOne) {
        this(index, slope, base, null, rateOfOne);
    }

    Channel(Index index, int slope, int fixedBase, Index baseDepth, double rateOfOne) {
        this.index = index;
        this.slope = slope;
        this.fixedBase = fixedBase;
        this.baseDepth = baseDepth;
        this.rateOfOne = rateOfOne;
        this.chancesPerRate = 1 / rateOfOne;
    }

    private int base() {
        return baseDepth == null ? fixedBase : baseDepth.depth();
    }

    /** Takes the step at a position from 0 up to the channel's rate, and returns whether it was an event. */
    abstract boolean attempt(double position, RandomStream random);

    final int chances(int rank) {
        return slope * rank + base();
    }

    final double rateOfOne() {
        return rateOfOne;
    }

    /** The present rate, at which steps are drawn until it is next asked for. */
    final double rate() {
        allChances = slope * index.rankSum() + (long) base() * index.count();
        return rateOfOne * allChances;
    }

    /** The rank at a position from 0 up to that rate. */
    final int rankAt(double position) {
        return index.rankAt(Math.min((long) (position * chancesPerRate), allChances - 1), base(), slope);
    }
}
