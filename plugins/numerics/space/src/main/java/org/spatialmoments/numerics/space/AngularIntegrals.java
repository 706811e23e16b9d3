package org.spatialmoments.numerics.space;

import java.util.function.DoubleUnaryOperator;

/**
 * Integrals on a radial mesh with a factor f(cos θ), where θ is the angle between ξ and ξ'. The cosine is taken inside the
 * quadrature. From the nodes' distances by the law of cosines it would be wrong by a panel's width over the kernel's, and far out,
 * where panels are wide, that error grows by itself under an attraction.
 */
public final class AngularIntegrals {
    /** The factor cos θ itself. */
    public static final DoubleUnaryOperator COSINE = cosine -> cosine;

    // The factors have a mean of 0, and what is wanted is the little that a field's slope leaves of them.
    private static final int ANGLES = 16;

    private final RadialMesh mesh;
    private final Triangles triangles;

    AngularIntegrals(RadialMesh mesh, int supportPanels, DoubleUnaryOperator byCosine) {
        this.mesh = mesh;
        triangles = new Triangles(mesh, supportPanels, new TriangleQuadrature(mesh, byCosine, ANGLES));
    }

    /** Adds ∫ kernel(ξ') f(cos θ) function(ξ, ξ', ξ' − ξ) dξ' to the result. */
    public void addTriplets(double[] kernel, Space.TripletFunction function, double[] result) {
        triangles.addTriplets(kernel, function, result);
    }

    /**
     * From v(ξ) to ∫∫ v(ξ) step(ξ') f(cos θ) δ(t − ξ + ξ') dξ dξ', as a field of t: where steps lead that are weighted by v f.
     * It is the adjoint of the integral above, so that for a mean f of 0 it moves pairs and makes none.
     */
    public Space.Convolution drift(double[] step) {
        double[][] matrix = triangles.matrix(step);
        double[][] adjoint = new double[mesh.size()][mesh.size()];
        for (int from = 0; from < mesh.size(); from++) {
            for (int to = 0; to < mesh.size(); to++) {
                adjoint[to][from] = mesh.volume(from) * matrix[from][to] / mesh.volume(to);
            }
        }
        return Triangles.product(adjoint);
    }
}
