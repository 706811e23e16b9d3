package org.spatialmoments.numerics.space;

/** The cells of a periodic grid. Cell 0 is centred on displacement 0, and x runs fastest. */
record Lattice(int dimensions, double side, int across) {
    int size() {
        return (int) Math.round(Math.pow(across, dimensions));
    }

    double spacing() {
        return side / across;
    }

    double cellVolume() {
        return Math.pow(spacing(), dimensions);
    }

    /** The cell at any whole coordinates, wrapped round. Coordinates beyond the dimensions must be 0. */
    int cell(int x, int y, int z) {
        return Math.floorMod(x, across) + across * (Math.floorMod(y, across) + across * Math.floorMod(z, across));
    }

    /** A cell's coordinate on an axis, in cells, taken the short way round. */
    int coordinate(int cell, int axis) {
        int along = (axis == 0 ? cell : axis == 1 ? cell / across : cell / across / across) % across;
        return 2 * along > across ? along - across : along;
    }

    /** The cell at minus a cell's displacement. */
    int opposite(int cell) {
        return cell(-coordinate(cell, 0), -coordinate(cell, 1), -coordinate(cell, 2));
    }

    double distance(int cell) {
        return spacing() * Math.hypot(Math.hypot(coordinate(cell, 0), coordinate(cell, 1)), coordinate(cell, 2));
    }

    /** The cell at a displacement from another. */
    int moved(int cell, int x, int y, int z) {
        return cell(coordinate(cell, 0) + x, coordinate(cell, 1) + y, coordinate(cell, 2) + z);
    }
}
