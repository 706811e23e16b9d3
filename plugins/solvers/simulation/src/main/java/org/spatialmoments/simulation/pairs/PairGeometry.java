package org.spatialmoments.simulation.pairs;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.bounds.StepEnvelope;
import org.spatialmoments.simulation.cells.Cells;

/** The geometry of a proposal: the cell that an individual looks at, and where the one that it finds there stands. */
public final class PairGeometry {
    /** From subject to actor, as {@link #separate} last found it. */
    final double[] displacement;

    private final Cells cells;
    private final double widthX;
    private final double widthY;
    private final double widthZ;
    // The axes whose edges aren't joined.
    private final int[] closed;

    PairGeometry(Role from, Cells cells, Window window) {
        this.cells = cells;
        IntToDoubleFunction signedWidth = axis -> axis < cells.dimensions()
                ? (from == Role.ACTOR ? -1 : 1) * window.length(axis) / cells.across(axis)
                : 0;
        widthX = signedWidth.applyAsDouble(0);
        widthY = signedWidth.applyAsDouble(1);
        widthZ = signedWidth.applyAsDouble(2);
        closed = IntStream.range(0, cells.dimensions())
                .filter(axis -> !window.periodic(axis))
                .toArray();
        this.displacement = new double[cells.dimensions()];
    }

    /** One cell of a larger box, at random. */
    public StepEnvelope.Box oneCellOf(StepEnvelope.Box box, RandomStream random) {
        long[] corner = box.corner();
        for (int axis = 0; axis < cells.dimensions(); axis++) {
            corner[axis] += random.below(box.size());
        }
        return StepEnvelope.Box.at(corner, 1, cells);
    }

    /** The bucket of the cell at a box's corner. */
    public int bucket(long[] layer, int at, StepEnvelope.Box box, int species) {
        return cells.bucket(
                cells.shifted(0, layer[at], box.wrappedX()),
                cells.dimensions() > 1 ? cells.shifted(1, layer[at + 1], box.wrappedY()) : 0,
                cells.dimensions() > 2 ? cells.shifted(2, layer[at + 2], box.wrappedZ()) : 0,
                species);
    }

    /** Whether someone in that bucket is in that cell, and not in another that is folded onto it or lies at the far edge. */
    public boolean isInCell(long[] layer, int at, long[] otherLayer, int otherAt, StepEnvelope.Box box) {
        for (int axis : closed) {
            double cell = cells.along(axis, layer[at + axis]) + box.corner(axis);
            if (cell < 0 || cell >= cells.across(axis)) {
                return false;
            }
        }
        return !cells.isFolded()
                || (cells.along(0, otherLayer[otherAt]) == cells.shifted(0, layer[at], box.wrappedX())
                        && (cells.dimensions() < 2
                                || cells.along(1, otherLayer[otherAt + 1])
                                        == cells.shifted(1, layer[at + 1], box.wrappedY()))
                        && (cells.dimensions() < 3
                                || cells.along(2, otherLayer[otherAt + 2])
                                        == cells.shifted(2, layer[at + 2], box.wrappedZ())));
    }

    /** Sets the displacement, and returns its square. */
    public double separate(long[] layer, int at, long[] otherLayer, int otherAt, StepEnvelope.Box box) {
        double x = widthX * (box.x() + cells.gap(0, layer[at], otherLayer[otherAt]));
        double y = 0;
        double z = 0;
        displacement[0] = x;
        if (cells.dimensions() > 1) {
            y = widthY * (box.y() + cells.gap(1, layer[at + 1], otherLayer[otherAt + 1]));
            displacement[1] = y;
        }
        if (cells.dimensions() > 2) {
            z = widthZ * (box.z() + cells.gap(2, layer[at + 2], otherLayer[otherAt + 2]));
            displacement[2] = z;
        }
        return x * x + y * y + z * z;
    }
}
