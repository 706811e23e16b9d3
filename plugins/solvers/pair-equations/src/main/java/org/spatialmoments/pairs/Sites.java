package org.spatialmoments.pairs;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.util.MathArrays;
import org.spatialmoments.numerics.equations.PairFields;
import org.spatialmoments.numerics.reactions.PressurePart;
import org.spatialmoments.numerics.triplets.TripletIntegral;

/**
 * Places at which something happens, such as the individuals of a species or the seeds that try to land, as if they were a species.
 *
 * @param covariances with each species: their pair density, less the product of the densities
 * @param species the one whose individuals these are, if any
 */
record Sites(double density, double[][] covariances, OptionalInt species) {
    Sites(double density, double[][] covariances) {
        this(density, covariances, OptionalInt.empty());
    }

    static Sites of(int species, double[] densities, PairFields covariances, int count) {
        double[][] fields = new double[count][];
        Arrays.setAll(fields, other -> covariances.of(species, other));
        return new Sites(densities[species], fields, OptionalInt.of(species));
    }

    /** Events at each of them at one rate. */
    Sites times(double rate) {
        double[][] fields = new double[covariances.length][];
        Arrays.setAll(fields, other -> MathArrays.scale(rate, covariances[other]));
        return new Sites(rate * density, fields);
    }

    double pairs(int other, double[] densities, int node) {
        return density * densities[other] + covariances[other][node];
    }

    /** The pair density as a divisor. Most closures leave triplets where there are no pairs, so it is kept away from 0. */
    double pairsAtLeast(int other, double[] densities, int node) {
        return Math.max(pairs(other, densities, node), Math.max(0.02 * density * densities[other], Double.MIN_NORMAL));
    }

    /** The density of a species round one site. */
    double[] intensity(int other, double[] densities) {
        return Arrays.stream(covariances[other])
                .map(covariance -> densities[other] + covariance / density)
                .toArray();
    }

    /** Puts them in the first corner of an integral's triplets. */
    void centre(TripletIntegral integral, List<PressurePart> pressing) {
        species.ifPresentOrElse(
                own -> integral.centreOn(own, pressing), () -> integral.centreOn(density, covariances, pressing));
    }
}
