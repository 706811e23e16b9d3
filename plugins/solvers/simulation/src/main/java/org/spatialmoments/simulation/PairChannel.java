package org.spatialmoments.simulation;

import java.util.List;
import org.spatialmoments.numerics.reactions.Role;
import org.spatialmoments.numerics.statistics.RandomStream;

/**
 * Finds the pairs of a {@link Meeting} by thinning. An individual draws a cell from a bound of the envelope, looks at one rank
 * there, and accepts whoever it finds with that pair's share of the bound. No step depends on how many neighbours are in range.
 */
final class PairChannel extends Channel {
    /** What the channels of one replicate work on. */
    record Context(Population population, Events events, RandomStream random, double side) {}

    private final Looks looks;
    private final Index others;
    private final Offsets offsets;
    private final Sight sight;
    private final Events events;
    private final RandomStream random;
    // Null until the first batch.
    private Screening screening;

    private PairChannel(Looks looks, Looks.Part part, boolean byRank, Context context) {
        super(
                looks.lookers,
                !byRank ? 0 : part == Looks.Part.EITHER ? 2 : 1,
                // By rank, a subject looks up to its own rank, and an actor only below it. Otherwise it looks at all
                // ranks.
                part == Looks.Part.ACTOR ? 0 : 1,
                byRank ? null : looks.others,
                looks.rate());
        this.looks = looks;
        others = looks.others;
        offsets = looks.offsets;
        sight = looks.sight;
        events = context.events();
        random = context.random();
    }

    /** The channels that together offer each pair of a meeting once. */
    static List<Channel> of(Meeting meeting, Scheme scheme, Context context) {
        boolean symmetric = meeting.guild(Role.SUBJECT) == meeting.guild(Role.ACTOR) && meeting.isIsotropic();
        List<Looks.Part> parts = switch (scheme) {
            case BY_RANK -> symmetric ? List.of(Looks.Part.EITHER) : List.of(Looks.Part.SUBJECT, Looks.Part.ACTOR);
            case BY_SUBJECT -> List.of(Looks.Part.SUBJECT);
            case BY_ACTOR -> List.of(Looks.Part.ACTOR);
        };
        return parts.stream()
                .<Channel>map(part -> new PairChannel(
                        new Looks(meeting, part, context.population(), context.side()),
                        part,
                        scheme == Scheme.BY_RANK,
                        context))
                .toList();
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
                looks.partnerChoice(stream));
    }

    @Override
    void take(Steps steps, int slot) {
        look(steps.rank[slot], steps.place[slot], steps.look[slot], steps.choice[slot], steps.partnerChoice[slot]);
    }

    @Override
    void takeForeseen(Steps steps, int slot) {
        int look = steps.look[slot];
        happen(
                steps.effects[slot],
                look,
                steps.rank[slot],
                steps.place[slot],
                others.place(looks.rankSeen(look), steps.seenBucket[slot]));
    }

    @Override
    long prepare(Steps steps, int from, int to, RandomStream stream) {
        if (screening == null) {
            screening = new Screening(looks, steps);
        }
        return screening.screen(from, to, stream);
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
        int sought = looks.speciesSought(layer, at, look, partnerChoice);
        int bucket = sight.bucket(layer, at, box, sought);
        int otherRank = looks.rankSeen(look);
        if (otherRank >= others.occupancy(bucket)) {
            return false;
        }
        int otherPlace = others.place(otherRank, bucket);
        long[] otherLayer = others.layer(otherRank);
        int otherAt = otherPlace * others.stride;
        double bound = offsets.bound(drawn);
        double height = Bits.uniformFromLow(choice) * bound;
        double squared = sight.separate(layer, at, otherLayer, otherAt, box);
        if ((looks.oneIfNear(height, squared) & looks.oneIfAnother(look, rank, place, otherPlace)) == 0
                || !looks.isWanted(layer, at, otherLayer, otherAt, box, sought)) {
            return false;
        }
        Effects effects = looks.effects(
                look, Individuals.species(layer, at), Individuals.species(otherLayer, otherAt), height, bound);
        if (effects.isNothing()) {
            return false;
        }
        happen(effects, look, rank, place, otherPlace);
        return true;
    }

    private void happen(Effects effects, int look, int rank, int place, int otherPlace) {
        int asActor = looks.asActor(look);
        int otherRank = looks.rankSeen(look);
        if (effects.needsActor()) {
            events.setActor(
                    looks.actors(look).layer(Bits.select(asActor, otherRank, rank)),
                    Bits.select(asActor, otherPlace, place) * index.stride);
        }
        events.happen(
                effects,
                looks.subjects(look),
                Bits.select(asActor, rank, otherRank),
                Bits.select(asActor, place, otherPlace));
    }
}
