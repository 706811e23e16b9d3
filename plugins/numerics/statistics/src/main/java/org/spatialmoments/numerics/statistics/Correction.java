package org.spatialmoments.numerics.statistics;

import java.util.Arrays;
import java.util.Locale;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Window;

/** How a pair is weighted to make up for the pairs that a window's edge hides. */
public enum Correction {
    /** Opposite edges are joined, and no pair is hidden. */
    PERIODIC,
    /** The window's volume over its overlap with itself shifted by the pair (Ohser and Stoyan). */
    TRANSLATION,
    /** One over the share of the circle through the second point, round the first, that lies inside (Ripley). */
    ISOTROPIC;

    /** The choice of a correction. */
    public static final Parameter<String> PARAMETER = Parameter.choice(
                    "correction",
                    "edge correction for a mapped pattern; a simulated one has translation, which on a torus changes nothing",
                    "translation",
                    "translate",
                    "isotropic",
                    "periodic")
            .orElse("translation");

    // As in spatstat, so that one pair across the whole window can't swamp the rest.
    private static final double GREATEST_WEIGHT = 100;

    /** Receives ordered pairs. */
    @FunctionalInterface
    public interface Sink {
        void pair(double distance, double weight);
    }

    /** The name of the chosen one. Users of spatstat write translate. */
    public static String named(Arguments given) {
        return given.get(PARAMETER).replace("translate", "translation");
    }

    /** The correction that the user chose, where the window has edges to correct for. */
    public static Correction chosen(Arguments given, Window window) {
        Correction chosen = window.periodic() ? PERIODIC : valueOf(named(given).toUpperCase(Locale.ROOT));
        if (chosen == ISOTROPIC && window.dimensions() != 2) {
            throw new Refusal(PARAMETER.name(), "isotropic is for two dimensions. Choose translation or periodic");
        }
        if (chosen == PERIODIC && window.outline().isPresent()) {
            throw new Refusal(
                    PARAMETER.name(), "an outline has no opposite edges to join. Choose translation or isotropic");
        }
        return chosen;
    }

    /**
     * Passes on the ordered pairs within reach, and stores none. Two that are each other's reverse may come as one.
     * If the two arrays are one and the same, no point pairs with itself.
     */
    public void walk(Window window, double[] from, double[] to, double reach, Sink sink) {
        walk(window, Weighted.once(from), Weighted.once(to), reach, sink);
    }

    /** The same, where a pair also has the product of its points' weights. */
    public void walk(Window window, Weighted first, Weighted second, double reach, Sink sink) {
        double[] from = first.coordinates();
        double[] to = second.coordinates();
        var circles = new CircleShares(window);
        boolean isWeighted = first.weights().length > 0;
        Window joined = this == PERIODIC ? window.joined() : window;
        var neighbours = new Neighbours(joined, to, reach);
        boolean same = from == to;
        int dimensions = window.dimensions();
        double volume = window.volume();
        double[] shift = new double[dimensions];
        boolean symmetric = same && this != ISOTROPIC;
        for (int point : (same ? neighbours : new Neighbours(joined, from, reach)).inOrder()) {
            double clear = this == ISOTROPIC ? circles.centreOn(from, 2 * point, reach) : 0;
            for (int hit = (symmetric ? neighbours.ahead(from, point) : neighbours.around(from, point)) - 1;
                    hit >= 0;
                    hit--) {
                double distance = Math.sqrt(neighbours.squaredDistance(hit));

                double weight = 1;
                if (this == TRANSLATION) {
                    for (int axis = 0; axis < dimensions; axis++) {
                        shift[axis] = neighbours.displacement(hit, axis);
                    }
                    weight = volume / window.overlap(shift);
                } else if (this == ISOTROPIC && distance > clear) {
                    weight = 1 / circles.inside(distance);
                }
                if (symmetric || !same || neighbours.point(hit) != point) {
                    sink.pair(
                            distance,
                            (symmetric ? 2 : 1)
                                    * capped(weight)
                                    * (isWeighted ? first.weight(point) * second.weight(neighbours.point(hit)) : 1));
                }
            }
        }
    }

    private static double capped(double weight) {
        return weight > 0 && weight < GREATEST_WEIGHT ? weight : GREATEST_WEIGHT;
    }

    /** For each of some rising distances, the weight of the ordered pairs that are no farther apart. */
    public double[] pairsWithin(Window window, double[] from, double[] to, double[] distances) {
        return pairsWithin(window, Weighted.once(from), Weighted.once(to), distances);
    }

    public double[] pairsWithin(Window window, Weighted from, Weighted to, double[] distances) {
        double[] bounds = Arrays.stream(distances)
                .map(distance -> distance + roundingError(window, distance))
                .toArray();
        var bins = new Bins(bounds);
        double[] sums = new double[distances.length + 1];
        double reach = bounds[bounds.length - 1];
        walk(window, from, to, reach, (distance, weight) -> sums[bins.firstAtLeast(distance)] += weight);
        for (int i = 1; i < distances.length; i++) {
            sums[i] += sums[i - 1];
        }
        return Arrays.copyOf(sums, distances.length);
    }

    /** How far rounding can take a pair from its true distance, if the coordinates were written with 15 digits. */
    private static double roundingError(Window window, double distance) {
        double largest = distance;
        for (int axis = 0; axis < window.dimensions(); axis++) {
            largest = Math.max(largest, Math.max(Math.abs(window.lower(axis)), Math.abs(window.upper(axis))));
        }
        return 1.5e-14 * largest;
    }
}
