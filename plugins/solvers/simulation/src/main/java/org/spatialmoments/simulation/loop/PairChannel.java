package org.spatialmoments.simulation.loop;

import java.util.ArrayList;
import java.util.List;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.bounds.StepEnvelope;
import org.spatialmoments.simulation.cells.Index;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.rules.Interaction;
import org.spatialmoments.simulation.sampling.Bits;
import org.spatialmoments.simulation.state.Events;
import org.spatialmoments.simulation.state.Population;

/**
 * Finds the pairs of an {@link Interaction} by thinning. An individual draws a cell from a bound of the envelope, looks at one rank
 * there, and accepts whoever it finds with that pair's share of the bound. No step depends on how many neighbours are in range.
 */
final class PairChannel extends Channel {
    /** What the channels of one replicate work on. */
    record Context(Population population, Events events, RandomStream random, Window window) {}

    private final PairProposals proposals;
    private final Index others;
    private final StepEnvelope envelope;
    private final PairGeometry geometry;
    private final Events events;
    private final RandomStream random;
    // Null until the first batch.
    private Screening screening;

    private PairChannel(PairProposals proposals, PairProposals.Part part, boolean byRank, Context context) {
        super(
                proposals.proposers,
                !byRank ? 0 : part == PairProposals.Part.EITHER ? 2 : 1,
                // By rank, a subject tries up to its own rank, and an actor below it. Else all ranks are tried.
                part == PairProposals.Part.ACTOR ? 0 : 1,
                byRank ? null : proposals.others,
                proposals.rate());
        this.proposals = proposals;
        others = proposals.others;
        envelope = proposals.envelope;
        geometry = proposals.geometry;
        events = context.events();
        random = context.random();
    }

    /** The channels that together offer each pair of an interaction once. */
    static List<Channel> of(Interaction interaction, Scheme scheme, Context context) {
        boolean symmetric =
                interaction.guild(Role.SUBJECT) == interaction.guild(Role.ACTOR) && interaction.isIsotropic();
        List<PairProposals.Part> parts = switch (scheme) {
            case BY_RANK ->
                symmetric
                        ? List.of(PairProposals.Part.EITHER)
                        : List.of(PairProposals.Part.SUBJECT, PairProposals.Part.ACTOR);
            case BY_SUBJECT -> List.of(PairProposals.Part.SUBJECT);
            case BY_ACTOR -> List.of(PairProposals.Part.ACTOR);
        };
        var channels = new ArrayList<Channel>();
        for (PairProposals.Part part : parts) {
            var proposals = new PairProposals(interaction, part, context.population(), context.window());
            channels.add(new PairChannel(proposals, part, scheme == Scheme.BY_RANK, context));
        }
        return channels;
    }

    @Override
    boolean attempt(double position, RandomStream stream) {
        int rank = rankAt(position);
        long word = stream.nextLong();
        int place = Bits.belowFromHigh(word, index.size(rank));
        int proposal = Bits.belowFromLow(word, chances(rank));
        return propose(rank, place, proposal, stream.nextLong(), proposals.partnerChoice(stream));
    }

    @Override
    void take(Steps steps, int slot) {
        long choice = steps.choice[slot];
        propose(steps.rank[slot], steps.place[slot], steps.proposal[slot], choice, steps.partnerChoice[slot]);
    }

    @Override
    void takeForeseen(Steps steps, int slot) {
        int proposal = steps.proposal[slot];
        int otherPlace = others.place(proposals.rankSeen(proposal), steps.seenBucket[slot]);
        happen(steps.effects[slot], proposal, steps.rank[slot], steps.place[slot], otherPlace);
    }

    @Override
    long prepare(Steps steps, int from, int to, RandomStream stream) {
        if (screening == null) {
            screening = new Screening(proposals, steps);
        }
        return screening.screen(from, to, stream);
    }

    /** One proposal by the individual at a rank and place. Returns whether an event followed. */
    private boolean propose(int rank, int place, int proposal, long choice, long partnerChoice) {
        long[] layer = index.layer(rank);
        int at = place * index.stride;
        long drawn = envelope.draw(index.cells(), layer, at, choice);
        StepEnvelope.Box box = envelope.box(drawn);
        if (box.size() > 1) {
            box = geometry.oneCellOf(box, random);
        }
        int sought = proposals.speciesSought(layer, at, proposal, partnerChoice);
        int bucket = geometry.bucket(layer, at, box, sought);
        int otherRank = proposals.rankSeen(proposal);
        if (otherRank >= others.occupancy(bucket)) {
            return false;
        }
        int otherPlace = others.place(otherRank, bucket);
        long[] otherLayer = others.layer(otherRank);
        int otherAt = otherPlace * others.stride;
        double bound = envelope.bound(drawn);
        double height = Bits.uniformFromLow(choice) * bound;
        double squared = geometry.separate(layer, at, otherLayer, otherAt, box);
        if ((proposals.oneIfNear(height, squared) & proposals.oneIfAnother(proposal, rank, place, otherPlace)) == 0
                || !proposals.isWanted(layer, at, otherLayer, otherAt, box, sought)) {
            return false;
        }
        Effects effects = proposals.effects(
                proposal, Individuals.species(layer, at), Individuals.species(otherLayer, otherAt), height, bound);
        if (effects.isNothing()) {
            return false;
        }
        happen(effects, proposal, rank, place, otherPlace);
        return true;
    }

    private void happen(Effects effects, int proposal, int rank, int place, int otherPlace) {
        int asActor = proposals.asActor(proposal);
        int otherRank = proposals.rankSeen(proposal);
        if (effects.needsActor()) {
            events.setActor(
                    proposals.actors(proposal).layer(asActor == 0 ? otherRank : rank),
                    (asActor == 0 ? otherPlace : place) * index.stride);
        }
        Index subjects = proposals.subjects(proposal);
        events.happen(effects, subjects, asActor == 0 ? rank : otherRank, asActor == 0 ? place : otherPlace);
    }
}
