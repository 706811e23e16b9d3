package org.spatialmoments.simulation;

import java.util.ArrayList;
import java.util.List;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.RandomStream;

/**
 * Proposes contacts by thinning. It draws an individual, a cell from a bound of the kernel, and a rank in that cell, and
 * accepts the pair with the kernel's share of the bound. No step depends on how many neighbours are in range.
 */
final class Proposer {
    /** The part that the drawn individual plays. */
    enum Role {
        TARGET,
        ACTOR,
        EITHER
    }

    private final Shape kernel;
    private final Offsets offsets;
    private final Cells cells;
    private final double width;
    private final double unitRate;
    private final Population own;
    private final Population other;
    private final Role role;
    private final int slope;
    private final double[] displacement;
    private int targetRank;
    private int targetIndex;

    private Proposer(
            Encounter encounter, Cells cells, double side, Population own, Population other, Role role, int slope) {
        this.kernel = encounter.kernel();
        this.offsets = encounter.offsets(cells.across(), role == Role.ACTOR);
        this.cells = cells;
        this.width = side / cells.across();
        this.unitRate = encounter.contact().rate() * offsets.total();
        this.own = own;
        this.other = other;
        this.role = role;
        this.slope = slope;
        this.displacement = new double[cells.dimensions()];
    }

    /** The proposers that together offer each pair of a contact once. */
    static List<Proposer> of(
            Encounter encounter, Scheme scheme, Cells cells, double side, Population targets, Population actors) {
        if (scheme == Scheme.BY_RANK && targets == actors && encounter.isotropic()) {
            return List.of(new Proposer(encounter, cells, side, targets, actors, Role.EITHER, 2));
        }
        int slope = scheme == Scheme.BY_RANK ? 1 : 0;
        var proposers = new ArrayList<Proposer>();
        if (scheme != Scheme.BY_ACTOR) {
            proposers.add(new Proposer(encounter, cells, side, targets, actors, Role.TARGET, slope));
        }
        if (scheme != Scheme.BY_TARGET) {
            proposers.add(new Proposer(encounter, cells, side, actors, targets, Role.ACTOR, slope));
        }
        return proposers;
    }

    /** An individual of rank r holds slope · r + base tickets. Between equal ranks the target proposes. */
    private int base() {
        return slope == 0 ? other.depth() : role == Role.ACTOR ? 0 : 1;
    }

    private long tickets() {
        return slope * own.rankSum() + (long) base() * own.count();
    }

    double rate() {
        return unitRate * tickets();
    }

    /** Makes one proposal. If it is accepted, the target is at {@link #targetRank} and {@link #targetIndex}. */
    boolean propose(RandomStream random) {
        long ticket = random.below(tickets());
        int rank = 0;
        long held = base();
        while ((ticket -= held * own.size(rank)) >= 0) {
            rank++;
            held += slope;
        }
        int index = (int) random.below(own.size(rank));
        int choice = (int) random.below(held);
        long[] layer = own.layer(rank);
        int at = index * own.stride();
        Offsets.Box box = offsets.draw(part(layer, at), random.nextLong());
        if (box.size() > 1) {
            box = oneCellOf(box, random);
        }
        int cell = cell(layer, at, box);
        int otherRank = role == Role.EITHER ? choice >> 1 : choice;
        if (otherRank >= other.occupancy(cell)) {
            return false;
        }
        int otherIndex = other.place(otherRank, cell);
        if (otherIndex == index && otherRank == rank && other == own) {
            return false;
        }
        if (random.nextDouble() * box.bound()
                        >= density(layer, at, other.layer(otherRank), otherIndex * own.stride(), box)
                || box.bound() == 0) {
            return false;
        }
        boolean ownIsTarget = role == Role.EITHER ? (choice & 1) == 0 : role == Role.TARGET;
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

    private int cell(long[] layer, int at, Offsets.Box box) {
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

    private double density(long[] layer, int at, long[] otherLayer, int otherAt, Offsets.Box box) {
        double scale = role == Role.ACTOR ? -width : width;
        displacement[0] = scale * (box.x() + cells.fraction(otherLayer[otherAt]) - cells.fraction(layer[at]));
        if (cells.dimensions() > 1) {
            displacement[1] =
                    scale * (box.y() + cells.fraction(otherLayer[otherAt + 1]) - cells.fraction(layer[at + 1]));
        }
        if (cells.dimensions() > 2) {
            displacement[2] =
                    scale * (box.z() + cells.fraction(otherLayer[otherAt + 2]) - cells.fraction(layer[at + 2]));
        }
        return kernel.density(displacement);
    }
}
