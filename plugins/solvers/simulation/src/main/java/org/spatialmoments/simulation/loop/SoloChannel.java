package org.spatialmoments.simulation.loop;

import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.cells.Index;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.rules.Rules;
import org.spatialmoments.simulation.sampling.Bits;
import org.spatialmoments.simulation.sampling.WeightedChoice;

/**
 * What the members of a guild do alone. Each is drawn at the greatest total rate of any, and then draws a reaction of its
 * species, or none.
 */
final class SoloChannel extends Channel {
    private final WeightedChoice<Effects> choices;

    private final Events events;

    private SoloChannel(Index index, WeightedChoice<Effects> choices, double rate, Events events) {
        super(index, 0, 1, rate);
        this.choices = choices;

        this.events = events;
    }

    static Channel ofGuild(Index home, WeightedChoice<Effects> choices, Events events) {
        return new SoloChannel(home, choices, choices.total(), events);
    }

    /** What happens to nobody is done by one stand-in for the whole space. */
    static Channel ofSpace(Rules rules, Events events) {
        var index = new Index(rules.individuals());
        index.add(new long[index.stride], 0);
        double rate = rules.anywhere().total() * rules.window().volume();
        return new SoloChannel(index, rules.anywhere(), rate, events);
    }

    @Override
    boolean attempt(double position, RandomStream random) {
        int rank = rankAt(position);
        int place = Bits.belowFromHigh(random.nextLong(), index.size(rank));
        Effects effects = choices.draw(Individuals.species(index.layer(rank), place * index.stride), random.nextLong());
        if (effects.isNothing()) {
            return false;
        }
        events.happen(effects, index, rank, place);
        return true;
    }
}
