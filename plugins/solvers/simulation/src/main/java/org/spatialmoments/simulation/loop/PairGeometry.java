package org.spatialmoments.simulation.loop;

import org.spatialmoments.numerics.reactions.Role;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.bounds.StepEnvelope;
import org.spatialmoments.simulation.cells.Cells;

/** The geometry of a proposal: the cell that an individual looks at, and where the one that it finds there stands. */
final class PairGeometry {
    /** From subject to actor, as {@link #separate} last found it. */
    final double[] displacement;

    private final Cells cells;
    private final double signedWidth;

    PairGeometry(Role from, Cells cells, double side) {
        this.cells = cells;
        this.signedWidth = (from == Role.ACTOR ? -side : side) / cells.across();
        this.displacement = new double[cells.dimensions()];
    }

    /** One cell of a larger box, at random. */
    StepEnvelope.Box oneCellOf(StepEnvelope.Box box, RandomStream random) {
        long[] corner = box.corner();
        for (int axis = 0; axis < cells.dimensions(); axis++) {
            corner[axis] += random.below(box.size());
        }
        return StepEnvelope.Box.at(corner, 1, cells.across());
    }

    /** The bucket of the cell at a box's corner. */
    int bucket(long[] layer, int at, StepEnvelope.Box box, int species) {
        return cells.bucket(
                cells.shifted(layer[at], box.wrappedX()),
                cells.dimensions() > 1 ? cells.shifted(layer[at + 1], box.wrappedY()) : 0,
                cells.dimensions() > 2 ? cells.shifted(layer[at + 2], box.wrappedZ()) : 0,
                species);
    }

    /** Whether someone in that bucket is in that cell, and not in another that is folded onto it. */
    boolean isInCell(long[] layer, int at, long[] otherLayer, int otherAt, StepEnvelope.Box box) {
        return !cells.isFolded()
                || (cells.along(otherLayer[otherAt]) == cells.shifted(layer[at], box.wrappedX())
                        && (cells.dimensions() < 2
                                || cells.along(otherLayer[otherAt + 1]) == cells.shifted(layer[at + 1], box.wrappedY()))
                        && (cells.dimensions() < 3
                                || cells.along(otherLayer[otherAt + 2])
                                        == cells.shifted(layer[at + 2], box.wrappedZ())));
    }

    /** Sets the displacement, and returns its square. */
    double separate(long[] layer, int at, long[] otherLayer, int otherAt, StepEnvelope.Box box) {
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
