package org.spatialmoments.simulation.sampling;

/**
 * Weights in the leaves of a binary tree whose other nodes hold sums. Each sum is made afresh, so no error builds up. The sums wait until
 * they are asked for: then those above each changed leaf are made, or all of them, if that is less work.
 */
public final class SumTree {
    // Remaking the sums above one leaf takes as long as so many sums in a row.
    private static final int PATH = 16;

    private int leaves = PATH;
    private double[] nodes = new double[2 * leaves];
    // The first few leaves that have changed, and how many have.
    private int[] changed = new int[leaves / PATH];
    private int changes;

    public double total() {
        if (changes > changed.length) {
            for (int node = leaves - 1; node > 0; node--) {
                nodes[node] = nodes[2 * node] + nodes[2 * node + 1];
            }
        } else {
            for (int i = 0; i < changes; i++) {
                double sum = nodes[leaves + changed[i]];
                for (int node = leaves + changed[i]; node > 1; node /= 2) {
                    sum += nodes[node ^ 1];
                    nodes[node / 2] = sum;
                }
            }
        }
        changes = 0;
        return nodes[1];
    }

    public void set(int leaf, double weight) {
        while (leaf >= leaves) {
            double[] old = nodes;
            nodes = new double[4 * leaves];
            System.arraycopy(old, leaves, nodes, 2 * leaves, leaves);
            leaves *= 2;
            changed = new int[leaves / PATH];
            changes = leaves;
        }
        nodes[leaves + leaf] = weight;
        if (changes < changed.length) {
            changed[changes] = leaf;
        }
        changes = Math.min(changes + 1, leaves);
    }

    /** The leaf at a position from 0 up to the {@link #total}, which must have been asked for. Rounding never leads to one of no weight. */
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
