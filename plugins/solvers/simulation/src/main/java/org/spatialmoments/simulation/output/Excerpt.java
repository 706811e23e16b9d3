package org.spatialmoments.simulation.output;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Window;

/** The part of a window that is drawn: a copy of it, shrunk towards its lower corner. */
final class Excerpt {
    private static final int SAMPLED_ONE_IN = 16;

    private Excerpt() {}

    /** The excerpt whose first side has some length. */
    static Window of(Window window, double side) {
        double[] lower = new double[window.dimensions()];
        double[] upper = lower.clone();
        Arrays.setAll(lower, window::lower);
        Arrays.setAll(upper, axis -> lower[axis] + side * (window.length(axis) / window.length(0)));
        return Window.box(lower, upper);
    }

    /** The one that holds about so many points, however they are spread. */
    static Window holding(int points, PointPattern pattern) {
        Window window = pattern.window();
        if (pattern.count() <= points) {
            return window;
        }
        var shares = DoubleStream.builder();
        for (double[] coordinates : pattern.coordinates()) {
            for (int at = 0; at < coordinates.length; at += SAMPLED_ONE_IN * window.dimensions()) {
                double share = 0;
                for (int axis = 0; axis < window.dimensions(); axis++) {
                    share = Math.max(share, (coordinates[at + axis] - window.lower(axis)) / window.length(axis));
                }
                shares.add(share);
            }
        }
        double[] rising = shares.build().sorted().toArray();
        return of(window, window.length(0) * rising[(int) ((double) points / pattern.count() * rising.length)]);
    }

    /** An even share of a pattern, of at most so many points. Where places differ, no corner could stand for the whole. */
    static PointPattern thinned(PointPattern pattern, int points) {
        int dimensions = pattern.window().dimensions();
        int stride = dimensions
                * (1
                        + (pattern.count() - 1)
                                / Math.max(1, points - pattern.species().size()));
        return new PointPattern(
                pattern.window(),
                pattern.species(),
                pattern.coordinates().stream()
                        .map(all -> IntStream.range(0, all.length)
                                .filter(at -> at % stride < dimensions)
                                .mapToDouble(at -> all[at])
                                .toArray())
                        .toList());
    }
}
