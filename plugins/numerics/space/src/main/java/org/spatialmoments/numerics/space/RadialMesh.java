package org.spatialmoments.numerics.space;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.spatialmoments.api.Ball;

/** Panels of distance, each with a Lagrange basis on its Gauss nodes. */
final class RadialMesh {
    private final int dimensions;
    private final double[] edges;
    private final int order;
    private final double[] distances;
    private final double[] volumes;
    // monomials[a][m] is the coefficient of x^m in basis function a, with x from -1 to 1 across a panel.
    private final double[][] monomials;

    RadialMesh(int dimensions, double[] edges, int order) {
        this.dimensions = dimensions;
        this.edges = edges;
        this.order = order;
        GaussRule rule = GaussRule.of(order);
        distances = new double[panels() * order];
        volumes = new double[distances.length];
        for (int node = 0; node < distances.length; node++) {
            distances[node] = edges[node / order] + rule.nodes()[node % order] * width(node / order);
            volumes[node] =
                    rule.weights()[node % order] * width(node / order) * Ball.surface(dimensions, distances[node]);
        }
        monomials = new double[order][order];
        for (int a = 0; a < order; a++) {
            double[] product = monomials[a];
            product[0] = 1;
            for (int b = 0; b < order; b++) {
                if (b != a) {
                    double root = 2 * rule.nodes()[b] - 1;
                    double gap = 2 * rule.nodes()[a] - 1 - root;
                    for (int m = order - 1; m >= 0; m--) {
                        product[m] = ((m > 0 ? product[m - 1] : 0) - root * product[m]) / gap;
                    }
                }
            }
        }
    }

    int dimensions() {
        return dimensions;
    }

    int order() {
        return order;
    }

    int size() {
        return distances.length;
    }

    int panels() {
        return edges.length - 1;
    }

    double edge(int index) {
        return edges[index];
    }

    double width(int panel) {
        return edges[panel + 1] - edges[panel];
    }

    double distance(int node) {
        return distances[node];
    }

    /** The quadrature weight of a node: the volume of the shell that it stands for. */
    double volume(int node) {
        return volumes[node];
    }

    double monomial(int basis, int power) {
        return monomials[basis][power];
    }

    /** The panel that holds a distance; the last for any beyond the mesh. */
    int panelOf(double distance) {
        int found = Arrays.binarySearch(edges, distance);
        return Math.max(0, Math.min(found >= 0 ? found - 1 : -found - 2, panels() - 1));
    }

    int panelsWithin(double reach) {
        return reach > 0 ? panelOf(reach * (1 - 1e-6)) + 1 : 0;
    }

    /** The place of a distance within a panel, from -1 to 1. */
    double local(int panel, double distance) {
        return 2 * (distance - edges[panel]) / width(panel) - 1;
    }

    double basis(int index, double local) {
        double[] coefficients = monomials[index];
        double value = 0;
        for (int m = order - 1; m >= 0; m--) {
            value = value * local + coefficients[m];
        }
        return value;
    }

    double interpolate(double[] field, double distance) {
        if (distance > edges[panels()]) {
            return field[size() - 1];
        }
        int panel = panelOf(distance);
        double local = local(panel, distance);
        double value = 0;
        for (int a = 0; a < order; a++) {
            value += field[panel * order + a] * basis(a, local);
        }
        return value;
    }

    /** The field with the same moments in each panel as a function that is smooth between knots, and 0 outside them. */
    double[] project(DoubleUnaryOperator function, double[] knots) {
        double[] field = new double[size()];
        GaussRule rule = GaussRule.of(8);
        for (int k = 1; k < knots.length; k++) {
            for (int panel = panelOf(knots[k - 1]); panel <= panelOf(knots[k]); panel++) {
                double from = Math.max(knots[k - 1], edges[panel]);
                double length = Math.min(knots[k], edges[panel + 1]) - from;
                for (int q = 0; q < rule.size() && length > 0; q++) {
                    double distance = from + rule.nodes()[q] * length;
                    double weight = rule.weights()[q]
                            * length
                            * Ball.surface(dimensions, distance)
                            * function.applyAsDouble(distance);
                    double local = local(panel, distance);
                    for (int a = 0; a < order; a++) {
                        field[panel * order + a] += weight * basis(a, local) / volumes[panel * order + a];
                    }
                }
            }
        }
        return field;
    }

    /** Where a projection has gone negative, replaces it with samples of the function that keep the panel's weight. */
    void keepPositive(double[] field, int panel, DoubleUnaryOperator function) {
        double weight = 0;
        double sampled = 0;
        boolean negative = false;
        for (int node = panel * order; node < (panel + 1) * order; node++) {
            negative |= field[node] < 0;
            weight += volumes[node] * field[node];
            sampled += volumes[node] * function.applyAsDouble(distances[node]);
        }
        for (int node = panel * order; node < (panel + 1) * order && negative; node++) {
            field[node] =
                    sampled > 0 ? function.applyAsDouble(distances[node]) * weight / sampled : Math.max(0, field[node]);
        }
    }
}
