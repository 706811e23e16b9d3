package org.spatialmoments.simulation.loop;

import org.spatialmoments.api.Role;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.bounds.BoundCheck;
import org.spatialmoments.simulation.bounds.Squeeze;
import org.spatialmoments.simulation.bounds.StepEnvelope;
import org.spatialmoments.simulation.cells.Index;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.rules.Interaction;
import org.spatialmoments.simulation.rules.PairReactions;
import org.spatialmoments.simulation.sampling.Bits;
import org.spatialmoments.simulation.sampling.WeightedChoice;
import org.spatialmoments.simulation.state.Population;

/** What the proposals of one {@link PairChannel} mean, whether they are made singly or screened together. */
final class PairProposals {
    /** The part that the proposer plays. Where it may be either, it has two proposals at each rank, the odd one as actor. */
    enum Part {
        SUBJECT,
        ACTOR,
        EITHER;

        Role role() {
            return this == ACTOR ? Role.ACTOR : Role.SUBJECT;
        }
    }

    final Index proposers;
    final Index others;
    final StepEnvelope envelope;
    final PairGeometry geometry;

    private final Interaction interaction;
    private final Squeeze squeeze;
    private final double ceiling;
    // Null in cells that all species share.
    private final WeightedChoice<PairReactions> partners;
    private final Index[] both;
    // Each is 1 or 0, for arithmetic in place of a branch.
    private final int playsEither;
    private final int playsActor;
    private final int amongThemselves;

    PairProposals(Interaction interaction, Part part, Population population, Window window) {
        this.interaction = interaction;
        proposers = population.index(interaction, part.role());
        others = population.index(interaction, part.role().other());
        both = new Index[] {proposers, others};
        geometry = new PairGeometry(part.role(), proposers.cells(), window);
        envelope = interaction.stepEnvelope(proposers.cells(), part.role());
        squeeze = interaction.squeeze();
        ceiling = interaction.peak().ceiling();
        partners = interaction.partnerChoice().orElse(null);
        playsEither = part == Part.EITHER ? 1 : 0;
        playsActor = part == Part.ACTOR ? 1 : 0;
        amongThemselves = proposers.equals(others) ? 1 : 0;
    }

    /** The rate at which one proposal comes up. */
    double rate() {
        return interaction.rate() * envelope.total();
    }

    int rankSeen(int proposal) {
        return proposal >> playsEither;
    }

    /** 1 if the proposer is the actor, and 0 if it is the subject. */
    int asActor(int proposal) {
        return (proposal & playsEither) | playsActor;
    }

    Index subjects(int proposal) {
        return both[asActor(proposal)];
    }

    Index actors(int proposal) {
        return both[asActor(proposal) ^ 1];
    }

    long partnerChoice(RandomStream random) {
        return partners == null ? 0 : random.nextLong();
    }

    /** In cells by species, the species that a proposal is for, or -1 for none. In shared ones it doesn't matter. */
    int speciesSought(long[] store, int at, int proposal, long partnerChoice) {
        if (partners == null) {
            return 0;
        }
        PairReactions pair =
                partners.draw(Interaction.row(asActor(proposal), Individuals.species(store, at)), partnerChoice);
        return pair.strength() == 0 ? -1 : (asActor(proposal) == 0 ? pair.actor() : pair.subject());
    }

    /** 1 if a proposal has found another than the proposer, and else 0. */
    int oneIfAnother(int proposal, int rank, int place, int otherPlace) {
        return (amongThemselves & Bits.oneIfZero((rank ^ rankSeen(proposal)) | (place ^ otherPlace))) ^ 1;
    }

    /** 1 if a pair is near enough for a height by the tabulated envelope, and else 0. */
    int oneIfNear(double height, double squaredDistance) {
        return Bits.oneIfLess(height, squeeze.bound(squaredDistance));
    }

    /** Whether the one found is in the cell and of the species that were wanted, and doesn't merely share their bucket. */
    boolean isWanted(long[] store, int at, long[] other, int otherAt, StepEnvelope.Box box, int sought) {
        return geometry.isInCell(store, at, other, otherAt, box)
                && (partners == null || Individuals.species(other, otherAt) == sought);
    }

    /** What follows when the pair that {@link #geometry} last separated is held to its own rate, at a height under a bound. */
    Effects effects(int proposal, int ownSpecies, int otherSpecies, double height, double bound) {
        if (bound == 0) {
            return Effects.NOTHING;
        }
        PairReactions pair = interaction.between(
                asActor(proposal) == 0 ? ownSpecies : otherSpecies, asActor(proposal) == 0 ? otherSpecies : ownSpecies);
        double scale = interaction.scale(pair);
        double rate = pair.rate(geometry.displacement);
        BoundCheck.require(geometry.displacement, rate, scale * (bound < ceiling ? bound : Double.POSITIVE_INFINITY));
        return height * scale >= rate || height >= ceiling
                ? Effects.NOTHING
                : pair.effectsAt(height * scale, geometry.displacement);
    }
}
