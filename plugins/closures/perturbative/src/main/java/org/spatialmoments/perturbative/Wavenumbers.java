package org.spatialmoments.perturbative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.BesselJ;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.space.GaussRule;

/**
 * A quadrature over wavenumbers, ∫ dk / (2π)^d. With a top-hat kernel the integrals converge only as 1 / k_max, so the weights
 * fade out smoothly and include Richardson's extrapolation: twice the integral to k_max, less that to k_max / 2.
 */
final class Wavenumbers {
    private static final int TABLE_STEPS = 1500;
    private static final double MOST_RADIANS = 1000;

    private final int dimensions;
    private final double greatest;
    private final double[] nodes;
    private final double[] weights;
    private final double[] spacings;
    private final int angles;

    Wavenumbers(Problem problem, int level) {
        dimensions = problem.dimensions();
        DoubleSummaryStatistics ranges = Reactions.influences(problem).stream()
                .mapToDouble(trigger -> 1.4 * trigger.kernel().reach(0.5))
                .summaryStatistics();
        double widest = Reactions.kernels(problem).stream()
                .mapToDouble(kernel -> kernel.reach(0.1))
                .max()
                .orElse(1);
        greatest = (24 + 12.0 * Math.min(level, 4)) / (ranges.getCount() > 0 ? ranges.getMin() : widest);
        double step = 2.5 / (ranges.getCount() > 0 ? Math.min(ranges.getMax(), 3 * ranges.getMin()) : widest);
        var edges = new ArrayList<>(List.of(0.0));
        for (double edge = 0.5 / widest / (1 + level); edge < greatest + step; edge += Math.min(step, edge)) {
            edges.add(edge);
        }
        GaussRule rule = GaussRule.of(4);
        nodes = new double[(edges.size() - 1) * rule.size()];
        weights = new double[nodes.length];
        spacings = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            spacings[i] = edges.get(i / rule.size() + 1) - edges.get(i / rule.size());
            double k = edges.get(i / rule.size()) + spacings[i] * rule.nodes()[i % rule.size()];
            nodes[i] = Math.min(k, greatest);
            weights[i] = rule.weights()[i % rule.size()]
                    * spacings[i]
                    * Ball.surface(dimensions, k)
                    / Math.pow(2 * Math.PI, dimensions)
                    * (2 * fade(k / greatest) - fade(2 * k / greatest));
        }
        angles = dimensions == 1 ? 2 : 12 + 4 * Math.min(level, 4);
    }

    /** 1 up to a half, and 0 from 1 on. */
    private static double fade(double x) {
        return x <= 0.5 ? 1 : x >= 1 ? 0 : Math.pow(Math.sin(Math.PI * x), 2);
    }

    int size() {
        return nodes.length;
    }

    double node(int index) {
        return nodes[index];
    }

    double weight(int index) {
        return weights[index];
    }

    int angles() {
        return angles;
    }

    /** The cosine of an angle between two wavevectors. */
    double cosine(int angle) {
        return dimensions == 2
                ? Math.cos(Math.PI * (angle + 0.5) / angles)
                : dimensions == 1 ? 2 * angle - 1 : 2 * GaussRule.of(angles).nodes()[angle] - 1;
    }

    /** That angle's share of all directions. */
    double share(int angle) {
        return dimensions == 3 ? GaussRule.of(angles).weights()[angle] : 1.0 / angles;
    }

    /** The length of a table of a function of k, which runs evenly in √k to twice the greatest wavenumber. */
    int tableLength() {
        return TABLE_STEPS + 2;
    }

    /** The place of a wavenumber in such a table. */
    double place(double k) {
        return TABLE_STEPS * Math.sqrt(k / (2 * greatest));
    }

    /** A kernel's transform as such a table; all 0 if there is no kernel. */
    double[] transform(Optional<RadialShape> kernel) {
        double[] table = new double[tableLength()];
        kernel.ifPresent(shape -> {
            double[] knots = shape.knots();
            double reach = shape.reach(1e-8);
            Arrays.setAll(
                    table, i -> transform(shape, knots, reach, 2 * greatest * Math.pow((double) i / TABLE_STEPS, 2)));
        });
        return table;
    }

    /** A tail that is very many waves long cancels itself, and is faded out. */
    private double transform(RadialShape kernel, double[] knots, double reach, double k) {
        GaussRule rule = GaussRule.of(7);
        double end = Math.min(reach, MOST_RADIANS / k);
        double sum = 0;
        for (int i = 1; i < knots.length && knots[i - 1] < end; i++) {
            double length = Math.min(end, knots[i]) - knots[i - 1];
            int pieces = 1 + (int) (k * length / 6);
            for (int piece = 0; piece < pieces; piece++) {
                sum += rule.integrate(
                        r -> kernel.density(r) * Ball.surface(dimensions, r) * wave(k * r) * fade(k * r / MOST_RADIANS),
                        knots[i - 1] + length * piece / pieces,
                        knots[i - 1] + length * (piece + 1) / pieces);
            }
        }
        return sum;
    }

    /** The inverse transform of values at the nodes. A node fades out where its panel can't resolve the wave. */
    double inverse(double[] values, int offset, double distance) {
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += weights[i] * values[offset + i] * wave(nodes[i] * distance) * fade(distance * spacings[i] / 12);
        }
        return sum;
    }

    /** The mean of a plane wave over all directions: cos, J0 or sinc. */
    private double wave(double x) {
        if (dimensions == 1) {
            return Math.cos(x);
        }
        if (x < 1e-3) {
            return 1 - x * x / (2 * dimensions);
        }
        if (dimensions == 3) {
            return Math.sin(x) / x;
        }
        if (x < 15) {
            return BesselJ.value(0, x);
        }
        // Hankel's expansion (Abramowitz and Stegun 9.2.5), here good to 1e-7.
        double y = 1 / (x * x);
        double even = 1 + y * (-9.0 / 128 + y * 3675.0 / 32768);
        double odd = (-1.0 / 8 + y * 75.0 / 1024) / x;
        return Math.sqrt(2 / (Math.PI * x)) * (even * Math.cos(x - Math.PI / 4) - odd * Math.sin(x - Math.PI / 4));
    }
}
