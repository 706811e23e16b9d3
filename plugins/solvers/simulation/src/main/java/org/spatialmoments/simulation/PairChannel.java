package org.spatialmoments.simulation;

import java.util.ArrayList;
import java.util.List;
import org.spatialmoments.numerics.RandomStream;
import org.spatialmoments.numerics.reactions.Role;

/**
 * Finds the pairs of a {@link Meeting} by thinning. An individual draws a cell from a bound of the envelope, looks at one rank
 * there, and accepts whoever it finds with that pair's share of the bound. No step depends on how many neighbours are in range.
 */
final class PairChannel extends Channel {
    /** The part that the one who looks plays. Where it may be either, it has two looks at each rank, the odd one as actor. */
    private enum Part {
        SUBJECT,
        ACTOR,
        EITHER
    }

    private final Meeting meeting;
    private final Index others;
    private final Offsets offsets;
    private final Sight sight;
    private final Squeeze squeeze;
    private final double ceiling;
    // Null in cells that all species share.
    private final Lottery<PairReactions> partners;
    private final Events events;
    private final RandomStream random;
    // Each is 1 or 0, for arithmetic in place of a branch.
    private final int playsEither;
    private final int playsActor;

    private PairChannel(Meeting meeting, Role role, Part part, boolean byRank, Context context) {
        super(
                context.population().index(meeting, role),
                !byRank ? 0 : part == Part.EITHER ? 2 : 1,
                // By rank, a subject looks up to its own rank, and an actor only below it. Otherwise it looks at all
                // ranks.
                part == Part.ACTOR ? 0 : 1,
                byRank ? null : context.population().index(meeting, role.other()),
                meeting.rate()
                        * meeting.offsets(
                                        context.population()
                                                .index(meeting, role)
                                                .cells()
                                                .across(),
                                        role)
                                .total());
        this.meeting = meeting;
        others = context.population().index(meeting, role.other());
        sight = new Sight(role, index.cells(), context.side());
        offsets = meeting.offsets(index.cells().across(), role);
        squeeze = meeting.squeeze();
        ceiling = meeting.peak().ceiling();
        partners = meeting.partnerChoice().orElse(null);
        events = context.events();
        random = context.random();
        playsEither = part == Part.EITHER ? 1 : 0;
        playsActor = part == Part.ACTOR ? 1 : 0;
    }

    /** What the channels of one replicate work on. */
    record Context(Population population, Events events, RandomStream random, double side) {}

    /** The channels that together offer each pair of a meeting once. */
    static List<Channel> of(Meeting meeting, Scheme scheme, Context context) {
        boolean byRank = scheme == Scheme.BY_RANK;
        if (byRank && meeting.guild(Role.SUBJECT) == meeting.guild(Role.ACTOR) && meeting.isIsotropic()) {
            return List.of(new PairChannel(meeting, Role.SUBJECT, Part.EITHER, true, context));
        }
        var channels = new ArrayList<Channel>();
        if (scheme != Scheme.BY_ACTOR) {
            channels.add(new PairChannel(meeting, Role.SUBJECT, Part.SUBJECT, byRank, context));
        }
        if (scheme != Scheme.BY_SUBJECT) {
            channels.add(new PairChannel(meeting, Role.ACTOR, Part.ACTOR, byRank, context));
        }
        return channels;
    }

    private int rankSeen(int look) {
        return look >> playsEither;
    }

    /** 1 if the one who looks is the actor, and 0 if it is the subject. */
    private int asActor(int look) {
        return (look & playsEither) | playsActor;
    }

    @Override
    boolean attempt(double position, RandomStream stream) {
        int rank = rankAt(position);
        long word = stream.nextLong();
        return look(
                rank,
                Bits.belowFromHigh(word, index.size(rank)),
                Bits.belowFromLow(word, chances(rank)),
                stream.nextLong(),
                partners == null ? 0 : stream.nextLong());
    }

    @Override
    void take(Step step) {
        look(step.entry.rank, step.place, step.look, step.choice, step.partnerChoice);
    }

    /** In cells by species, the species that a look is for, or -1 for none. In shared ones it doesn't matter. */
    private int speciesSought(long[] layer, int at, int look, long partnerChoice) {
        if (partners == null) {
            return 0;
        }
        PairReactions pair = partners.draw(Meeting.row(asActor(look), Individuals.species(layer, at)), partnerChoice);
        return pair.strength() == 0 ? -1 : asActor(look) == 1 ? pair.subject() : pair.actor();
    }

    /** One look of the individual at a rank and place. Returns whether an event followed. */
    private boolean look(int rank, int place, int look, long choice, long partnerChoice) {
        long[] layer = index.layer(rank);
        int at = place * index.stride;
        long drawn = offsets.draw(index.cells(), layer, at, choice);
        Offsets.Box box = offsets.box(drawn);
        if (box.size() > 1) {
            box = sight.oneCellOf(box, random);
        }
        int sought = speciesSought(layer, at, look, partnerChoice);
        int bucket = sight.bucket(layer, at, box, sought);
        int otherRank = rankSeen(look);
        if (otherRank >= others.occupancy(bucket)) {
            return false;
        }
        int otherPlace = others.place(otherRank, bucket);
        long[] otherLayer = others.layer(otherRank);
        int otherAt = otherPlace * others.stride;
        double bound = offsets.bound(drawn);
        double height = Bits.uniformFromLow(choice) * bound;
        if (surelyFails(height, layer, at, otherLayer, otherAt, box)
                || bound == 0
                || !sight.isInCell(layer, at, otherLayer, otherAt, box)
                || (partners != null && Individuals.species(otherLayer, otherAt) != sought)) {
            return false;
        }
        boolean asActor = asActor(look) == 1;
        return meet(
                asActor ? others : index,
                asActor ? otherRank : rank,
                asActor ? otherPlace : place,
                asActor ? layer : otherLayer,
                asActor ? at : otherAt,
                height,
                bound);
    }

    /** Whether a look has found another that is too far even by the tabulated envelope, or the individual itself. */
    private boolean surelyFails(double height, long[] layer, int at, long[] otherLayer, int otherAt, Offsets.Box box) {
        return height >= squeeze.bound(sight.separate(layer, at, otherLayer, otherAt, box))
                || (otherAt == at && otherLayer == layer);
    }

    /** Holds a pair to its own rate, and returns whether an event followed. */
    private boolean meet(
            Index subjects, int rank, int place, long[] actorLayer, int actorAt, double height, double bound) {
        PairReactions pair = meeting.between(
                Individuals.species(subjects.layer(rank), place * subjects.stride),
                Individuals.species(actorLayer, actorAt));
        double scale = meeting.scale(pair);
        double rate = pair.rate(sight.displacement);
        BoundCheck.require(sight.displacement, rate, scale * (bound < ceiling ? bound : Double.POSITIVE_INFINITY));
        if (height * scale >= rate || height >= ceiling) {
            return false;
        }
        events.setActor(actorLayer, actorAt);
        events.happen(pair.effectsAt(height * scale, sight.displacement), subjects, rank, place);
        return true;
    }

    /** Each loop either loads or computes, so that the loads are close enough together to overlap. Each keeps the steps that may yet succeed. */
    @Override
    long prepare(Step[] steps, int[] chosen, int count, RandomStream stream) {
        long sum = locate(steps, chosen, count);
        for (int i = 0; i < count; i++) {
            Step step = steps[chosen[i]];
            step.choice = stream.nextLong();
            step.partnerChoice = partners == null ? 0 : stream.nextLong();
            step.drawn = offsets.draw(index.cells(), step.entry.layer, step.at, step.choice);
        }
        for (int i = 0; i < count; i++) {
            Step step = steps[chosen[i]];
            Offsets.Box box = offsets.box(step.drawn);
            step.seenBucket = sight.bucket(
                    step.entry.layer,
                    step.at,
                    box,
                    speciesSought(step.entry.layer, step.at, step.look, step.partnerChoice));
            // The cell within a larger box is yet to be drawn.
            step.screenedOut = box.size() == 1 && step.entry.isSteady(step.place);
        }
        int occupied = 0;
        for (int i = 0; i < count; i++) {
            Step step = steps[chosen[i]];
            chosen[occupied] = chosen[i];
            occupied += Bits.oneIfNegative(rankSeen(step.look) - (long) others.occupancy(step.seenBucket));
        }
        for (int i = 0; i < occupied; i++) {
            Step step = steps[chosen[i]];
            step.seenAt = others.place(rankSeen(step.look), step.seenBucket) * others.stride;
            sum += others.layer(rankSeen(step.look))[step.seenAt];
        }
        int likely = 0;
        for (int i = 0; i < occupied; i++) {
            Step step = steps[chosen[i]];
            boolean fails = surelyFails(
                    Bits.uniformFromLow(step.choice) * offsets.bound(step.drawn),
                    step.entry.layer,
                    step.at,
                    others.layer(rankSeen(step.look)),
                    step.seenAt,
                    offsets.box(step.drawn));
            step.screenedOut &= fails;
            chosen[likely] = chosen[i];
            likely += fails ? 0 : 1;
        }
        for (int i = 0; i < likely; i++) {
            Step step = steps[chosen[i]];
            sum += asActor(step.look) == 1 ? others.prefetchTop(step.seenBucket) : index.prefetchTop(step.ownBucket);
        }
        return sum;
    }
}
