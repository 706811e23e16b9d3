package org.spatialmoments.simulation.sampling;

/** Weights in the leaves of a binary tree whose other nodes hold sums. Each sum is made afresh, so no error builds up. */
public final class SumTree {
    private int leaves = 16;
    private double[] nodes = new double[2 * leaves];

    public double total() {
        return nodes[1];
    }

    public void set(int leaf, double weight) {
        while (leaf >= leaves) {
            double[] old = nodes;
            nodes = new double[4 * leaves];
            System.arraycopy(old, leaves, nodes, 2 * leaves, leaves);
            leaves *= 2;
            for (int node = leaves - 1; node > 0; node--) {
                nodes[node] = nodes[2 * node] + nodes[2 * node + 1];
            }
        }
        double sum = weight;
        for (int node = leaves + leaf; node > 0; node /= 2) {
            nodes[node] = sum;
            sum += nodes[node ^ 1];
        }
    }

    /** The leaf at a position from 0 up to the total. Rounding never leads to one of no weight. */
    public int leafAt(double position) {
        double left = position;
        int node = 1;
        while (node < leaves) {
            node *= 2;
            if (left >= nodes[node] && nodes[node + 1] > 0) {
                left -= nodes[node++];
            }
        }
        return node - leaves;
    }
}
