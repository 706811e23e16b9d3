package org.spatialmoments.numerics.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.RadialShape;

/** Chooses where the panels of a radial mesh end. */
final class PanelEdges {
    private PanelEdges() {}

    static double[] choose(
            List<RadialShape> kernels, List<Double> breaks, double fineness, double poleTip, double extent) {
        double[] details = kernels.stream().mapToDouble(RadialShape::detail).toArray();
        double[] cores =
                kernels.stream().mapToDouble(kernel -> kernel.reach(0.1)).toArray();
        double finest =
                Math.min(Arrays.stream(details).min().orElse(extent / 8), breaks.isEmpty() ? extent : breaks.get(0));
        double widest = Arrays.stream(cores).reduce(0, Math::max);
        DoubleUnaryOperator width = distance -> {
            double wanted = Math.max(1.3 * finest, distance * (distance < 4 * widest ? 0.45 : 0.9));
            for (int k = 0; k < cores.length; k++) {
                if (distance < cores[k]) {
                    wanted = Math.min(wanted, Math.max(1.3 * details[k], cores[k] / 16));
                }
            }
            return wanted / fineness;
        };
        var edges = new ArrayList<>(List.of(0.0));
        for (double fixed : fixedEdges(kernels, breaks, finest, poleTip)) {
            if (fixed > edges.get(edges.size() - 1) * (1 + 1e-6) && fixed < extent) {
                fill(edges, fixed, width);
            }
        }
        for (double edge = edges.get(edges.size() - 1); edge < extent; ) {
            edge += width.applyAsDouble(edge);
            edges.add(edge);
        }
        return edges.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The places where the pair density jumps, bends or has a pole. */
    private static SortedSet<Double> fixedEdges(
            List<RadialShape> kernels, List<Double> breaks, double finest, double poleTip) {
        var fixed = new TreeSet<>(breaks);
        var cliffs = new ArrayList<Double>();
        for (RadialShape kernel : kernels) {
            if (kernel.pole() > 0) {
                for (double share = 0.25; share > 1.5 * poleTip; share /= 4) {
                    fixed.add(share * kernel.detail());
                }
                fixed.add(poleTip * kernel.detail());
            }
            fixed.addAll(kernel.edges());
            cliffs.addAll(cliffs(kernel));
        }
        for (double cliff : cliffs) {
            // A narrower kernel smears a cliff into a thin layer, and two cliffs leave a bend at their sum and gap.
            for (double layer = 2 * finest; layer < 0.2 * cliff; layer *= 3) {
                fixed.addAll(List.of(cliff - layer, cliff + layer));
            }
            for (double other : cliffs) {
                fixed.add(cliff + other);
                if (cliff - other > 0.1 * finest) {
                    fixed.add(cliff - other);
                }
            }
        }
        return fixed;
    }

    /** The edges at which a kernel drops by much, as a top-hat does and a Gaussian cut far out doesn't. */
    static List<Double> cliffs(RadialShape kernel) {
        return kernel.edges().stream()
                .filter(edge -> Math.abs(kernel.density(edge * (1 - 1e-6)) - kernel.density(edge * (1 + 1e-6)))
                                * Ball.volume(kernel.dimensions(), edge)
                        > 0.3)
                .toList();
    }

    /** Adds panels of about the wanted width, stretched to end exactly at a given distance. */
    private static void fill(List<Double> edges, double end, DoubleUnaryOperator width) {
        double begin = edges.get(edges.size() - 1);
        var steps = new ArrayList<Double>();
        double edge = begin;
        do {
            edge += width.applyAsDouble(edge);
            steps.add(edge);
        } while (edge + 0.2 * width.applyAsDouble(edge) < end);
        for (double step : steps.subList(0, steps.size() - 1)) {
            edges.add(begin + (step - begin) * (end - begin) / (edge - begin));
        }
        edges.add(end);
    }
}
