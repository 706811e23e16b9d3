package org.spatialmoments.simulation.crowding;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Window;

/**
 * A radial kernel summed over all periodic images, from a table, so that a neighbour on a small torus costs one lookup and not a value for
 * each image. The table covers half of each side, and is interpolated by cubics. It is used only if it is right to a millionth, of its
 * value or of its mean, in the middle of every cell. A kernel with a cusp or a pole keeps its nearest image out of the table.
 */
final class WrappedKernel {
    private static final double TOLERANCE = 1e-6;
    private static final int FIRST_STEPS = 8;
    private static final double MOST_POINTS = 1 << 21;
    private static final double MOST_VALUES = 1e8;

    private final RadialShape kernel;
    private final Window torus;
    private final double reach;
    private final boolean holdsNearest;
    private final int dimensions;
    private final double[] sides;
    private final double[] stepsPerLength;
    // Points lie at −1, 0, 1, … steps + 2 along each axis, with x running fastest.
    private final int across;
    private final double[] table;

    private WrappedKernel(RadialShape kernel, Window torus, int steps, boolean holdsNearest) {
        this.kernel = kernel;
        this.torus = torus;
        this.holdsNearest = holdsNearest;
        reach = kernel.reach(Stencil.TAIL);
        dimensions = torus.dimensions();
        sides = IntStream.range(0, dimensions).mapToDouble(torus::length).toArray();
        stepsPerLength = Arrays.stream(sides).map(side -> 2 * steps / side).toArray();
        across = steps + 4;
        table = new double[(int) Math.pow(across, dimensions)];
        Arrays.setAll(table, point -> overImages(place(point, across, -1), 0, 0, !holdsNearest));
    }

    /** None if no table of a fair size is right, as for a kernel with an edge. */
    static Optional<WrappedKernel> of(RadialShape kernel, Window torus) {
        boolean holdsNearest = kernel.pole() == 0
                && Math.abs(kernel.slope(1e-4 * kernel.detail())) * kernel.detail() < 1e-2 * kernel.density(0);
        double images = IntStream.range(0, torus.dimensions())
                .mapToDouble(axis -> 2 * Math.ceil(kernel.reach(Stencil.TAIL) / torus.length(axis)) + 1)
                .reduce(1, (first, second) -> first * second);
        int steps = FIRST_STEPS;
        double foreseen = Double.POSITIVE_INFINITY;
        while (kernel.edges().isEmpty()
                && Math.pow(steps + 4, torus.dimensions()) <= Math.min(MOST_POINTS, MOST_VALUES / images)) {
            var wrapped = new WrappedKernel(kernel, torus, steps, holdsNearest);
            double excess = wrapped.error(steps) / TOLERANCE;
            if (excess <= 1) {
                return Optional.of(wrapped);
            }
            // A smooth kernel's error falls as the fourth power of the step. One that falls much more slowly has a
            // corner.
            if (foreseen < excess / 4) {
                break;
            }
            int last = steps;
            steps = (int) Math.min(MOST_POINTS, steps * Math.max(1.25, 1.05 * Math.pow(excess, 0.25)));
            foreseen = last > FIRST_STEPS ? excess * Math.pow((double) last / steps, 4) : foreseen;
        }
        return Optional.empty();
    }

    private double[] place(int point, int along, double first) {
        double[] place = new double[dimensions];
        for (int axis = 0, rest = point; axis < dimensions; axis++, rest /= along) {
            place[axis] = (rest % along + first) / stepsPerLength[axis];
        }
        return place;
    }

    /** The sum over the images along this axis and later ones, less the nearest if that is left out. */
    private double overImages(double[] displacement, int axis, double squared, boolean isLeftOut) {
        if (axis == dimensions) {
            return isLeftOut ? 0 : kernel.density(Math.sqrt(squared));
        }
        double sum = 0;
        for (int turns = (int) -Math.ceil(reach / sides[axis] + 1); turns <= reach / sides[axis] + 1; turns++) {
            double gap = displacement[axis] + turns * sides[axis];
            if (squared + gap * gap <= reach * reach) {
                sum += overImages(displacement, axis + 1, squared + gap * gap, isLeftOut && turns == 0);
            }
        }
        return sum;
    }

    private double error(int steps) {
        double worst = 0;
        for (int cell = 0; cell < Math.pow(steps, dimensions); cell++) {
            double[] middle = place(cell, steps, 0.5);
            double exact = overImages(middle, 0, 0, false);
            worst = Math.max(worst, Math.abs(density(middle) - exact) / Math.max(exact, 1 / torus.volume()));
        }
        return worst;
    }

    /** For a displacement of at most a side along each axis. */
    double density(double[] displacement) {
        double x = nearest(0, displacement);
        double y = dimensions > 1 ? nearest(1, displacement) : 0;
        double z = dimensions > 2 ? nearest(2, displacement) : 0;
        double u = x * stepsPerLength[0];
        double value;
        if (dimensions == 1) {
            value = onLine(0, u);
        } else if (dimensions == 2) {
            value = onPlane(0, u, y * stepsPerLength[1]);
        } else {
            double v = y * stepsPerLength[1];
            double w = z * stepsPerLength[2];
            int plane = across * across;
            int at = plane * (int) w;
            value = cubic(
                    w - (int) w,
                    onPlane(at, u, v),
                    onPlane(at + plane, u, v),
                    onPlane(at + 2 * plane, u, v),
                    onPlane(at + 3 * plane, u, v));
        }
        return Math.abs(value) + (holdsNearest ? 0 : kernel.density(Math.sqrt(x * x + y * y + z * z)));
    }

    private double nearest(int axis, double[] displacement) {
        double half = sides[axis] / 2;
        double length = Math.abs(displacement[axis]);
        // Without a branch; and a short length keeps all its digits, which a pole needs.
        return length - ((length - half) + Math.abs(length - half));
    }

    private double onPlane(int start, double u, double v) {
        int at = start + across * (int) v;
        return cubic(
                v - (int) v,
                onLine(at, u),
                onLine(at + across, u),
                onLine(at + 2 * across, u),
                onLine(at + 3 * across, u));
    }

    private double onLine(int start, double u) {
        int at = start + (int) u;
        return cubic(u - (int) u, table[at], table[at + 1], table[at + 2], table[at + 3]);
    }

    /** Lagrange's, through values at −1, 0, 1 and 2. */
    private static double cubic(double t, double before, double from, double to, double after) {
        double inner = t * (t - 1) * (1.0 / 6);
        double outer = (t + 1) * (t - 2) * 0.5;
        return inner * (2 - t) * before + outer * (t - 1) * from - outer * t * to + inner * (t + 1) * after;
    }
}
