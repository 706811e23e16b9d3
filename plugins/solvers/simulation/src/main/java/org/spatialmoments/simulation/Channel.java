package org.spatialmoments.simulation;

import java.util.ArrayList;
import java.util.List;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.Reaction;

/**
 * One way for something to happen: a reaction, and the individuals among whom it is drawn. One of rank r holds slope · r + base
 * tickets, and each ticket comes up at the same rate. Whatever a reaction lacks is null, to spare the inner loop.
 */
final class Channel {
    final Reaction reaction;
    final Population drawn;
    final Population source;
    final Population product;
    final Moves moves;
    final Proposer proposer;

    private final int slope;
    private final int fixedBase;

    private final double ticketRate;
    private final double ticketsPerRate;

    /** A reaction that needs no neighbour. */
    Channel(Reaction reaction, Population[] populations, Window torus) {
        this(
                reaction,
                populations,
                torus,
                reaction.source(),
                null,
                0,
                1,
                reaction.rate() * (reaction.source() == Reaction.NONE ? torus.volume() : 1));
    }

    /** A base of -1 stands for the depth of the population that the proposer looks at. */
    private Channel(
            Reaction reaction,
            Population[] populations,
            Window torus,
            int drawn,
            Proposer proposer,
            int slope,
            int base,
            double ticketRate) {
        this.reaction = reaction;
        this.drawn = drawn == Reaction.NONE ? null : populations[drawn];
        this.source = reaction.source() == Reaction.NONE ? null : populations[reaction.source()];
        this.product = reaction.product() == Reaction.NONE ? null : populations[reaction.product()];
        this.moves = reaction.displaces() ? new Moves(reaction.kernel().orElseThrow(), torus) : null;
        this.proposer = proposer;
        this.slope = slope;
        this.fixedBase = base;

        this.ticketRate = ticketRate;
        this.ticketsPerRate = 1 / ticketRate;
    }

    /** The channels that together offer each pair of a contact once. Between equal ranks the target proposes. */
    static List<Channel> of(Encounter encounter, Scheme scheme, Cells cells, Window torus, Population[] populations) {
        Reaction contact = encounter.contact();
        boolean byRank = scheme == Scheme.BY_RANK;
        List<Proposer.Role> roles = switch (scheme) {
            case BY_RANK ->
                contact.source() == contact.actor() && encounter.isotropic()
                        ? List.of(Proposer.Role.EITHER)
                        : List.of(Proposer.Role.TARGET, Proposer.Role.ACTOR);
            case BY_TARGET -> List.of(Proposer.Role.TARGET);
            case BY_ACTOR -> List.of(Proposer.Role.ACTOR);
        };
        var channels = new ArrayList<Channel>();
        for (Proposer.Role role : roles) {
            boolean asActor = role == Proposer.Role.ACTOR;
            int own = asActor ? contact.actor() : contact.source();
            var proposer = new Proposer(
                    encounter,
                    cells,
                    torus.length(0),
                    populations[own],
                    populations[asActor ? contact.source() : contact.actor()],
                    role);
            int slope = role == Proposer.Role.EITHER ? 2 : 1;
            channels.add(new Channel(
                    contact,
                    populations,
                    torus,
                    own,
                    proposer,
                    byRank ? slope : 0,
                    byRank ? (asActor ? 0 : 1) : -1,
                    contact.rate() * proposer.totalBound()));
        }
        return channels;
    }

    private int base() {
        return fixedBase < 0 ? proposer.other().depth() : fixedBase;
    }

    private long tickets() {
        return drawn == null ? 1 : slope * drawn.rankSum() + (long) base() * drawn.count();
    }

    double rate() {
        return ticketRate * tickets();
    }

    /** The rank that is drawn by a number from 0 up to the rate. */
    int rank(double share) {
        return drawn.rankOf(Math.min((long) (share * ticketsPerRate), tickets() - 1), base(), slope);
    }

    /** The tickets that an individual of a rank holds. */
    int held(int rank) {
        return slope * rank + base();
    }

    double ticketRate() {
        return ticketRate;
    }
}
