package org.spatialmoments.patterns;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Window;

/** What a pattern is tested against, and how to draw such patterns. */
enum NullModel {
    /** Every point is placed at random. */
    RANDOM("complete spatial randomness"),
    /** One species moves as a whole, with the window's opposite edges joined, so that each keeps its own clusters (Lotwick and Silverman 1982). */
    SHIFT("independence, by toroidal shifts"),
    /** The places stay, and the species are dealt out again. */
    LABELS("random labelling");

    private final String description;

    NullModel(String description) {
        this.description = description;
    }

    /** The model that applies to a couple: a shift says nothing within a species, nor labels about all the points together. */
    NullModel of(Couple couple, PointPattern pattern) {
        boolean whole = couple.points() == pattern.count();
        // An outline has no opposite edges, and a shift would move a species off its habitat.
        if (this == SHIFT && !couple.within() && !pattern.needs().isEmpty()) {
            return couple.trend().isPresent() ? RANDOM : LABELS;
        }
        return couple.within() && (this == SHIFT || whole) ? RANDOM : this;
    }

    Couple draw(Couple couple, PointPattern pattern, RandomGenerator random) {
        Window window = couple.window();
        if (this == SHIFT) {
            return couple.with(couple.from(), shifted(couple.to(), window.joined(), random));
        }
        if (this == RANDOM && couple.trend().isPresent()) {
            double[] from = couple.trend().get().fit(couple.from()).scatter(random);
            return couple.with(
                    from,
                    couple.within()
                            ? from
                            : couple.trend().get().fit(couple.to()).scatter(random));
        }
        int first = couple.from().length;
        int length = couple.points() * window.dimensions();
        double[] all = this == RANDOM ? window.scatter(couple.points(), random) : shuffled(pattern, random);
        double[] from = Arrays.copyOf(all, first);
        return couple.with(from, couple.within() ? from : Arrays.copyOfRange(all, first, length));
    }

    private static double[] shifted(double[] points, Window torus, RandomGenerator random) {
        double[] to = torus.scatter(1, random);
        double[] moved = new double[points.length];
        Arrays.setAll(moved, at -> points[at] + to[at % to.length] - torus.lower(at % to.length));
        for (int at = 0; at < moved.length; at += to.length) {
            torus.arrive(moved, at);
        }
        return moved;
    }

    private static double[] shuffled(PointPattern pattern, RandomGenerator random) {
        int dimensions = pattern.window().dimensions();
        double[] all =
                pattern.coordinates().stream().flatMapToDouble(Arrays::stream).toArray();
        double[] shuffled = new double[all.length];
        for (int left = pattern.count(); left > 0; left--) {
            int drawn = random.nextInt(left) * dimensions;
            System.arraycopy(all, drawn, shuffled, all.length - left * dimensions, dimensions);
            System.arraycopy(all, (left - 1) * dimensions, all, drawn, dimensions);
        }
        return shuffled;
    }

    String description(Couple couple) {
        return this == RANDOM && couple.trend().isPresent() ? "random points with the fitted intensity" : description;
    }

    String description() {
        return description;
    }
}
