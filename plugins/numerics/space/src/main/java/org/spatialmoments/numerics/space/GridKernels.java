package org.spatialmoments.numerics.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;

/** Puts kernels and other functions on a grid by integrating them over its cells. */
final class GridKernels {
    /** The share of a kernel's weight that is cut off. */
    static final double TAIL = 1e-6;

    private static final GaussRule RULE = GaussRule.of(3);

    private final Lattice lattice;
    private final int dimensions;
    private final ToDoubleFunction<double[]> function;
    private final List<Double> breaks;
    private final double smoothWidth;

    private GridKernels(Lattice lattice, ToDoubleFunction<double[]> function, List<Double> breaks, double smoothWidth) {
        this.lattice = lattice;
        this.dimensions = lattice.dimensions();
        this.function = function;
        this.breaks = breaks;
        this.smoothWidth = smoothWidth;
    }

    static double[] kernel(Lattice lattice, Shape shape) {
        var breaks = new ArrayList<Double>();
        if (shape instanceof RadialShape radial) {
            breaks.addAll(radial.edges());
            if (radial.pole() > 0) {
                breaks.add(0.0);
            }
        }
        double reach = shape.reach(TAIL);
        double wrapped = Math.min(reach, lattice.side() * (lattice.dimensions() == 3 ? 1 : 3));
        double[] values = new GridKernels(lattice, shape::density, breaks, shape.detail()).averages(wrapped);
        double weight = Arrays.stream(values).sum() * lattice.cellVolume();
        // What has wrapped round several times is as good as uniform.
        double spread = wrapped < reach ? Math.max(0, 1 - weight) : 0;
        Arrays.setAll(
                values, cell -> (values[cell] + spread / lattice.cellVolume() / values.length) / (weight + spread));
        if (shape instanceof RadialShape radial && !radial.edges().isEmpty() && 2 * reach < lattice.side()) {
            // Sharpening would put ripples along a cliff, which don't shrink with the cells.
            return withTrueVariance(
                    lattice, PanelEdges.cliffs(radial).isEmpty() ? sharpened(lattice, values) : values, radial);
        }
        return sharpened(lattice, values);
    }

    /** Cells catch an edge unevenly, which upsets the variance. A slight tilt, in proportion to r² less its mean, restores it. */
    private static double[] withTrueVariance(Lattice lattice, double[] values, RadialShape kernel) {
        double[] knots = kernel.knots();
        DoubleUnaryOperator squared = r -> r * r * Ball.surface(lattice.dimensions(), r) * kernel.density(r);
        double wanted = IntStream.range(1, knots.length)
                .mapToDouble(i -> GaussRule.of(8).integrate(squared, knots[i - 1], knots[i]))
                .sum();
        double[] squares = IntStream.range(0, values.length)
                .mapToDouble(cell -> Math.pow(lattice.distance(cell), 2))
                .toArray();
        IntToDoubleFunction moment = power -> IntStream.range(0, values.length)
                        .mapToDouble(cell -> Math.pow(squares[cell], power) * values[cell])
                        .sum()
                * lattice.cellVolume();
        double mean = moment.applyAsDouble(1);
        double tilt = (wanted - mean) / (moment.applyAsDouble(2) - mean * mean);
        double[] tilted = IntStream.range(0, values.length)
                .mapToDouble(cell -> values[cell] * (1 + tilt * (squares[cell] - mean)))
                .toArray();
        return Arrays.stream(tilted).allMatch(value -> value >= 0) ? tilted : values;
    }

    /** The share of each cell that lies within a radius of under half the side. */
    static double[] within(Lattice lattice, double radius) {
        if (2 * radius > lattice.spacing()) {
            return new GridKernels(
                            lattice, point -> length(point) < radius ? 1 : 0, List.of(radius), Double.POSITIVE_INFINITY)
                    .averages(radius);
        }
        double[] shares = new double[lattice.size()];
        shares[0] = Ball.volume(lattice.dimensions(), radius) / lattice.cellVolume();
        return shares;
    }

    private static double length(double[] point) {
        return Math.sqrt(Arrays.stream(point).map(x -> x * x).sum());
    }

    static double[] field(Lattice lattice, DoubleUnaryOperator radial, List<Double> breaks) {
        if (breaks.isEmpty()) {
            return new double[lattice.size()];
        }
        double reach = breaks.get(breaks.size() - 1);
        ToDoubleFunction<double[]> function = point -> {
            double distance = length(point);
            return distance < reach ? radial.applyAsDouble(distance) : 0;
        };
        double[] values = new GridKernels(lattice, function, breaks.subList(0, 1), breaks.get(0))
                .averages(Math.min(reach, lattice.side()));
        // Measured from its least value, the field is positive, and sharpening can't take it lower.
        double least = Arrays.stream(values).min().orElseThrow();
        return Arrays.stream(sharpened(
                        lattice,
                        Arrays.stream(values).map(value -> value - least).toArray()))
                .map(value -> value + least)
                .toArray();
    }

    /**
     * Averaging over a cell of width h adds h²/12 to a kernel's variance. This takes it out again, with fluxes that
     * keep the total weight and are limited so that no cell goes negative.
     */
    private static double[] sharpened(Lattice lattice, double[] averages) {
        double[] values = averages.clone();
        for (int axis = 0; axis < lattice.dimensions(); axis++) {
            for (int cell = 0; cell < values.length; cell++) {
                int next = lattice.moved(cell, axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
                double limit = Math.min(averages[cell], averages[next]) / lattice.dimensions();
                double flux = Math.max(-limit, Math.min(limit, (averages[cell] - averages[next]) / 24));
                values[cell] += flux;
                values[next] -= flux;
            }
        }
        return values;
    }

    private double[] averages(double reach) {
        double[] values = new double[lattice.size()];
        double spacing = lattice.spacing();
        int most = (int) Math.ceil(reach / spacing);
        int[] range = {most, dimensions > 1 ? most : 0, dimensions > 2 ? most : 0};
        for (int z = -range[2]; z <= range[2]; z++) {
            for (int y = -range[1]; y <= range[1]; y++) {
                for (int x = -range[0]; x <= range[0]; x++) {
                    double[] centre = Arrays.copyOf(new double[] {x * spacing, y * spacing, z * spacing}, dimensions);
                    if (nearest(centre, spacing) <= reach) {
                        values[lattice.cell(x, y, z)] += average(centre, spacing, 0);
                    }
                }
            }
        }
        return values;
    }

    private double average(double[] centre, double width, int depth) {
        if (!needsSplitting(centre, width, depth)) {
            return gauss(centre, width, centre.clone(), 0);
        }
        double sum = 0;
        for (int corner = 0; corner < 1 << dimensions; corner++) {
            double[] part = centre.clone();
            for (int axis = 0; axis < dimensions; axis++) {
                part[axis] += ((corner >> axis & 1) == 0 ? -width : width) / 4;
            }
            sum += average(part, width / 2, depth + 1);
        }
        return sum / (1 << dimensions);
    }

    private boolean needsSplitting(double[] centre, double width, int depth) {
        double nearest = nearest(centre, width);
        double farthest = Math.sqrt(Arrays.stream(centre)
                .map(x -> Math.pow(Math.abs(x) + width / 2, 2))
                .sum());
        int edgeDepth = dimensions == 1 ? 12 : 6 - dimensions;
        for (double edge : breaks) {
            if (edge == 0
                    ? nearest < width / 4 && depth < 20
                    : nearest < edge && edge < farthest && depth < edgeDepth) {
                return true;
            }
        }
        return width > Math.max(smoothWidth, nearest / 4) && depth < 20;
    }

    private static double nearest(double[] centre, double width) {
        return Math.sqrt(Arrays.stream(centre)
                .map(x -> Math.pow(Math.max(0, Math.abs(x) - width / 2), 2))
                .sum());
    }

    private double gauss(double[] centre, double width, double[] point, int axis) {
        if (axis == dimensions) {
            return function.applyAsDouble(point);
        }
        double sum = 0;
        for (int q = 0; q < RULE.size(); q++) {
            point[axis] = centre[axis] + (RULE.nodes()[q] - 0.5) * width;
            sum += RULE.weights()[q] * gauss(centre, width, point, axis + 1);
        }
        return sum;
    }
}
