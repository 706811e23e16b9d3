package org.spatialmoments.fitting;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.BesselJ;
import org.spatialmoments.api.Ball;

/**
 * How the counts of pairs in rings vary together, in a pattern whose density is near a Gaussian field. With the structure factor
 * S(k) = 1 + N ∫ (g − 1) exp(i k · ξ) dξ of each of two species, and the transform φ of each ring, over the root of its volume,
 *
 * <pre>
 *   Cov(a, b) = δ_ab + ∫ (S_1 S_2 − 1) φ_a φ_b dk / (2π)^d
 * </pre>
 *
 * in units of Poisson's variance. Least squares under that covariance weigh each wavelength as Whittle's likelihood does. The long
 * waves of a clustered map are few and loud, and they move all the wide rings together, which therefore count as little more than one.
 */
final class RingCovariance {
    // In units of 1 / the outermost radius.
    private static final double STEP = 0.25;
    private static final int WAVENUMBERS = 1200;
    // An estimated structure factor may come near 0 by chance, which would make its wavelength count without limit.
    // So none counts for more than in a random pattern.
    private static final double LEAST_STRUCTURE = 1;

    private final double[] roots;
    // For each wavenumber, its share of the integral, and each ring's φ.
    private final double[] shares = new double[WAVENUMBERS];
    private final double[][] transforms;

    /** @param edges of the rings, from 0 */
    RingCovariance(int dimensions, double[] edges) {
        int rings = edges.length - 1;
        roots = new double[rings];
        Arrays.setAll(
                roots,
                ring -> Math.sqrt(Ball.volume(dimensions, edges[ring + 1]) - Ball.volume(dimensions, edges[ring])));
        transforms = new double[WAVENUMBERS][rings];
        double step = STEP / edges[rings];
        for (int wave = 0; wave < WAVENUMBERS; wave++) {
            double k = (wave + 0.5) * step;
            shares[wave] = step * Ball.surface(dimensions, k) / Math.pow(2 * Math.PI, dimensions);
            double inner = 0;
            for (int ring = 0; ring < rings; ring++) {
                double outer = ofBall(dimensions, edges[ring + 1], k);
                transforms[wave][ring] = (outer - inner) / roots[ring];
                inner = outer;
            }
        }
    }

    private static double ofBall(int dimensions, double radius, double k) {
        double x = k * radius;
        return switch (dimensions) {
            case 1 -> 2 * Math.sin(x) / k;
            case 2 -> 2 * Math.PI * radius * BesselJ.value(1, x) / k;
            default -> 4 * Math.PI * (Math.sin(x) - x * Math.cos(x)) / (k * k * k);
        };
    }

    /** S at each wavenumber, for a species with this g in the rings. */
    double[] structure(double density, double[] correlations) {
        double[] structure = new double[WAVENUMBERS];
        Arrays.setAll(structure, wave -> {
            double sum = 1;
            for (int ring = 0; ring < roots.length; ring++) {
                sum += density * (correlations[ring] - 1) * roots[ring] * transforms[wave][ring];
            }
            return Math.max(LEAST_STRUCTURE, sum);
        });
        return structure;
    }

    /** The lower triangle L with L Lᵀ = Cov, for the pairs between two species with these structure factors. */
    RealMatrix root(double[] first, double[] second) {
        double[][] covariance = new double[roots.length][roots.length];
        for (int a = 0; a < roots.length; a++) {
            for (int b = 0; b <= a; b++) {
                double sum = a == b ? 1 : 0;
                for (int wave = 0; wave < WAVENUMBERS; wave++) {
                    sum += shares[wave] * (first[wave] * second[wave] - 1) * transforms[wave][a] * transforms[wave][b];
                }
                covariance[a][b] = sum;
                covariance[b][a] = sum;
            }
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false)).getL();
    }
}
