package org.spatialmoments.numerics.place;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;

/**
 * A kernel's weight at each displacement on some {@link Ring}s. A smooth kernel is sampled, which is exact to many digits. Any other
 * is cut into small pieces, each shared between the nearest cells, which leaves an error in the square of their width.
 */
final class KernelTable {
    static final double TAIL = 1e-10;
    private static final int PIECES_PER_CELL = 4;
    private static final double MOST_SAMPLES = 4e6;
    private static final int MOST_DIRECTIONS = 1024;
    private static final int FAR_DIRECTIONS = 64;
    private static final double GOLDEN = 0.6180339887;

    private final List<Ring> rings;
    private final double[] weights;

    private KernelTable(List<Ring> rings) {
        this.rings = rings;
        weights = new double[rings.stream().mapToInt(Ring::length).reduce(1, Math::multiplyExact)];
    }

    /** The weights, with the first ring's displacement running fastest. */
    static double[] of(Shape kernel, List<Ring> rings, boolean isSmooth) {
        var table = new KernelTable(rings);
        // Across an axis on which nothing varies, only the sum counts.
        double[] steps = rings.stream()
                .mapToDouble(ring -> ring.length() > 1 ? ring.width() : kernel.detail())
                .toArray();
        if (kernel instanceof GlobalShape) {
            Arrays.fill(table.weights, 1.0 / table.weights.length);
        } else if (kernel instanceof RadialShape radial && (!isSmooth || samples(kernel, steps) > MOST_SAMPLES)) {
            table.addShells(
                    radial, Math.min(Arrays.stream(steps).min().orElseThrow(), 2 * kernel.detail()) / PIECES_PER_CELL);
        } else {
            Arrays.setAll(
                    steps, axis -> isSmooth ? steps[axis] : Math.min(steps[axis], kernel.detail()) / PIECES_PER_CELL);
            double coarsening = Math.max(1, Math.pow(samples(kernel, steps) / MOST_SAMPLES, 1.0 / steps.length));
            double total = sample(kernel, MathArrays.scale(coarsening, steps), table::add);
            MathArrays.scaleInPlace(1 / total, table.weights);
        }
        return table.weights;
    }

    /** Whether samples that are so far apart, or a little nearer, add up to a kernel's weight within some share. */
    static boolean isSmooth(Shape kernel, double step, double share) {
        return DoubleStream.of(step, 0.7 * step).allMatch(each -> {
            double[] steps =
                    DoubleStream.generate(() -> each).limit(kernel.dimensions()).toArray();
            return samples(kernel, steps) <= MOST_SAMPLES
                    && Math.abs(sample(kernel, steps, (displacement, weight) -> {}) - 1) < share;
        });
    }

    private static double samples(Shape kernel, double[] steps) {
        double reach = kernel.reach(TAIL);
        return Arrays.stream(steps)
                .map(step -> 2 * Math.floor(reach / step) + 1)
                .reduce(1, (first, second) -> first * second);
    }

    /** Passes on the weight at each point of a lattice, and returns their sum. */
    private static double sample(Shape kernel, double[] steps, ObjDoubleConsumer<double[]> sink) {
        double reach = kernel.reach(TAIL);
        int[] halves =
                Arrays.stream(steps).mapToInt(step -> (int) (reach / step)).toArray();
        double volume = Arrays.stream(steps).reduce(1, (first, second) -> first * second);
        double[] displacement = new double[steps.length];
        double total = 0;
        for (int point = 0, count = (int) samples(kernel, steps); point < count; point++) {
            for (int axis = 0, rest = point; axis < steps.length; rest /= 2 * halves[axis] + 1, axis++) {
                displacement[axis] = (rest % (2 * halves[axis] + 1) - halves[axis]) * steps[axis];
            }
            double weight = volume * kernel.density(displacement);
            sink.accept(displacement, weight);
            total += weight;
        }
        return total;
    }

    /** Each shell has its exact weight, whatever poles or edges the kernel has. Beyond the rings' span they grow thicker. */
    private void addShells(RadialShape kernel, double step) {
        double reach = kernel.reach(TAIL);
        double span = rings.stream()
                .filter(ring -> ring.length() > 1)
                .mapToDouble(ring -> ring.length() * ring.width())
                .reduce(0, Math::hypot);
        int dimensions = rings.size();
        double[] direction = new double[dimensions];
        double[] displacement = new double[dimensions];
        for (double inner = 0, within = 0; inner < reach; ) {
            double outer = Math.min(reach, inner + (inner < span ? step : Math.max(step, inner / 50)));
            double radius = (inner + outer) / 2;
            double weight = kernel.weightWithin(outer) - within;
            int count = (int) Math.min(
                    inner < span ? MOST_DIRECTIONS : FAR_DIRECTIONS,
                    Math.ceil(Math.pow(2 * outer / step, dimensions - 1)));
            for (int each = 0; each < count && weight > 0; each++) {
                setDirection(each, count, direction);
                for (int signs = 0; signs < 1 << dimensions; signs++) {
                    for (int axis = 0; axis < dimensions; axis++) {
                        displacement[axis] = ((signs >> axis & 1) == 0 ? radius : -radius) * direction[axis];
                    }
                    add(displacement, weight / count / (1 << dimensions));
                }
            }
            inner = outer;
            within += weight;
        }
    }

    /** One of some even directions in which no coordinate is negative. On a sphere they lie on a spiral. */
    private static void setDirection(int each, int count, double[] direction) {
        double share = (each + 0.5) / count;
        double angle =
                Math.PI / 2 * (direction.length == 1 ? 0 : direction.length == 2 ? share : (each + 0.5) * GOLDEN % 1);
        double across = direction.length == 3 ? Math.sqrt(1 - share * share) : 1;
        System.arraycopy(
                new double[] {across * Math.cos(angle), across * Math.sin(angle), share},
                0,
                direction,
                0,
                direction.length);
    }

    private void add(double[] displacement, double weight) {
        add(displacement, weight, rings.size() - 1, 0);
    }

    private void add(double[] displacement, double weight, int axis, int index) {
        if (axis < 0) {
            weights[index] += weight;
            return;
        }
        Ring ring = rings.get(axis);
        double along = ring.length() > 1 ? displacement[axis] / ring.width() : 0;
        double below = Math.floor(along + 1e-9);
        for (int side = 0; side < 2; side++) {
            double share = side == 0 ? 1 - (along - below) : along - below;
            if (share > 1e-8 && Math.abs(below + side) <= ring.longest()) {
                add(
                        displacement,
                        weight * share,
                        axis - 1,
                        index * ring.length() + Math.floorMod((long) (below + side), ring.length()));
            }
        }
    }
}
