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
    // With a slope of 0, those below this rank may be left out.
    private final int lowestRank;
    private long leftOut;
    private long allChances;

    Channel(Index index, int slope, int base, double rateOfOne) {
        this(index, slope, base, null, 0, rateOfOne);
    }

    Channel(Index index, int slope, int fixedBase, Index baseDepth, int lowestRank, double rateOfOne) {
        this.lowestRank = lowestRank;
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
        leftOut = 0;
        for (int rank = Math.min(lowestRank, index.depth()) - 1; rank >= 0; rank--) {
            leftOut += (long) base() * index.size(rank);
        }
        return rateOfOne * (double) (allChances - leftOut);
    }

    /** The rank at a position from 0 up to that rate. */
    final int rankAt(double position) {
        return index.rankAt(Math.min(leftOut + (long) (position * chancesPerRate), allChances - 1), base(), slope);
    }
}
