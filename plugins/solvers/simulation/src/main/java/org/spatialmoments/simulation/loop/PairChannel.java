package org.spatialmoments.simulation.loop;

import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.bounds.StepEnvelope;
import org.spatialmoments.simulation.cells.Cells;
import org.spatialmoments.simulation.cells.Index;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.pairs.PairGeometry;
import org.spatialmoments.simulation.pairs.PairProposals;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.rules.PairReactions;
import org.spatialmoments.simulation.sampling.Bits;

/** Makes an interaction's {@link PairProposals} one at a time. */
final class PairChannel extends Channel {
    private final PairProposals proposals;
    private final Index others;
    // The proposers' and the others'.
    private final Index[] both;
    private final StepEnvelope envelope;
    private final PairGeometry geometry;
    private final Events events;

    /** Only proposers of at least some rank take part. Unless they seek by rank, they look at so many ranks, or with 0 at all. */
    PairChannel(PairProposals proposals, int ranksSeen, int lowestRank, Population population, Events events) {
        super(
                population.index(proposals.interaction, proposals.role),
                proposals.slope,
                ranksSeen > 0 ? ranksSeen : proposals.base,
                proposals.slope == 0 && ranksSeen == 0
                        ? population.index(proposals.interaction, proposals.role.other())
                        : null,
                lowestRank,
                proposals.rate());
        this.proposals = proposals;
        others = population.index(proposals.interaction, proposals.role.other());
        this.events = events;
        both = new Index[] {index, others};
        envelope = proposals.envelope;
        geometry = proposals.geometry;
    }

    @Override
    boolean attempt(double position, RandomStream random) {
        int rank = rankAt(position);
        long word = random.nextLong();
        int place = Bits.belowFromHigh(word, index.size(rank));
        int chance = Bits.belowFromLow(word, chances(rank));
        long[] layer = index.layer(rank);
        int at = place * index.stride;
        long choice = random.nextLong();
        long drawn = envelope.draw(stand(layer, at), choice);
        StepEnvelope.Box box = envelope.box(drawn);
        if (box.size() > 1) {
            box = geometry.oneCellOf(box, random);
        }
        int sought = proposals.speciesSought(layer, at, chance, random);
        int bucket = geometry.bucket(layer, at, box, sought);
        int otherRank = proposals.rankSeen(chance);
        if (otherRank >= others.occupancy(bucket)) {
            return false;
        }
        int otherPlace = others.place(otherRank, bucket);
        long[] otherLayer = others.layer(otherRank);
        int otherAt = otherPlace * others.stride;
        double bound = envelope.bound(drawn);
        double height = Bits.uniformFromLow(choice) * bound;
        int otherSpecies = Individuals.species(otherLayer, otherAt);

        if (bound == 0
                || (otherAt == at && otherLayer == layer)
                || !geometry.isInCell(layer, at, otherLayer, otherAt, box)
                || (proposals.interaction.isBySpecies() && otherSpecies != sought)) {
            return false;
        }
        double squared = geometry.separate(layer, at, otherLayer, otherAt, box);
        int asActor = proposals.asActor(chance);
        PairReactions pair = proposals.between(asActor, Individuals.species(layer, at), otherSpecies);
        Effects effects = proposals.effects(pair, squared, height, bound);
        if (effects.isNothing()) {
            return false;
        }
        if (effects.needsActor()) {
            events.setActor(asActor == 0 ? otherLayer : layer, asActor == 0 ? otherAt : at);
        }
        events.happen(effects, both[asActor], asActor == 0 ? rank : otherRank, asActor == 0 ? place : otherPlace);
        return true;
    }

    private int stand(long[] layer, int at) {
        Cells cells = index.cells();
        return envelope.stand(
                cells.within(0, layer[at]),
                cells.dimensions() > 1 ? cells.within(1, layer[at + 1]) : 0,
                cells.dimensions() > 2 ? cells.within(2, layer[at + 2]) : 0);
    }
}
