package org.spatialmoments.adaptive;

import org.spatialmoments.api.PressureClosure;

/**
 * A blend of the weighted power-2 closure, which suits clusters of relatives, with a product, which suits patterns that avoid
 * or deplete. With h = g − 1, T / (N_i N_j N_k) is
 *
 * <pre>
 *   (1 − κ) [α g_ij g_ik + β (g_ij g_jk − 1) + g_ik g_jk + δ h_ij h_jk] / (α + 1)  +  κ [g_ik g_jk + h_ij (g_ik + μ h_jk)]
 * </pre>
 *
 * The second bracket would be Kirkwood's product if μ were g_ik. It is a mean of g_ik instead, so that every term is a chain of at most
 * two sides, and none closes the triangle. Nothing is clipped. Three properties follow, whatever the weights are:
 *
 * <ul>
 *   <li><b>Labels change nothing.</b> A chain is linear in each side. While every label sees the whole population as the unsplit
 *       species does, summing a chain over the labels at its ends, and then at its middle, gives the unsplit chain. So totals
 *       are kept, each label goes on seeing the whole alike, and each grows at the same rate. The weights must be the same for all
 *       labels, which {@link Measure} sees to.
 *   <li><b>A rare species has a finite growth rate.</b> Its own g grows as 1 / N. A chain has at most one such factor for each
 *       further rare corner, whose density cancels it. A triangle of three rare ones would have one too many.
 *   <li><b>It is exact to first order</b> where α = β = 1: both brackets are then 1 + h_ij + h_ik + h_jk, but for products of h.
 * </ul>
 */
record Blend(double alpha, double beta, double delta, double kappa, double mu) implements PressureClosure.Rule {
    @Override
    public double at(double gij, double nearReactor, double nearWatcher, double nearBoth) {
        double hij = gij - 1;
        double hjk = nearWatcher - 1;
        double powerTwo = (alpha * gij * nearReactor + beta * (gij * nearWatcher - 1) + nearBoth + delta * hij * hjk)
                / (alpha + 1);
        double product = nearBoth + hij * (nearReactor + mu * hjk);
        return (1 - kappa) * powerTwo + kappa * product;
    }
}
