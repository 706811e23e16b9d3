package org.spatialmoments.analysis.equilibria;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * An equilibrium, or a guess at one.
 *
 * @param place where it is on the {@link Axis}
 * @param unknowns those of {@link Balance}
 * @param densities those that the method reports, for each resident
 */
record Point(double place, double[] unknowns, double[] densities) {
    /** The guess at a share of the way to another point, or beyond it. Densities are straight near a threshold, where their logarithms aren't. */
    Point towards(Point other, double share) {
        double[] mixed = mixed(unknowns, other.unknowns, share);
        for (int i = 0; i < densities.length; i++) {
            mixed[i] = Math.log(Math.exp(unknowns[i]) * (1 - share) + Math.exp(other.unknowns[i]) * share);
        }
        return new Point(place + share * (other.place - place), mixed, mixed(densities, other.densities, share));
    }

    private static double[] mixed(double[] from, double[] to, double share) {
        double[] mixed = new double[from.length];
        Arrays.setAll(mixed, i -> from[i] + share * (to[i] - from[i]));
        return mixed;
    }

    Point at(double other) {
        return new Point(other, unknowns, densities);
    }

    /** The resident whose density differs by the greatest ratio from that of another point. */
    int mostChanged(Point other) {
        return IntStream.range(0, densities.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(other.unknowns[i] - unknowns[i])))
                .orElseThrow();
    }

    /** The logarithm of that ratio. */
    double change(Point other) {
        int resident = mostChanged(other);
        return Math.abs(other.unknowns[resident] - unknowns[resident]);
    }

    /** What to hold while correcting a guess on the way to another point: whatever changes most. */
    int heldTowards(Point other) {
        return change(other) > 4 * Math.abs(other.place - place) ? mostChanged(other) : Newton.PLACE;
    }
}
