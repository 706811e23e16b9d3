package org.spatialmoments.simulation;

import org.spatialmoments.numerics.reactions.Role;
import org.spatialmoments.numerics.statistics.RandomStream;

/** What the looks of one {@link PairChannel} mean, whether they are made singly or screened together. */
final class Looks {
    /** The part that the one who looks plays. Where it may be either, it has two looks at each rank, the odd one as actor. */
    enum Part {
        SUBJECT,
        ACTOR,
        EITHER;

        Role role() {
            return this == ACTOR ? Role.ACTOR : Role.SUBJECT;
        }
    }

    final Index lookers;
    final Index others;
    final Offsets offsets;
    final Sight sight;

    private final Meeting meeting;
    private final Squeeze squeeze;
    private final double ceiling;
    // Null in cells that all species share.
    private final Lottery<PairReactions> partners;
    private final Index[] both;
    // Each is 1 or 0, for arithmetic in place of a branch.
    private final int playsEither;
    private final int playsActor;
    private final int amongThemselves;

    Looks(Meeting meeting, Part part, Population population, double side) {
        this.meeting = meeting;
        lookers = population.index(meeting, part.role());
        others = population.index(meeting, part.role().other());
        both = new Index[] {lookers, others};
        sight = new Sight(part.role(), lookers.cells(), side);
        offsets = meeting.offsets(lookers.cells().across(), part.role());
        squeeze = meeting.squeeze();
        ceiling = meeting.peak().ceiling();
        partners = meeting.partnerChoice().orElse(null);
        playsEither = part == Part.EITHER ? 1 : 0;
        playsActor = part == Part.ACTOR ? 1 : 0;
        amongThemselves = lookers.equals(others) ? 1 : 0;
    }

    /** The rate at which one look comes up. */
    double rate() {
        return meeting.rate() * offsets.total();
    }

    int rankSeen(int look) {
        return look >> playsEither;
    }

    /** 1 if the one who looks is the actor, and 0 if it is the subject. */
    int asActor(int look) {
        return (look & playsEither) | playsActor;
    }

    Index subjects(int look) {
        return both[asActor(look)];
    }

    Index actors(int look) {
        return both[asActor(look) ^ 1];
    }

    long partnerChoice(RandomStream random) {
        return partners == null ? 0 : random.nextLong();
    }

    /** In cells by species, the species that a look is for, or -1 for none. In shared ones it doesn't matter. */
    int speciesSought(long[] store, int at, int look, long partnerChoice) {
        if (partners == null) {
            return 0;
        }
        PairReactions pair = partners.draw(Meeting.row(asActor(look), Individuals.species(store, at)), partnerChoice);
        return pair.strength() == 0 ? -1 : Bits.select(asActor(look), pair.actor(), pair.subject());
    }

    /** 1 if a look has found another than the one who looks, and else 0. */
    int oneIfAnother(int look, int rank, int place, int otherPlace) {
        return (amongThemselves & Bits.oneIfZero((rank ^ rankSeen(look)) | (place ^ otherPlace))) ^ 1;
    }

    /** 1 if a pair is near enough for a height by the tabulated envelope, and else 0. */
    int oneIfNear(double height, double squaredDistance) {
        return Bits.oneIfLess(height, squeeze.bound(squaredDistance));
    }

    /** Whether the one found is in the cell and of the species that were wanted, and doesn't merely share their bucket. */
    boolean isWanted(long[] store, int at, long[] other, int otherAt, Offsets.Box box, int sought) {
        return sight.isInCell(store, at, other, otherAt, box)
                && (partners == null || Individuals.species(other, otherAt) == sought);
    }

    /** What follows when the pair that {@link #sight} last separated is held to its own rate, at a height under a bound. */
    Effects effects(int look, int ownSpecies, int otherSpecies, double height, double bound) {
        if (bound == 0) {
            return Effects.NOTHING;
        }
        PairReactions pair = meeting.between(
                Bits.select(asActor(look), ownSpecies, otherSpecies),
                Bits.select(asActor(look), otherSpecies, ownSpecies));
        double scale = meeting.scale(pair);
        double rate = pair.rate(sight.displacement);
        BoundCheck.require(sight.displacement, rate, scale * (bound < ceiling ? bound : Double.POSITIVE_INFINITY));
        return height * scale >= rate || height >= ceiling
                ? Effects.NOTHING
                : pair.effectsAt(height * scale, sight.displacement);
    }
}
