package org.spatialmoments.numerics.space;

import java.util.ArrayList;
import java.util.Arrays;

/**
 * The weights of all triangles on a radial mesh that have one side within the kernels' reach. For any function f of the
 * three sides, ∫ f(|ξ|, |ξ'|, |ξ' − ξ|) dξ' at node i is the sum over j and k of weight(i, j, k) · f(i, j, k).
 */
final class Triangles {
    /** The weights for one panel of i and one of j, indexed by i, then j, then k from {@code firstK}. */
    private record Block(int firstI, int firstJ, int firstK, int span, double[] weights) {}

    private final int order;
    private final int size;
    private final Block[] blocks;

    Triangles(RadialMesh mesh, int supportPanels) {
        order = mesh.order();
        size = mesh.size();
        var all = new ArrayList<Block>();
        var quadrature = new TriangleQuadrature(mesh);
        for (int near = 0; near < supportPanels; near++) {
            for (int far = near; far < mesh.panels(); far++) {
                TriangleQuadrature.Measure measure = quadrature.measure(far, near);
                all.add(block(mesh, far, near, measure, false));
                if (far != near && far < supportPanels) {
                    all.add(block(mesh, near, far, measure, true));
                }
            }
        }
        blocks = all.toArray(new Block[0]);
    }

    private Block block(RadialMesh mesh, int panelI, int panelJ, TriangleQuadrature.Measure measure, boolean swapped) {
        int span = measure.span();
        double[] weights = new double[order * order * span];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                int from = (swapped ? j * order + i : i * order + j) * span;
                for (int k = 0; k < span; k++) {
                    weights[(i * order + j) * span + k] = measure.values()[from + k] / mesh.volume(panelI * order + i);
                }
            }
        }
        return new Block(panelI * order, panelJ * order, measure.firstNode(), span, weights);
    }

    int count() {
        return Arrays.stream(blocks).mapToInt(block -> block.weights().length).sum();
    }

    void convolve(double[] local, double[] field, double[] result) {
        Arrays.fill(result, 0);
        for (Block block : blocks) {
            if (vanishes(local, block)) {
                continue;
            }
            double[] weights = block.weights();
            int at = 0;
            for (int i = block.firstI(); i < block.firstI() + order; i++) {
                double total = 0;
                for (int j = block.firstJ(); j < block.firstJ() + order; j++) {
                    double sum = 0;
                    for (int k = 0; k < block.span(); k++) {
                        sum += weights[at + k] * field[block.firstK() + k];
                    }
                    total += local[j] * sum;
                    at += block.span();
                }
                result[i] += total;
            }
        }
    }

    void addTriplets(double[] kernel, Space.TripletFunction function, double[] result) {
        for (Block block : blocks) {
            if (vanishes(kernel, block)) {
                continue;
            }
            int at = 0;
            for (int i = block.firstI(); i < block.firstI() + order; i++) {
                for (int j = block.firstJ(); j < block.firstJ() + order; j++) {
                    double sum = 0;
                    for (int k = 0; k < block.span(); k++) {
                        sum += block.weights()[at++] * function.at(i, j, block.firstK() + k);
                    }
                    result[i] += kernel[j] * sum;
                }
            }
        }
    }

    /** Sums over j once, which leaves a banded matrix. */
    Space.Convolution matrix(double[] kernel) {
        double[][] rows = new double[size][size];
        int[] from = new int[size];
        int[] to = new int[size];
        Arrays.fill(from, size);
        for (Block block : blocks) {
            if (vanishes(kernel, block)) {
                continue;
            }
            int at = 0;
            for (int i = block.firstI(); i < block.firstI() + order; i++) {
                from[i] = Math.min(from[i], block.firstK());
                to[i] = Math.max(to[i], block.firstK() + block.span());
                for (int j = block.firstJ(); j < block.firstJ() + order; j++) {
                    for (int k = 0; k < block.span(); k++) {
                        rows[i][block.firstK() + k] += kernel[j] * block.weights()[at++];
                    }
                }
            }
        }
        return (field, result) -> {
            for (int i = 0; i < size; i++) {
                double sum = 0;
                for (int k = from[i]; k < to[i]; k++) {
                    sum += rows[i][k] * field[k];
                }
                result[i] = sum;
            }
        };
    }

    private boolean vanishes(double[] field, Block block) {
        for (int j = block.firstJ(); j < block.firstJ() + order; j++) {
            if (field[j] != 0) {
                return false;
            }
        }
        return true;
    }
}
