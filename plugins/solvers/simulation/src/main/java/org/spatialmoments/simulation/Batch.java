package org.spatialmoments.simulation;

import org.spatialmoments.numerics.RandomStream;

/**
 * Steps drawn many at a time, for a population too large for the cache, where a single step waits for several loads in turn.
 *
 * <p>No layer can grow by more than {@link #STEPS} within a batch, so rates with that much room bound the true ones throughout,
 * and the steps can be drawn before any is taken. Their loads then overlap, and most proposals are seen to fail. Such a verdict
 * stands unless an earlier step of the batch touches one of its two cells, in which case the proposal is made again.
 */
final class Batch {
    static final int STEPS = 128;

    private static final int STAMPS = 1 << 13;

    /** Carries out a step on the present state. */
    @FunctionalInterface
    interface Taker {
        /** Returns whether the batch may go on. */
        boolean take(Channel channel, int rank, int index, int ticket, long cellBits, double height);
    }

    private final int[] entries = new int[STEPS];
    private final int[] indices = new int[STEPS];
    private final int[] places = new int[STEPS];
    private final int[] tickets = new int[STEPS];
    private final int[] ownCells = new int[STEPS];
    private final int[] seenCells = new int[STEPS];
    private final int[] proposals = new int[STEPS];
    private final int[] others = new int[STEPS];
    private final Offsets.Box[] boxes = new Offsets.Box[STEPS];
    private final long[] cellBits = new long[STEPS];
    private final double[] heights = new double[STEPS];
    private final boolean[] failed = new boolean[STEPS];
    private final int[] stamps = new int[STAMPS];
    private final FrozenRates rates = new FrozenRates();
    private int stamp;

    // Keeps the compiler from dropping the loads that only warm the cache.
    @SuppressWarnings("UnusedVariable")
    private long sink;

    FrozenRates rates() {
        return rates;
    }

    /** Notes that a cell has gained or lost an occupant. */
    void touch(int cell) {
        stamps[cell & (STAMPS - 1)] = stamp;
    }

    /** Draws steps at the frozen rates and takes them, and returns how many it got through. */
    int run(Cells cells, RandomStream random, Taker taker) {
        stamp++;
        int proposalCount = draw(random);
        warm(cells, proposalCount);
        screen(proposalCount);
        for (int step = 0; step < STEPS; step++) {
            if (failed[step]
                    && stamps[ownCells[step] & (STAMPS - 1)] != stamp
                    && stamps[seenCells[step] & (STAMPS - 1)] != stamp) {
                continue;
            }
            if (!taker.take(
                    rates.channel(entries[step]),
                    rates.rank(entries[step]),
                    indices[step],
                    tickets[step],
                    cellBits[step],
                    heights[step])) {
                return step + 1;
            }
        }
        return STEPS;
    }

    /** Draws the steps, lists the proposals and the others, and returns the number of proposals. */
    private int draw(RandomStream random) {
        int proposalCount = 0;
        for (int step = 0; step < STEPS; step++) {
            int entry = rates.draw(random.nextDouble());
            long bits = random.nextLong();
            entries[step] = entry;
            indices[step] = (int) Math.multiplyHigh(bits >>> 1, 2L * rates.room(entry));
            places[step] = rates.place(entry, indices[step]);
            tickets[step] = (int) (((bits & 0xFFFFFFFFL) * rates.held(entry)) >>> 32);
            failed[step] = false;
            proposals[proposalCount] = step;
            others[step - proposalCount] = step;
            proposalCount += rates.proposes(entry);
        }
        for (int i = 0; i < proposalCount; i++) {
            cellBits[proposals[i]] = random.nextLong();
            heights[proposals[i]] = random.nextDouble();
        }
        return proposalCount;
    }

    /** Each loop either loads or computes, so that the loads are close enough together to overlap. */
    private void warm(Cells cells, int proposalCount) {
        long sum = 0;
        for (int step = 0; step < STEPS; step++) {
            sum += rates.layer(entries[step])[places[step]];
        }
        for (int step = 0; step < STEPS; step++) {
            ownCells[step] = cells.of(rates.layer(entries[step]), places[step]);
        }
        for (int i = 0; i < STEPS - proposalCount; i++) {
            Population drawn = rates.channel(entries[others[i]]).drawn;
            if (drawn != null && drawn.indexed()) {
                // An offspring mostly lands in its parent's row of cells, or in one beside it.
                int cell = ownCells[others[i]];
                sum += drawn.occupancy(cell)
                        + drawn.occupancy(Math.max(0, cell - cells.across()))
                        + drawn.occupancy(Math.min(cells.count() - 1, cell + cells.across()));
            }
        }
        sink += sum;
    }

    private void screen(int proposalCount) {
        for (int i = 0; i < proposalCount; i++) {
            int step = proposals[i];
            long[] layer = rates.layer(entries[step]);
            boxes[step] = proposer(step).box(layer, places[step], cellBits[step]);
            seenCells[step] = proposer(step).cell(layer, places[step], boxes[step]);
            // An individual near the end of its layer may be moved or replaced, and a far cell is yet to be drawn.
            failed[step] = boxes[step].size() == 1 && rates.isSteady(entries[step], indices[step]);
        }
        int occupied = 0;
        for (int i = 0; i < proposalCount; i++) {
            int step = proposals[i];
            proposals[occupied] = step;
            occupied += (proposer(step).otherRank(tickets[step])
                            - proposer(step).other().occupancy(seenCells[step]))
                    >>> 31;
        }
        long sum = 0;
        for (int i = 0; i < occupied; i++) {
            int step = proposals[i];
            Population other = proposer(step).other();
            int rank = proposer(step).otherRank(tickets[step]);
            others[i] = other.place(rank, seenCells[step]) * other.stride();
            sum += other.layer(rank)[others[i]];
        }
        sink += sum;
        for (int i = 0; i < occupied; i++) {
            int step = proposals[i];
            failed[step] &= proposer(step)
                    .surelyFails(
                            rates.layer(entries[step]),
                            places[step],
                            tickets[step],
                            others[i],
                            boxes[step],
                            heights[step]);
        }
    }

    private Proposer proposer(int step) {
        return rates.channel(entries[step]).proposer;
    }
}
