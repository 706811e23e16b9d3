package org.spatialmoments.numerics.statistics;

/**
 * The coordinates of some points, each of which may count more or less than once.
 *
 * @param weights one for each point, or none if all count once
 */
public record Weighted(double[] coordinates, double[] weights) {
    public static Weighted once(double[] coordinates) {
        return new Weighted(coordinates, new double[0]);
    }

    public double weight(int point) {
        return weights.length == 0 ? 1 : weights[point];
    }
}
