package org.spatialmoments.api;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Individuals of some species in a window. Its arrays must not be changed.
 *
 * @param coordinates for each species, the coordinates of its points one after another: x, y, x, y, …
 */
public record PointPattern(Window window, List<Species> species, List<double[]> coordinates) {
    public int count(int speciesIndex) {
        return coordinates.get(speciesIndex).length / window.dimensions();
    }

    /** The number of points of all species. */
    public int count() {
        return IntStream.range(0, species.size()).map(this::count).sum();
    }

    public double density(int speciesIndex) {
        return count(speciesIndex) / window.volume();
    }
}
