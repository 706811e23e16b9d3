package org.spatialmoments.simulation.loop;

import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.cells.Cells;
import org.spatialmoments.simulation.cells.Index;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.rules.Rules;
import org.spatialmoments.simulation.sampling.Bits;
import org.spatialmoments.simulation.sampling.WeightedChoice;
import org.spatialmoments.simulation.state.Events;

/**
 * What the members of a guild do alone. Each is drawn at the greatest total rate of any, and then draws a reaction of its
 * species, or none.
 */
final class SoloChannel extends Channel {
    private final WeightedChoice<Effects> choices;
    // The one outcome, where there is no choice; else null. Knowing it early spares a late, costly misprediction.
    private final Effects certain;
    private final Events events;
    private final boolean open;

    private SoloChannel(Index index, WeightedChoice<Effects> choices, double rate, Events events, boolean open) {
        super(index, 0, 1, rate);
        this.choices = choices;
        this.certain = choices.certain().orElse(null);
        this.events = events;
        this.open = open;
    }

    static Channel ofGuild(Index home, WeightedChoice<Effects> choices, Events events) {
        return new SoloChannel(home, choices, choices.total(), events, true);
    }

    /** What happens to nobody is done by one stand-in for the whole space. */
    static Channel ofSpace(Rules rules, Events events) {
        var index = new Index(rules.individuals());
        index.add(new long[index.stride], 0);
        double rate = rules.anywhere().total() * rules.window().volume();
        return new SoloChannel(index, rules.anywhere(), rate, events, false);
    }

    @Override
    boolean isOpen() {
        return open;
    }

    @Override
    boolean attempt(double position, RandomStream random) {
        int rank = rankAt(position);
        int place = Bits.belowFromHigh(random.nextLong(), index.size(rank));
        return act(certain != null ? certain : chosen(rank, place, random.nextLong()), rank, place);
    }

    @Override
    void take(Steps steps, int slot) {
        int rank = steps.rank[slot];
        int place = steps.place[slot];
        act(certain != null ? certain : chosen(rank, place, steps.choice[slot]), rank, place);
    }

    private Effects chosen(int rank, int place, long choice) {
        return choices.draw(Individuals.species(index.layer(rank), place * index.stride), choice);
    }

    private boolean act(Effects effects, int rank, int place) {
        if (effects.isNothing()) {
            return false;
        }
        events.happen(effects, index, rank, place);
        return true;
    }

    @Override
    long prepare(Steps steps, int from, int to, RandomStream random) {
        for (int slot = from; slot < to && certain == null; slot++) {
            steps.choice[slot] = random.nextLong();
        }
        if (!index.isSorted() || !index.outgrowsCache()) {
            return 0;
        }
        steps.gather(index, from, to);
        return (certain == null || certain.removesSubject() ? prefetchRemovals(steps, from, to) : 0)
                + (certain == null || certain.newcomers().length > 0 ? prefetchArrivals(steps, from, to) : 0);
    }

    private long prefetchRemovals(Steps steps, int from, int to) {
        long sum = 0;
        for (int slot = from; slot < to; slot++) {
            sum += index.prefetchTop(index.cells().bucketOf(steps.own, slot * index.stride));
        }
        return sum;
    }

    /** An offspring mostly lands in its parent's row of cells, or in one beside it. */
    private long prefetchArrivals(Steps steps, int from, int to) {
        Cells cells = index.cells();
        long sum = 0;
        for (int slot = from; slot < to; slot++) {
            int bucket = cells.bucketOf(steps.own, slot * index.stride);
            sum += index.occupancy(bucket)
                    + index.occupancy(Math.max(0, (bucket - cells.strideY()) & cells.mask()))
                    + index.occupancy(Math.min(cells.buckets() - 1, (bucket + cells.strideY()) & cells.mask()));
        }
        return sum;
    }
}
