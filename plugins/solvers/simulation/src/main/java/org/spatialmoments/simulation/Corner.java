package org.spatialmoments.simulation;

import java.util.stream.DoubleStream;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Window;

/** The part of a torus in which no coordinate is over some side. */
record Corner(int dimensions, double side) {
    private static final int SAMPLED_ONE_IN = 16;

    static Corner whole(Window torus) {
        return new Corner(torus.dimensions(), torus.length(0));
    }

    /** The corner that holds about so many points, however they are spread. */
    static Corner holding(int points, PointPattern pattern) {
        Corner whole = whole(pattern.window());
        if (pattern.count() <= points) {
            return whole;
        }
        var sample = DoubleStream.builder();
        for (double[] coordinates : pattern.coordinates()) {
            for (int at = 0; at < coordinates.length; at += SAMPLED_ONE_IN * whole.dimensions) {
                sample.add(whole.greatest(coordinates, at));
            }
        }
        double[] sides = sample.build().sorted().toArray();
        return new Corner(whole.dimensions, sides[(int) ((double) points / pattern.count() * sides.length)]);
    }

    private double greatest(double[] coordinates, int at) {
        return Math.max(coordinates[at], Math.max(coordinates[at + dimensions / 2], coordinates[at + dimensions - 1]));
    }

    boolean holds(double[] coordinates, int at) {
        return greatest(coordinates, at) <= side;
    }

    Table frame(Schema of, double time) {
        return Window.torus(dimensions, side).frame(of, time);
    }
}
