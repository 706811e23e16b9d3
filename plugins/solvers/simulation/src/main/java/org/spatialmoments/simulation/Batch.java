package org.spatialmoments.simulation;

import java.util.stream.Stream;
import org.spatialmoments.numerics.RandomStream;

/**
 * Steps drawn many at a time, for a large population, in which a single step waits for several loads from memory in turn.
 *
 * <p>Rates with room for each layer to grow bound the true ones, and the batch ends as soon as any layer has drifted farther,
 * whatever the effects were. Under that uniformisation the steps can be drawn before any is taken, and their times add up to one gamma variate. Their loads then
 * overlap, and most looks are seen to fail. That screening stands unless an earlier step of the batch changes one of a
 * look's two buckets, in which case it is made again.
 */
final class Batch {
    static final int STEPS = 256;
    // A layer's size wanders like a random walk, so it seldom drifts this far.
    private static final int MARGIN = 28;

    private final Step[] steps = Stream.generate(Step::new).limit(STEPS).toArray(Step[]::new);
    private final Channel[] channels;
    private final Population population;
    private final Batching batching;
    // The steps of each channel. Screening them together keeps what they share in registers.
    private final int[][] byChannel;
    private final int[] counts;
    private final Footprint footprint = new Footprint();
    private final FrozenRates rates;

    // Keeps the compiler from dropping the loads that only warm the cache.
    @SuppressWarnings("UnusedVariable")
    private long prefetched;

    Batch(Channel[] channels, Population population, Batching batching) {
        this.channels = channels;
        this.population = population;
        this.batching = batching;
        rates = new FrozenRates(MARGIN);
        byChannel = new int[channels.length][STEPS];
        counts = new int[channels.length];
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
            prefetched += channels[c].prepare(steps, byChannel[c], counts[c], random);
            counts[c] = 0;
        }
        for (int i = 0; i < STEPS && !batching.screens(); i++) {
            steps[i].screenedOut = false;
        }
        footprint.beginBatch();
        population.reportTo(footprint);
        int taken = take();
        population.reportTo(null);
        return taken;
    }

    private int take() {
        for (int i = 0; i < STEPS; i++) {
            Step step = steps[i];
            if (step.screenedOut
                    && !footprint.mayHaveChanged(step.ownBucket)
                    && !footprint.mayHaveChanged(step.seenBucket)) {
                continue;
            }
            Channel channel = step.entry.channel;
            if (step.place < channel.index.size(step.entry.rank)) {
                channel.take(step);
                if (footprint.greatestDrift() > MARGIN) {
                    return i + 1;
                }
            }
        }
        return STEPS;
    }

    private void draw(RandomStream random) {
        for (int i = 0; i < STEPS; i++) {
            FrozenRates.Entry entry = rates.draw(random.nextDouble(), steps[i]);
            byChannel[entry.channelNumber][counts[entry.channelNumber]++] = i;
        }
    }
}
