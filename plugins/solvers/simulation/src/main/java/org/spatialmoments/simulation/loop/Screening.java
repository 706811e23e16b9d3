package org.spatialmoments.simulation.loop;

import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.bounds.StepEnvelope;
import org.spatialmoments.simulation.cells.Cells;
import org.spatialmoments.simulation.cells.Index;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.sampling.Bits;

/**
 * Makes the proposals of a {@link Batch} on the state at its start, and gives each a verdict. Each pass is a short loop with no
 * unpredictable branch, so that its loads overlap, and hands on the slots that may yet succeed.
 */
final class Screening {
    private final PairProposals proposals;
    private final Steps steps;
    private final int stride;
    // By slot: the box with its bound, and the place and a copy of the one that was found there.
    private final long[] drawn;
    private final int[] seenPlace;
    private final long[] seen;
    private final int[] hopeful = new int[Batch.STEPS];

    Screening(PairProposals proposals, Steps steps) {
        this.proposals = proposals;
        this.steps = steps;
        stride = proposals.proposers.stride;
        drawn = new long[steps.rank.length];
        seenPlace = new int[drawn.length];
        seen = new long[steps.own.length];
    }

    /** Screens a run of slots, and returns a number that means nothing. */
    long screen(int from, int to, RandomStream random) {
        steps.gather(proposals.proposers, from, to);
        drawBoxes(from, to, random);
        findBuckets(from, to);
        int count = keepOthers(keepOccupied(from, to));
        gatherOthers(count);
        count = keepNear(count);
        judge(count);
        return proposals.proposers.outgrowsCache() ? prefetchRemovals(count) : 0;
    }

    private void drawBoxes(int from, int to, RandomStream random) {
        Cells cells = proposals.proposers.cells();
        for (int slot = from; slot < to; slot++) {
            steps.choice[slot] = random.nextLong();
            steps.partnerChoice[slot] = proposals.partnerChoice(random);
            drawn[slot] = proposals.envelope.draw(cells, steps.own, slot * stride, steps.choice[slot]);
        }
    }

    private int speciesSought(int slot) {
        return proposals.speciesSought(steps.own, slot * stride, steps.proposal[slot], steps.partnerChoice[slot]);
    }

    private void findBuckets(int from, int to) {
        Index proposers = proposals.proposers;
        for (int slot = from; slot < to; slot++) {
            StepEnvelope.Box box = proposals.envelope.box(drawn[slot]);
            int own = proposers.cells().bucketOf(steps.own, slot * stride);
            steps.seenBucket[slot] = proposals.geometry.bucket(steps.own, slot * stride, box, speciesSought(slot));
            steps.ownBucket[slot] = own;
            // The cell in a larger box is yet to be drawn, and a layer's last places may be vacated by any event.
            boolean foreseeable =
                    box.size() == 1 && steps.place[slot] < proposers.size(steps.rank[slot]) - Batch.MARGIN;
            steps.verdict[slot] = foreseeable ? Steps.FAILS : Steps.UNKNOWN;
        }
    }

    private int keepOccupied(int from, int to) {
        int kept = 0;
        for (int slot = from; slot < to; slot++) {
            hopeful[kept] = slot;
            kept += Bits.oneIfNegative(proposals.rankSeen(steps.proposal[slot])
                    - (long) proposals.others.occupancy(steps.seenBucket[slot]));
        }
        return kept;
    }

    private int keepOthers(int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int slot = hopeful[i];
            seenPlace[slot] = proposals.others.place(proposals.rankSeen(steps.proposal[slot]), steps.seenBucket[slot]);
            hopeful[kept] = slot;
            kept += proposals.oneIfAnother(steps.proposal[slot], steps.rank[slot], steps.place[slot], seenPlace[slot]);
        }
        return kept;
    }

    private void gatherOthers(int count) {
        for (int i = 0; i < count; i++) {
            int slot = hopeful[i];
            long[] layer = proposals.others.layer(proposals.rankSeen(steps.proposal[slot]));
            proposals.others.individuals.copy(layer, seenPlace[slot] * stride, seen, slot * stride);
        }
    }

    private double height(int slot) {
        return Bits.uniformFromLow(steps.choice[slot]) * proposals.envelope.bound(drawn[slot]);
    }

    private double separate(int slot) {
        return proposals.geometry.separate(
                steps.own, slot * stride, seen, slot * stride, proposals.envelope.box(drawn[slot]));
    }

    private int keepNear(int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int slot = hopeful[i];
            hopeful[kept] = slot;
            kept += proposals.oneIfNear(height(slot), separate(slot));
        }
        return kept;
    }

    private void judge(int count) {
        for (int i = 0; i < count; i++) {
            int slot = hopeful[i];
            int at = slot * stride;
            if (steps.verdict[slot] != Steps.UNKNOWN
                    && proposals.isWanted(
                            steps.own, at, seen, at, proposals.envelope.box(drawn[slot]), speciesSought(slot))) {
                separate(slot);
                int own = Individuals.species(steps.own, at);
                double bound = proposals.envelope.bound(drawn[slot]);
                Effects effects = proposals.effects(
                        steps.proposal[slot], own, Individuals.species(seen, at), height(slot), bound);
                steps.effects[slot] = effects;
                steps.verdict[slot] = effects.isNothing() ? Steps.FAILS : Steps.SUCCEEDS;
            }
        }
    }

    private long prefetchRemovals(int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            int slot = hopeful[i];
            int proposal = steps.proposal[slot];
            sum += proposals
                    .subjects(proposal)
                    .prefetchTop(proposals.asActor(proposal) == 0 ? steps.ownBucket[slot] : steps.seenBucket[slot]);
        }
        return sum;
    }
}
