package org.spatialmoments.numerics.place;

import java.util.stream.IntStream;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.Fourier;

/**
 * One axis of a grid, closed into a ring on which a kernel is a circular convolution. The grid's cells come first, and then any margin.
 *
 * @param homes for each place on the ring, the cell in which what lands there ends up, or −1
 * @param longest the most cells that a displacement can span without being lost
 */
record Ring(double width, int[] homes, double longest) {
    /**
     * For a kernel of some reach.
     *
     * @param moves whether it is that of a displacement, which an edge may mirror, and not of a neighbour
     */
    static Ring of(Grid grid, int axis, double reach, boolean moves) {
        int cells = grid.cells[axis];
        double width = grid.width(axis);
        if (grid.region.periodic(axis)) {
            return periodic(width, cells);
        }
        int margin = (int) Math.min(cells, Math.ceil(reach / width) + 1);
        if (!moves || grid.region.edge(axis) == Window.Edge.ABSORBING) {
            return new Ring(
                    width,
                    IntStream.range(0, Fourier.quickLength(cells + margin))
                            .map(at -> at < cells ? at : -1)
                            .toArray(),
                    margin);
        }
        // The grid and its mirror image make a whole period, which holds any number of reflections.
        int length = Math.min(2 * cells, Fourier.quickLength(cells + 2.0 * margin));
        return new Ring(
                width,
                IntStream.range(0, length)
                        .map(at -> at < cells ? at : 2 * at < cells + length ? 2 * cells - 1 - at : length - 1 - at)
                        .toArray(),
                Double.POSITIVE_INFINITY);
    }

    static Ring periodic(double width, int cells) {
        return new Ring(width, IntStream.range(0, cells).toArray(), Double.POSITIVE_INFINITY);
    }

    int length() {
        return homes.length;
    }
}
