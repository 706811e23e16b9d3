package org.spatialmoments.simulation;

import java.util.stream.Stream;
import org.spatialmoments.numerics.RandomStream;

/**
 * Steps drawn many at a time, for a large population, in which a single step waits for several loads in turn.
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

    /** What was drawn for one step, and what screening found. The objects are reused. */
    private static final class Step {
        FrozenRates.Entry entry;
        int index;
        int place;
        int ticket;
        long cellBits;
        double height;
        int ownCell;
        int seenCell;
        int seenPlace;
        Offsets.Box box;
        boolean failed;
    }

    private final Step[] steps = Stream.generate(Step::new).limit(STEPS).toArray(Step[]::new);
    private final Channel[] channels;
    private final Cells cells;
    // The steps of each channel. Screening them together keeps what they share in registers.
    private final int[][] byChannel;
    private final int[] counts;
    private final int[] stamps = new int[STAMPS];
    private final FrozenRates rates = new FrozenRates();
    private int stamp;

    // Keeps the compiler from dropping the loads that only warm the cache.
    @SuppressWarnings("UnusedVariable")
    private long sink;

    Batch(Channel[] channels, Cells cells) {
        this.channels = channels;
        this.cells = cells;
        byChannel = new int[channels.length][STEPS];
        counts = new int[channels.length];
    }

    /** Bounds the rates for the next batch, and returns whether it would pay. */
    boolean freeze() {
        return rates.freeze(channels);
    }

    /** The rate of steps in the next batch. */
    double rate() {
        return rates.total();
    }

    /** At the rate last frozen, the steps take longer than four times their mean with a chance below 1e-90. */
    boolean surelyEndsWithin(double span) {
        return span * rates.total() >= 4 * STEPS;
    }

    /** Notes that a cell has gained or lost an occupant. */
    void touch(int cell) {
        stamps[cell & (STAMPS - 1)] = stamp;
    }

    /** Draws steps at the frozen rates and takes them, and returns how many it got through. */
    int run(RandomStream random, Taker taker) {
        stamp++;
        draw(random);
        locate();
        for (int c = 0; c < channels.length; c++) {
            if (channels[c].proposer != null) {
                look(channels[c].proposer, byChannel[c], counts[c], random);
                screen(channels[c], byChannel[c], counts[c]);
            } else if (channels[c].drawn != null && channels[c].drawn.indexed()) {
                warm(channels[c], byChannel[c], counts[c]);
            }
            counts[c] = 0;
        }
        for (int i = 0; i < STEPS; i++) {
            Step step = steps[i];
            if (step.failed
                    && stamps[step.ownCell & (STAMPS - 1)] != stamp
                    && stamps[step.seenCell & (STAMPS - 1)] != stamp) {
                continue;
            }
            if (!taker.take(step.entry.channel, step.entry.rank, step.index, step.ticket, step.cellBits, step.height)) {
                return i + 1;
            }
        }
        return STEPS;
    }

    private void draw(RandomStream random) {
        for (int i = 0; i < STEPS; i++) {
            Step step = steps[i];
            FrozenRates.Entry entry = rates.draw(random.nextDouble());
            long bits = random.nextLong();
            step.entry = entry;
            step.index = (int) Math.multiplyHigh(bits >>> 1, 2L * entry.room());
            step.place = entry.place(step.index);
            step.ticket = (int) (((bits & 0xFFFFFFFFL) * entry.held) >>> 32);
            step.failed = false;
            byChannel[entry.channelIndex][counts[entry.channelIndex]++] = i;
        }
    }

    /** Here and below, a loop either loads or computes, so that the loads are close enough together to overlap. */
    private void locate() {
        long sum = 0;
        for (Step step : steps) {
            sum += step.entry.layer[step.place];
        }
        sink += sum;
        for (Step step : steps) {
            step.ownCell = cells.of(step.entry.layer, step.place);
        }
    }

    /** Loads the cells that steps without a proposal will change. */
    private void warm(Channel channel, int[] chosen, int count) {
        Population drawn = channel.drawn;
        // An offspring mostly lands in its parent's row of cells, or in one beside it.
        int row = channel.moves == null ? 0 : cells.across();
        int last = cells.count() - 1;
        long sum = 0;
        for (int i = 0; i < count; i++) {
            int cell = steps[chosen[i]].ownCell;
            sum += drawn.occupancy(cell)
                    + drawn.occupancy(Math.max(0, cell - row))
                    + drawn.occupancy(Math.min(last, cell + row));
        }
        for (int i = 0; i < count && channel.reaction.removes(); i++) {
            sum += drawn.loadTop(steps[chosen[i]].ownCell);
        }
        sink += sum;
    }

    /** Draws the cell that each proposal looks at. */
    private void look(Proposer proposer, int[] chosen, int count, RandomStream random) {
        for (int i = 0; i < count; i++) {
            Step step = steps[chosen[i]];
            step.cellBits = random.nextLong();
            step.height = random.nextDouble();
            step.box = proposer.box(step.entry.layer, step.place, step.cellBits);
        }
        for (int i = 0; i < count; i++) {
            Step step = steps[chosen[i]];
            step.seenCell = proposer.cell(step.entry.layer, step.place, step.box);
            // An individual near the end of its layer may be moved or replaced, and a far cell is yet to be drawn.
            step.failed = step.box.size() == 1 && step.entry.isSteady(step.index);
        }
    }

    /** Clears the verdict of those proposals that find someone, and may be accepted. */
    private void screen(Channel channel, int[] chosen, int count) {
        Proposer proposer = channel.proposer;
        Population other = proposer.other();
        int occupied = 0;
        for (int i = 0; i < count; i++) {
            Step step = steps[chosen[i]];
            chosen[occupied] = chosen[i];
            occupied += (proposer.otherRank(step.ticket) - other.occupancy(step.seenCell)) >>> 31;
        }
        long sum = 0;
        for (int i = 0; i < occupied; i++) {
            Step step = steps[chosen[i]];
            int rank = proposer.otherRank(step.ticket);
            step.seenPlace = other.place(rank, step.seenCell) * other.stride();
            sum += other.layer(rank)[step.seenPlace];
        }
        int likely = 0;
        for (int i = 0; i < occupied; i++) {
            Step step = steps[chosen[i]];
            boolean fails = proposer.surelyFails(
                    step.entry.layer, step.place, step.ticket, step.seenPlace, step.box, step.height);
            step.failed &= fails;
            chosen[likely] = chosen[i];
            likely += fails ? 0 : 1;
        }
        for (int i = 0; i < likely; i++) {
            Step step = steps[chosen[i]];
            sum += channel.source.loadTop(proposer.ownIsTarget(step.ticket) ? step.ownCell : step.seenCell);
        }
        sink += sum;
    }
}
