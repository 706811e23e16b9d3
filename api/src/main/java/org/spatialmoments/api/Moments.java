package org.spatialmoments.api;

/** The first two moments of a population at one time, by species index. */
public interface Moments {
    int dimensions();

    double density(int species);

    /** The mean density in the part of the space that lies in a box. */
    default double densityWithin(int species, Window box) {
        return density(species);
    }

    /**
     * The pair density less the product of the densities, averaged over directions. For a {@link Measurement} with a
     * lag, the second individual is counted that much later.
     */
    double covariance(int from, int to, double distance);

    /** The density of ordered pairs of distinct individuals. */
    default double pairDensity(int from, int to, double distance) {
        return density(from) * density(to) + covariance(from, to, distance);
    }

    /** The pair correlation g, which is NaN where a species is absent. */
    default double correlation(int from, int to, double distance) {
        return density(from) > 0 && density(to) > 0
                ? 1 + covariance(from, to, distance) / density(from) / density(to)
                : Double.NaN;
    }
}
