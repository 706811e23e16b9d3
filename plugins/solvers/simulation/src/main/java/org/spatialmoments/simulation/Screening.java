package org.spatialmoments.simulation;

import org.spatialmoments.numerics.statistics.RandomStream;

/**
 * Makes the looks of a {@link Batch} on the state at its start, and gives each a verdict. Each pass is a short loop with no
 * unpredictable branch, so that its loads overlap, and hands on the slots that may yet succeed.
 */
final class Screening {
    private final Looks looks;
    private final Steps steps;
    private final int stride;
    // By slot: the box with its bound, and the place and a copy of the one that was found there.
    private final long[] drawn;
    private final int[] seenPlace;
    private final long[] seen;
    private final int[] hopeful = new int[Batch.STEPS];

    Screening(Looks looks, Steps steps) {
        this.looks = looks;
        this.steps = steps;
        stride = looks.lookers.stride;
        drawn = new long[steps.rank.length];
        seenPlace = new int[drawn.length];
        seen = new long[steps.own.length];
    }

    /** Screens a run of slots, and returns a number that means nothing. */
    long screen(int from, int to, RandomStream random) {
        steps.gather(looks.lookers, from, to);
        drawBoxes(from, to, random);
        findBuckets(from, to);
        int count = keepOthers(keepOccupied(from, to));
        gatherOthers(count);
        count = keepNear(count);
        judge(count);
        return looks.lookers.outgrowsCache() ? prefetchRemovals(count) : 0;
    }

    private void drawBoxes(int from, int to, RandomStream random) {
        Cells cells = looks.lookers.cells();
        for (int slot = from; slot < to; slot++) {
            steps.choice[slot] = random.nextLong();
            steps.partnerChoice[slot] = looks.partnerChoice(random);
            drawn[slot] = looks.offsets.draw(cells, steps.own, slot * stride, steps.choice[slot]);
        }
    }

    private int speciesSought(int slot) {
        return looks.speciesSought(steps.own, slot * stride, steps.look[slot], steps.partnerChoice[slot]);
    }

    private void findBuckets(int from, int to) {
        Index lookers = looks.lookers;
        for (int slot = from; slot < to; slot++) {
            Offsets.Box box = looks.offsets.box(drawn[slot]);
            int own = lookers.cells().bucketOf(steps.own, slot * stride);
            steps.seenBucket[slot] = looks.sight.bucket(steps.own, slot * stride, box, speciesSought(slot));
            steps.ownBucket[slot] = own;
            // The cell within a larger box is yet to be drawn. A place near the end of a layer may be vacated from any
            // bucket.
            boolean foreseeable = box.size() == 1 && steps.place[slot] < lookers.size(steps.rank[slot]) - Batch.MARGIN;
            steps.verdict[slot] = foreseeable ? Steps.FAILS : Steps.UNKNOWN;
        }
    }

    private int keepOccupied(int from, int to) {
        int kept = 0;
        for (int slot = from; slot < to; slot++) {
            hopeful[kept] = slot;
            kept += Bits.oneIfNegative(
                    looks.rankSeen(steps.look[slot]) - (long) looks.others.occupancy(steps.seenBucket[slot]));
        }
        return kept;
    }

    private int keepOthers(int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int slot = hopeful[i];
            seenPlace[slot] = looks.others.place(looks.rankSeen(steps.look[slot]), steps.seenBucket[slot]);
            hopeful[kept] = slot;
            kept += looks.oneIfAnother(steps.look[slot], steps.rank[slot], steps.place[slot], seenPlace[slot]);
        }
        return kept;
    }

    private void gatherOthers(int count) {
        for (int i = 0; i < count; i++) {
            int slot = hopeful[i];
            Individuals.copy(
                    looks.others.layer(looks.rankSeen(steps.look[slot])),
                    seenPlace[slot] * stride,
                    seen,
                    slot * stride,
                    stride);
        }
    }

    private double height(int slot) {
        return Bits.uniformFromLow(steps.choice[slot]) * looks.offsets.bound(drawn[slot]);
    }

    private double separate(int slot) {
        return looks.sight.separate(steps.own, slot * stride, seen, slot * stride, looks.offsets.box(drawn[slot]));
    }

    private int keepNear(int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int slot = hopeful[i];
            hopeful[kept] = slot;
            kept += looks.oneIfNear(height(slot), separate(slot));
        }
        return kept;
    }

    private void judge(int count) {
        for (int i = 0; i < count; i++) {
            int slot = hopeful[i];
            int at = slot * stride;
            if (steps.verdict[slot] != Steps.UNKNOWN
                    && looks.isWanted(steps.own, at, seen, at, looks.offsets.box(drawn[slot]), speciesSought(slot))) {
                separate(slot);
                Effects effects = looks.effects(
                        steps.look[slot],
                        Individuals.species(steps.own, at),
                        Individuals.species(seen, at),
                        height(slot),
                        looks.offsets.bound(drawn[slot]));
                steps.effects[slot] = effects;
                steps.verdict[slot] = effects.isNothing() ? Steps.FAILS : Steps.SUCCEEDS;
            }
        }
    }

    private long prefetchRemovals(int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            int slot = hopeful[i];
            int look = steps.look[slot];
            sum += looks.subjects(look)
                    .prefetchTop(Bits.select(looks.asActor(look), steps.ownBucket[slot], steps.seenBucket[slot]));
        }
        return sum;
    }
}
