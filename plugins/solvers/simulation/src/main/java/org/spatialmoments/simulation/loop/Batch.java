package org.spatialmoments.simulation.loop;

import java.util.Arrays;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.cells.ChangeLog;
import org.spatialmoments.simulation.state.Population;

/**
 * Steps drawn many at a time, for a large population, in which a single step waits for several loads from memory in turn.
 *
 * <p>Rates with room for each layer to grow bound the true ones, and the batch ends as soon as any layer has drifted farther,
 * whatever the effects were. Under that uniformisation the steps can be drawn before any is taken, and their times add up to
 * one gamma variate. Their loads then overlap, and {@link Screening} finds what each proposal will come to. Its verdict stands
 * unless an earlier step of the batch changes one of the proposal's two buckets, in which case it is made again.
 */
final class Batch {
    static final int STEPS = 256;
    /** A layer's size wanders like a random walk, so it seldom drifts this far. */
    static final int MARGIN = 28;

    private final Channel[] channels;
    private final Population population;
    private final Batching batching;
    private final Steps steps;
    // The slot of each step, in the order in which they are taken. Channel c has the slots from c · STEPS on.
    private final int[] order = new int[STEPS];
    private final int[] nextSlots;
    private final ChangeLog changes = new ChangeLog();
    private final FrozenRates rates = new FrozenRates(MARGIN);

    // Keeps the compiler from dropping the loads that only warm the cache.
    @SuppressWarnings("UnusedVariable")
    private long prefetched;

    Batch(Channel[] channels, Population population, int stride, Batching batching) {
        this.channels = channels;
        this.population = population;
        this.batching = batching;
        steps = new Steps(channels.length * STEPS, stride);
        nextSlots = new int[channels.length];
    }

    /** Bounds the rates for the next batch, and returns whether it would pay. */
    boolean freeze() {
        return rates.freeze(channels, batching.mostWaste());
    }

    /** At the rate last frozen, the steps take longer than four times their mean with a chance below 1e-90. */
    boolean surelyEndsWithin(double span) {
        return span * rates.total() >= 4 * STEPS;
    }

    /** The time that some steps at the frozen rate took. */
    double duration(int taken, RandomStream random) {
        return random.nextGamma(taken) / rates.total();
    }

    /** Draws steps at the frozen rates and takes them, and returns how many it got through. */
    int run(RandomStream random) {
        draw(random);
        for (int c = 0; c < channels.length; c++) {
            prefetched += channels[c].prepare(steps, c * STEPS, nextSlots[c], random);
        }
        if (!batching.screens()) {
            Arrays.fill(steps.verdict, Steps.UNKNOWN);
        }
        changes.beginBatch();
        population.reportTo(changes);
        int taken = take();
        population.reportTo(null);
        return taken;
    }

    private void draw(RandomStream random) {
        for (int c = 0; c < channels.length; c++) {
            nextSlots[c] = c * STEPS;
        }
        for (int i = 0; i < STEPS; i++) {
            order[i] = rates.draw(random, steps, nextSlots);
        }
    }

    private int take() {
        for (int i = 0; i < STEPS; i++) {
            int slot = order[i];
            Channel channel = channels[slot / STEPS];
            if (steps.verdict[slot] != Steps.UNKNOWN
                    && !changes.mayHaveChanged(steps.ownBucket[slot])
                    && !changes.mayHaveChanged(steps.seenBucket[slot])) {
                if (steps.verdict[slot] == Steps.FAILS) {
                    continue;
                }
                channel.takeForeseen(steps, slot);
            } else if (steps.place[slot] < channel.index.size(steps.rank[slot])) {
                channel.take(steps, slot);
            }
            if (changes.greatestDrift() > MARGIN) {
                return i + 1;
            }
        }
        return STEPS;
    }
}
