package org.spatialmoments.simulation.pairs;

import org.spatialmoments.api.Role;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.bounds.BoundCheck;
import org.spatialmoments.simulation.bounds.StepEnvelope;
import org.spatialmoments.simulation.cells.Cells;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.rules.Interaction;
import org.spatialmoments.simulation.rules.PairReactions;
import org.spatialmoments.simulation.sampling.WeightedChoice;

/**
 * The proposals by one member of an {@link Interaction}'s pairs. An individual draws a cell from a bound of the envelope, looks at one rank
 * there, and accepts whoever it finds with that pair's share of the bound. No proposal depends on how many neighbours are in range. Each
 * of an individual's chances has a number, which says at which rank it looks, and in which role.
 */
public final class PairProposals {
    /** The part that the proposer plays. Where it may be either, it has two chances at each rank, the odd one as actor. */
    enum Part {
        SUBJECT,
        ACTOR,
        EITHER
    }

    public final Interaction interaction;
    /** The role by whose guild the proposers are found. */
    public final Role role;

    public final StepEnvelope envelope;
    public final PairGeometry geometry;

    /** A proposer has slope · its rank + base chances. With a slope of 0, it has one for each rank that any bucket holds. */
    public final int slope;

    public final int base;

    private final double ceiling;
    // Null in cells that all species share.
    private final WeightedChoice<PairReactions> partners;
    // Each is 1 or 0, for arithmetic in place of a branch.
    private final int playsEither;
    private final int playsActor;

    PairProposals(Interaction interaction, Part part, boolean byRank, Cells cells, Window window) {
        this.interaction = interaction;
        role = part == Part.ACTOR ? Role.ACTOR : Role.SUBJECT;
        geometry = new PairGeometry(role, cells, window);
        envelope = interaction.stepEnvelope(cells, role);

        ceiling = interaction.peak().ceiling();
        partners = interaction.partnerChoice().orElse(null);
        playsEither = part == Part.EITHER ? 1 : 0;
        playsActor = part == Part.ACTOR ? 1 : 0;
        slope = byRank ? 1 + playsEither : 0;
        // By rank, a subject tries up to its own rank, and an actor below it.
        base = byRank ? 1 - playsActor : 1;
    }

    /** The rate at which one chance comes up. */
    public double rate() {
        return interaction.rate() * envelope.total();
    }

    public int rankSeen(int chance) {
        return chance >> playsEither;
    }

    /** 1 if the proposer is the actor, and 0 if it is the subject. */
    public int asActor(int chance) {
        return (chance & playsEither) | playsActor;
    }

    /** In cells by species, draws the species that a proposal is for, or -1 for none. In shared ones it doesn't matter. */
    public int speciesSought(long[] store, int at, int chance, RandomStream random) {
        if (partners == null) {
            return 0;
        }
        PairReactions pair =
                partners.draw(Interaction.row(asActor(chance), Individuals.species(store, at)), random.nextLong());
        return pair.strength() == 0 ? -1 : (asActor(chance) == 0 ? pair.actor() : pair.subject());
    }

    /** The reactions between a proposer and whom it found. */
    public PairReactions between(int asActor, int ownSpecies, int otherSpecies) {
        int swap = (ownSpecies ^ otherSpecies) & -asActor;
        return interaction.between(ownSpecies ^ swap, otherSpecies ^ swap);
    }

    /** What follows when the pair that {@link #geometry} last separated is held to its own rate, at a height under a bound. */
    public Effects effects(PairReactions pair, double squaredDistance, double height, double bound) {
        double scale = interaction.scale(pair);
        Effects settled = height < ceiling ? pair.settledAt(height * scale, squaredDistance) : Effects.NOTHING;
        if (settled != null) {
            return settled;
        }
        double rate = pair.rate(geometry.displacement);
        BoundCheck.require(geometry.displacement, rate, scale * (bound < ceiling ? bound : Double.POSITIVE_INFINITY));
        return height * scale >= rate ? Effects.NOTHING : pair.effectsAt(height * scale, geometry.displacement);
    }
}
