package org.spatialmoments.api;

/**
 * Three individuals: i reacts, j watches, and k acts on i.
 *
 * @param ni the density of i's species; likewise {@code nj} and {@code nk}
 * @param cij the density of pairs placed as i and j are; likewise {@code cik} and {@code cjk}
 * @param rij the distance from i to j; likewise {@code rik} and {@code rjk}. These are nodes of an interpolation rule,
 *     so the three need not form a triangle.
 */
public record Triplet(
        double ni, double nj, double nk, double cij, double cik, double cjk, double rij, double rik, double rjk) {
    /** The pair correlation of i and j. */
    public double gij() {
        return cij / (ni * nj);
    }

    /** The pair correlation of i and k. */
    public double gik() {
        return cik / (ni * nk);
    }

    /** The pair correlation of j and k. */
    public double gjk() {
        return cjk / (nj * nk);
    }
}
