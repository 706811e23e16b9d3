package org.spatialmoments.simulation.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;

/** One function of displacement that lies above the rates of many pairs of species, each over a scale of its own. */
public final class Envelope {
    private final int dimensions;
    private final List<Map<Shape, Double>> terms;
    private final List<Shape> kernels;

    /** The sum of some terms, each of which is the greatest of some weighted kernels. */
    public Envelope(List<Map<Shape, Double>> terms) {
        this.terms = terms;
        kernels = terms.stream()
                .flatMap(term -> term.keySet().stream())
                .distinct()
                .toList();
        dimensions = kernels.get(0).dimensions();
    }

    int dimensions() {
        return dimensions;
    }

    public boolean isIsotropic() {
        return kernels.stream().allMatch(RadialShape.class::isInstance);
    }

    /** A distance beyond which no kernel has more than a share of its weight. */
    double reach(double tail) {
        return kernels.stream().mapToDouble(kernel -> kernel.reach(tail)).max().orElseThrow();
    }

    /** The finest detail of any kernel. */
    public double detail() {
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
    public double boundBeyond(double range) {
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
