package org.spatialmoments.numerics.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;

/** Places in a region whose intensity is a field. They are drawn from its bounds on {@link Tiles}, and thinned (Lewis and Shedler 1979). */
public final class Scatter {
    private final Window region;
    private final Surface field;
    private final Tiles tiles;
    private final double[] bounds;
    private final double[] cumulative;

    /** For the field between two times. */
    public Scatter(Window region, Surface field, double from, double to) {
        this.region = region;
        this.field = field;
        tiles = new Tiles(region, List.of(field));
        bounds = tiles.bounds(field, from, to);
        cumulative = bounds.clone();
        for (int tile = 1; tile < cumulative.length; tile++) {
            cumulative[tile] += cumulative[tile - 1];
        }
    }

    /** The integral of the bounds, which is so many proposals for a unit of intensity. */
    public double proposals() {
        return cumulative[cumulative.length - 1] * tiles.box(0).volume();
    }

    /** The greatest of the bounds. */
    public double bound() {
        return Arrays.stream(bounds).max().orElseThrow();
    }

    /** Proposes a place, and returns whether it is kept. */
    public boolean propose(double[] place, double time, RandomGenerator random) {
        int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
        int tile = found >= 0 ? found : -found - 1;
        System.arraycopy(tiles.box(tile).scatter(1, random), 0, place, 0, place.length);
        return region.contains(place, 0)
                && random.nextDouble() * bounds[tile] < Tiles.checked(field, place, time, bounds[tile]);
    }
}
