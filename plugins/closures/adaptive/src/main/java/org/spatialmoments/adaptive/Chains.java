package org.spatialmoments.adaptive;

import org.spatialmoments.api.PressureClosure;

/**
 * With h = g − 1, T / (N_i N_j N_k) = 1 + h_ij + h_ik + side h_jk + atWatcher h_ij h_jk + atActor h_ik h_jk + atReactor h_ij h_ik.
 * No term closes the triangle, which is why the labels of one species add up to that species.
 */
record Chains(double side, double atWatcher, double atActor, double atReactor) implements PressureClosure.Rule {
    private static final double FLOOR = 0.4;

    @Override
    public double at(double gij, double nearReactor, double nearWatcher, double nearBoth) {
        if (gij <= 0 || nearReactor <= 0 || nearBoth <= 0) {
            return gij * Math.max(0, nearReactor);
        }
        double hij = gij - 1;
        double hik = nearReactor - 1;
        double hjk = nearWatcher - 1;
        double term = nearReactor
                + hij
                + (side + atWatcher * hij) * hjk
                + atActor * (nearBoth - nearReactor - hjk)
                + atReactor * hij * hik;
        // Beyond these marks the term bends away. It stays positive and vanishes with g_ij, as pairs must.
        double high = gij * (nearReactor + nearBoth);
        double low = FLOOR * gij * nearReactor * nearBoth / (nearReactor + nearBoth);
        return term > high ? 2 * high - high * high / term : term < low ? low * low / (2 * low - term) : term;
    }
}
