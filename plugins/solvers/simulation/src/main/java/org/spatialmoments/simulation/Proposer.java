package org.spatialmoments.simulation;

import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.RandomStream;

/**
 * Proposes contacts by thinning. Given an individual, it draws a cell from a bound of the kernel, looks at one rank there, and
 * accepts the pair with the kernel's share of the bound. No step depends on how many neighbours are in range.
 */
final class Proposer {
    /** The part that the given individual plays. */
    enum Role {
        TARGET,
        ACTOR,
        EITHER
    }

    private final Shape kernel;
    private final double ceiling;
    private final Squeeze squeeze;
    private final Offsets offsets;
    private final Cells cells;
    private final double signedWidth;
    private final Population own;
    private final Population other;
    private final int ticketsPerRankBits;
    private final int actorMask;
    private final double[] displacement;
    private int targetRank;
    private int targetIndex;

    Proposer(Encounter encounter, Cells cells, double side, Population own, Population other, Role role) {
        this.kernel = encounter.kernel();
        this.ceiling = encounter.ceiling();
        this.squeeze = encounter.squeeze();
        this.offsets = encounter.offsets(cells.across(), role == Role.ACTOR);
        this.cells = cells;
        this.signedWidth = (role == Role.ACTOR ? -side : side) / cells.across();
        this.displacement = new double[cells.dimensions()];
        this.own = own;
        this.other = other;
        // One that may play either part holds two tickets for each rank that it looks at, the odd one as actor.
        this.ticketsPerRankBits = role == Role.EITHER ? 1 : 0;
        this.actorMask = role == Role.ACTOR ? 1 : 0;
    }

    double totalBound() {
        return offsets.total();
    }

    Population other() {
        return other;
    }

    /** The rank that a ticket looks at. */
    int otherRank(int ticket) {
        return ticket >> ticketsPerRankBits;
    }

    /** Whether a ticket makes its holder the target. */
    boolean ownIsTarget(int ticket) {
        return ((ticket & ticketsPerRankBits) | actorMask) == 0;
    }

    /** Where an individual looks, given random bits. */
    Offsets.Box box(long[] layer, int at, long bits) {
        return offsets.draw(part(layer, at), bits);
    }

    /** Whether a proposal has found the individual itself, or another that fails even on the kernel's tabulated bound. */
    boolean surelyFails(long[] layer, int at, int ticket, int otherAt, Offsets.Box box, double height) {
        long[] otherLayer = other.layer(otherRank(ticket));
        return (otherAt == at && otherLayer == layer)
                || height * box.bound() >= squeeze.bound(separate(layer, at, otherLayer, otherAt, box));
    }

    /** Makes one proposal. If it is accepted, the target is at {@link #targetRank} and {@link #targetIndex}. */
    boolean propose(int rank, int index, int ticket, long bits, double height, RandomStream random) {
        long[] layer = own.layer(rank);
        int at = index * own.stride();
        Offsets.Box box = box(layer, at, bits);
        if (box.size() > 1) {
            box = oneCellOf(box, random);
        }
        int cell = cell(layer, at, box);
        int otherRank = otherRank(ticket);
        if (otherRank >= other.occupancy(cell)) {
            return false;
        }
        int otherIndex = other.place(otherRank, cell);
        double level = height * box.bound();
        if (level >= squeeze.bound(separate(layer, at, other.layer(otherRank), otherIndex * own.stride(), box))) {
            return false;
        }
        if ((otherIndex == index && otherRank == rank && other == own) || box.bound() == 0) {
            return false;
        }
        double density = kernel.density(displacement);
        BoundCheck.require(displacement, Math.min(density, ceiling), box.bound());
        if (level >= density) {
            return false;
        }
        boolean ownIsTarget = ownIsTarget(ticket);
        targetRank = ownIsTarget ? rank : otherRank;
        targetIndex = ownIsTarget ? index : otherIndex;
        return true;
    }

    int targetRank() {
        return targetRank;
    }

    int targetIndex() {
        return targetIndex;
    }

    private int part(long[] layer, int at) {
        int bits = offsets.partBits();
        int part = (int) (cells.place(layer[at]) >>> 1 >>> (63 - bits));
        if (cells.dimensions() > 1) {
            part |= (int) (cells.place(layer[at + 1]) >>> 1 >>> (63 - bits)) << bits;
        }
        if (cells.dimensions() > 2) {
            part |= (int) (cells.place(layer[at + 2]) >>> 1 >>> (63 - bits)) << (2 * bits);
        }
        return part;
    }

    private Offsets.Box oneCellOf(Offsets.Box box, RandomStream random) {
        long x = (long) box.x() + random.below(box.size());
        long y = cells.dimensions() > 1 ? (long) box.y() + random.below(box.size()) : 0;
        long z = cells.dimensions() > 2 ? (long) box.z() + random.below(box.size()) : 0;
        int across = cells.across();
        return new Offsets.Box(
                (double) x,
                (double) y,
                (double) z,
                Math.floorMod(x, across),
                Math.floorMod(y, across),
                Math.floorMod(z, across),
                1,
                box.bound());
    }

    /** The cell at the corner of a box. */
    int cell(long[] layer, int at, Offsets.Box box) {
        int cell = wrapped(layer[at], box.wrappedX());
        if (cells.dimensions() > 1) {
            cell += cells.across() * wrapped(layer[at + 1], box.wrappedY());
        }
        if (cells.dimensions() > 2) {
            cell += cells.across() * cells.across() * wrapped(layer[at + 2], box.wrappedZ());
        }
        return cell;
    }

    private int wrapped(long coordinate, int offset) {
        int along = cells.along(coordinate) + offset - cells.across();
        return along + (cells.across() & (along >> 31));
    }

    /** Sets the displacement from target to actor, and returns its square. */
    private double separate(long[] layer, int at, long[] otherLayer, int otherAt, Offsets.Box box) {
        double x = signedWidth * (box.x() + cells.gap(layer[at], otherLayer[otherAt]));
        double y = 0;
        double z = 0;
        displacement[0] = x;
        if (cells.dimensions() > 1) {
            y = signedWidth * (box.y() + cells.gap(layer[at + 1], otherLayer[otherAt + 1]));
            displacement[1] = y;
        }
        if (cells.dimensions() > 2) {
            z = signedWidth * (box.z() + cells.gap(layer[at + 2], otherLayer[otherAt + 2]));
            displacement[2] = z;
        }
        return x * x + y * y + z * z;
    }
}
