package org.spatialmoments.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;

/** One function of displacement that lies above the rates of many pairs of species, each over a scale of its own. */
final class Envelope {
    private final int dimensions;
    // For the first reaction of each pair, for the second, and so on: the greatest weight of each kernel.
    private final List<Map<Shape, Double>> terms = new ArrayList<>();
    private final List<Shape> kernels;

    Envelope(List<PairReactions> pairs, ToDoubleFunction<PairReactions> scales) {
        for (PairReactions pair : pairs) {
            for (int i = 0; i < pair.rates().length; i++) {
                if (i == terms.size()) {
                    terms.add(new LinkedHashMap<>());
                }
                terms.get(i).merge(pair.kernels()[i], pair.rates()[i] / scales.applyAsDouble(pair), Math::max);
            }
        }
        kernels = terms.stream()
                .flatMap(term -> term.keySet().stream())
                .distinct()
                .toList();
        dimensions = kernels.get(0).dimensions();
    }

    int dimensions() {
        return dimensions;
    }

    boolean isIsotropic() {
        return kernels.stream().allMatch(RadialShape.class::isInstance);
    }

    /** A distance beyond which no kernel has more than a share of its weight. */
    double reach(double tail) {
        return kernels.stream().mapToDouble(kernel -> kernel.reach(tail)).max().orElseThrow();
    }

    /** The finest detail of any kernel. */
    double detail() {
        return kernels.stream().mapToDouble(Shape::detail).min().orElseThrow();
    }

    /** A bound within a box. */
    double bound(double[] lower, double[] upper) {
        double sum = 0;
        for (Map<Shape, Double> term : terms) {
            double greatest = 0;
            for (Map.Entry<Shape, Double> kernel : term.entrySet()) {
                greatest =
                        Math.max(greatest, kernel.getValue() * kernel.getKey().bound(lower, upper));
            }
            sum += greatest;
        }
        return sum;
    }

    /** A bound outside the cube of this half-width. */
    double boundBeyond(double range) {
        double bound = 0;
        for (int face = 0; face < 2 * dimensions; face++) {
            double[] lower = new double[dimensions];
            double[] upper = new double[dimensions];
            Arrays.fill(lower, -1e100);
            Arrays.fill(upper, 1e100);
            if (face % 2 == 0) {
                lower[face / 2] = range;
            } else {
                upper[face / 2] = -range;
            }
            bound = Math.max(bound, bound(lower, upper));
        }
        return bound;
    }
}
