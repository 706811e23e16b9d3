package org.spatialmoments.numerics.space;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.spatialmoments.api.Ball;

/**
 * Integrates products of three basis functions over the triangles with sides r, s and t. The side t runs over the angle
 * θ between r and s, and every integral is split where t crosses the edge of a panel.
 */
final class TriangleQuadrature {
    /** The integrals for two panels, indexed by the node of r, of s, and of t from {@code firstNode}. */
    record Measure(int firstNode, int span, double[] values) {}

    private final RadialMesh mesh;
    private final int order;
    private final double extent;
    private final double lastNode;
    private final DoubleUnaryOperator byCosine;
    private final GaussRule sideRule;
    private final GaussRule angleRule;
    // The mean over the angle of each power of t's place in each panel, for one r and s.
    private final double[] powers;
    private int firstPanel;
    private int lastPanel;

    /** @param byCosine a factor on each triangle, as a function of cos θ */
    TriangleQuadrature(RadialMesh mesh, DoubleUnaryOperator byCosine, int angles) {
        this.mesh = mesh;
        this.byCosine = byCosine;
        order = mesh.order();
        extent = mesh.edge(mesh.panels());
        lastNode = mesh.distance(mesh.size() - 1);
        sideRule = GaussRule.of(order + 1);
        angleRule = GaussRule.of(angles);
        powers = new double[mesh.size()];
    }

    Measure measure(int panelR, int panelS) {
        double gap = Math.max(
                0, Math.max(mesh.edge(panelR) - mesh.edge(panelS + 1), mesh.edge(panelS) - mesh.edge(panelR + 1)));
        firstPanel = mesh.panelOf(gap);
        lastPanel = mesh.panelOf(mesh.edge(panelR + 1) + mesh.edge(panelS + 1));
        int span = (lastPanel - firstPanel + 1) * order;
        // The inner integral is the one that is split, so it takes the wider panel.
        boolean swapped = mesh.width(panelS) > mesh.width(panelR);
        int inner = swapped ? panelS : panelR;
        int outer = swapped ? panelR : panelS;
        double[] sums = new double[order * order * span];
        // Where t is far shorter than the panels, its weight crosses their ends in thin layers.
        // On a line, every cut is a bend.
        double thin = mesh.dimensions() == 1 ? Double.POSITIVE_INFINITY : mesh.width(outer) / 2;
        double[] cuts = cuts(outer, thin, mesh.edge(inner), mesh.edge(inner + 1));
        for (int piece = 1; piece < cuts.length; piece++) {
            double length = cuts[piece] - cuts[piece - 1];
            for (int q = 0; q < sideRule.size(); q++) {
                double side = cuts[piece - 1] + sideRule.nodes()[q] * length;
                double[] slice = innerIntegral(inner, side, span);
                double weight = sideRule.weights()[q] * length * Ball.surface(mesh.dimensions(), side);
                for (int b = 0; b < order; b++) {
                    double factor = weight * mesh.basis(b, mesh.local(outer, side));
                    for (int a = 0; a < order; a++) {
                        int at = (swapped ? b * order + a : a * order + b) * span;
                        for (int k = 0; k < span; k++) {
                            sums[at + k] += factor * slice[a * span + k];
                        }
                    }
                }
            }
        }
        return new Measure(firstPanel * order, span, powersToNodes(sums));
    }

    private double[] innerIntegral(int panel, double s, int span) {
        double[] slice = new double[order * span];
        double[] cuts = cuts(panel, Double.POSITIVE_INFINITY, s);
        for (int piece = 1; piece < cuts.length; piece++) {
            double length = cuts[piece] - cuts[piece - 1];
            double middle = cuts[piece - 1] + length / 2;
            int from = Math.max(firstPanel, mesh.panelOf(Math.abs(middle - s)));
            int to = Math.min(lastPanel, mesh.panelOf(middle + s));
            for (int q = 0; q < sideRule.size(); q++) {
                // In the plane the angle has a square root at each cut. Across a short piece the basis is nearly
                // straight, so the nodes can crowd to the ends, which smooths the root away.
                double u = sideRule.nodes()[q];
                boolean crowd = mesh.dimensions() == 2 && length < mesh.width(panel) / 20;
                double r = cuts[piece - 1] + (crowd ? u * u * (3 - 2 * u) : u) * length;
                double weight = sideRule.weights()[q]
                        * (crowd ? 6 * u * (1 - u) : 1)
                        * length
                        * Ball.surface(mesh.dimensions(), r)
                        / angleMeans(r, s, from, to);
                double local = mesh.local(panel, r);
                for (int a = 0; a < order; a++) {
                    double factor = weight * mesh.basis(a, local);
                    int shift = a * span - firstPanel * order;
                    for (int k = from * order; k < (to + 1) * order; k++) {
                        slice[shift + k] += factor * powers[k];
                    }
                }
            }
        }
        return slice;
    }

    /** A panel's ends, and the places in it where t reaches an edge under a limit when another side has one of these lengths. */
    private double[] cuts(int panel, double limit, double... others) {
        double from = mesh.edge(panel);
        double to = mesh.edge(panel + 1);
        double margin = 1e-9 * (to - from);
        double[] cuts = new double[2 + 2 * others.length * (lastPanel - firstPanel + 2)];
        int count = 0;
        cuts[count++] = from;
        cuts[count++] = to;
        for (double other : others) {
            for (int index = firstPanel; index <= lastPanel + 1 && mesh.edge(index) < limit; index++) {
                double sum = mesh.edge(index) + other;
                double difference = Math.abs(mesh.edge(index) - other);
                if (sum > from + margin && sum < to - margin) {
                    cuts[count++] = sum;
                }
                if (index > 0 && difference > from + margin && difference < to - margin) {
                    cuts[count++] = difference;
                }
            }
        }
        Arrays.sort(cuts, 0, count);
        return Arrays.copyOf(cuts, count);
    }

    /** Fills {@link #powers} for some panels, and returns their total weight. */
    private double angleMeans(double r, double s, int from, int to) {
        Arrays.fill(powers, from * order, (to + 1) * order, 0);
        double least = Math.abs(r - s);
        if (mesh.dimensions() == 1) {
            return add(from, least, 1, 1) + add(to, r + s, -1, 1);
        }
        double total = 0;
        double low = 0;
        for (int panel = from; panel <= to; panel++) {
            // With u = tan(θ / 4), both sin(θ / 2) and dθ are rational, and t² = (r − s)² + 4 r s sin²(θ / 2).
            double edge = mesh.edge(panel + 1);
            double sineSquared =
                    panel == to ? 1 : Math.max(0, Math.min(1, (edge - least) * (edge + least) / (4 * r * s)));
            double high = Math.sqrt(sineSquared) / (1 + Math.sqrt(1 - sineSquared));
            for (int q = 0; q < angleRule.size(); q++) {
                double u = low + angleRule.nodes()[q] * (high - low);
                double slope = 1 / (1 + u * u);
                double sine = 2 * u * slope;
                double weight = angleRule.weights()[q] * (high - low) * slope;
                if (mesh.dimensions() == 3) {
                    weight *= sine * (1 - u * u) * slope;
                }
                total += add(panel, Math.sqrt(least * least + 4 * r * s * sine * sine), 1 - 2 * sine * sine, weight);
            }
            low = high;
        }
        return total;
    }

    private double add(int panel, double t, double cosine, double weight) {
        // Beyond the mesh a field keeps the value of its last node.
        double local = mesh.local(panel, t > extent ? lastNode : t);
        double power = weight * byCosine.applyAsDouble(cosine);
        for (int m = panel * order; m < (panel + 1) * order; m++) {
            powers[m] += power;
            power *= local;
        }
        return weight;
    }

    private double[] powersToNodes(double[] sums) {
        double[] values = new double[sums.length];
        for (int at = 0; at < sums.length; at += order) {
            for (int node = 0; node < order; node++) {
                for (int m = 0; m < order; m++) {
                    values[at + node] += mesh.monomial(node, m) * sums[at + m];
                }
            }
        }
        return values;
    }
}
