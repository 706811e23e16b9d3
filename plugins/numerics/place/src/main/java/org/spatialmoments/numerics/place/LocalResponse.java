package org.spatialmoments.numerics.place;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.spatialmoments.numerics.reactions.Neighbourhood;
import org.spatialmoments.numerics.space.Vectors;

/**
 * A linear response max(0, rate + x) at some sites on a band, as a mean and beside each watcher.
 *
 * <p>What the neighbours of negative weight take from the rate is given a gamma distribution X, with the mean m and the variance
 * θ m that the pairs give it. With c for the rest of the rate, and P for the regularised incomplete gamma function, the mean response is
 *
 * <pre>  G(c) = E max(0, c − X) = c P(m / θ, c / θ) − m P(m / θ + 1, c / θ).</pre>
 *
 * <p>A watcher adds its own height to c. Any surplus of other neighbours beside it acts by the slope of G over one neighbour's worth, θ.
 * Far from the floor G(c) = c − m, and all this is exact.
 */
final class LocalResponse {
    private static final int INTERVALS = 12;
    // The least spread of X, as a share of its mean, which keeps the rates smooth at the floor.
    private static final double LEAST_SPREAD = 0.01;
    // However regular a closure makes the neighbours, X keeps this share of the variance of random ones.
    private static final double LEAST_VARIANCE = 0.1;
    // Beyond so many standard deviations, and as many times θ, X has no weight.
    private static final double TAIL = 12;

    private final Band band;
    private final Sites sites;
    private final double rate;
    // The sites weighted by x, without what a watcher adds itself. That is its height, for each species.
    private final Sites crowded;
    private final Sites heights;
    // For each node: the sites' density times m, and times the variance of X.
    private final double[] taken;
    private final double[] variances;

    LocalResponse(Band band, Sites sites, double rate) {
        this.band = band;
        this.sites = sites;
        this.rate = rate;
        taken = new double[sites.density().length];
        variances = taken.clone();
        crowded = sites.times(taken, Optional.of(band));
        heights = sites.times(taken, Optional.of(band));
    }

    /**
     * Adds a part of the crowding.
     *
     * @param met the sites' meetings with it
     * @param places the kernel times their pair density
     */
    void add(Neighbourhood.Part part, double[][] kernel, Sites met, double[][] places) {
        met.addTo(part.weight(), crowded);
        Sites.add(part.weight(), kernel, heights.covariances().get(part.species()));
        if (part.weight() < 0) {
            Vectors.addScaled(-part.weight(), met.density(), taken);
            Vectors.addScaled(part.weight() * part.weight(), band.integral(kernel, places), variances);
        }
    }

    /** The mean of rate + x at each node, which may be negative. */
    private double[] straight() {
        return IntStream.range(0, taken.length)
                .mapToDouble(node ->
                        rate + (sites.density()[node] > 0 ? crowded.density()[node] / sites.density()[node] : 0))
                .toArray();
    }

    /** The sites' density times the variance that the neighbours' pairs with each other add: Σ ∫ height · surplus. */
    private double[] correlated(double[] straight) {
        double[] minusX =
                band.outer(Arrays.stream(straight).map(each -> rate - each).toArray(), Sites.filled(taken.length, 1));
        double[] sum = new double[taken.length];
        for (int watcher = 0; watcher < heights.covariances().size(); watcher++) {
            double[][] surplus = Band.add(minusX, sites.covariances().get(watcher), band.zero());
            Sites.add(1, crowded.covariances().get(watcher), surplus);
            Vectors.addScaled(1, band.integral(heights.covariances().get(watcher), surplus), sum);
        }
        return sum;
    }

    /** The sites, each weighted by its response. */
    Sites events(List<Sites> species) {
        DoubleSummaryStatistics range = heights.covariances().stream()
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .summaryStatistics();
        double[] straight = straight();
        double[] correlated = correlated(straight);
        Sites events = sites.times(new double[taken.length], Optional.of(band));
        for (int node = 0; node < taken.length; node++) {
            double density = sites.density()[node];
            double mean = density > 0 ? Math.max(0, taken[node] / density) : 0;
            double scale = mean > 0
                    ? Math.max(
                            Math.max(LEAST_VARIANCE * variances[node], variances[node] + correlated[node])
                                    / taken[node],
                            LEAST_SPREAD * LEAST_SPREAD * mean)
                    : 0;
            double rest = straight[node] + mean;
            double response = floored(rest, mean, scale);
            events.density()[node] = density * response;
            var curve =
                    new Tabulated(rest, mean, scale, Math.min(0, range.getMin()) - scale, Math.max(0, range.getMax()));
            for (int watcher = 0; watcher < species.size(); watcher++) {
                addWatched(
                        node, species.get(watcher).density(), watcher, straight[node] - rate, response, curve, events);
            }
        }
        return events;
    }

    private void addWatched(
            int node, double[] watchers, int watcher, double x, double response, Tabulated curve, Sites events) {
        double alone = curve.at(0);
        for (int displacement = 0; displacement < band.across.count(); displacement++) {
            double[] covariances = sites.covariances().get(watcher)[displacement];
            double[] withX = crowded.covariances().get(watcher)[displacement];
            double[] height = heights.covariances().get(watcher)[displacement];
            double[] sum = events.covariances().get(watcher)[displacement];
            for (int entry = node * band.width; entry < (node + 1) * band.width; entry++) {
                if (band.partners[entry] >= 0) {
                    double pairs = sites.density()[node] * watchers[band.partners[entry]] + covariances[entry];
                    double surplus = withX[entry] - x * covariances[entry];
                    sum[entry] = response * covariances[entry]
                            + pairs * (curve.at(height[entry]) - alone)
                            + curve.slope(height[entry]) * surplus;
                }
            }
        }
    }

    private static boolean isClear(double rest, double mean, double scale) {
        return !(rest - mean < TAIL * (Math.sqrt(mean * scale) + scale));
    }

    /** G(c). */
    private static double floored(double rest, double mean, double scale) {
        if (!(scale > 0 && rest > 0) || isClear(rest, mean, scale)) {
            return Math.max(0, rest - mean);
        }
        double shape = mean / scale;
        return Math.max(
                0,
                rest * Gamma.regularizedGammaP(shape, rest / scale, 1e-10, Integer.MAX_VALUE)
                        - mean * Gamma.regularizedGammaP(shape + 1, rest / scale, 1e-10, Integer.MAX_VALUE));
    }

    /** G(c + height) at one node, as straight pieces over a range of heights. */
    private static final class Tabulated {
        private final double lowest;
        private final double step;
        private final double scale;
        private final double[] values;

        Tabulated(double rest, double mean, double scale, double lowest, double highest) {
            this.lowest = lowest;
            this.scale = scale;
            step = (highest - lowest) / INTERVALS;
            boolean isStraight = !(scale > 0) || isClear(rest + lowest, mean, scale);
            values = IntStream.range(0, isStraight ? 0 : INTERVALS + 1)
                    .mapToDouble(at -> floored(rest + lowest + at * step, mean, scale))
                    .toArray();
        }

        double at(double height) {
            if (values.length == 0) {
                return height;
            }
            double place = (height - lowest) / step;
            int below = Math.min(INTERVALS - 1, (int) place);
            return values[below] + (place - below) * (values[below + 1] - values[below]);
        }

        double slope(double height) {
            return values.length == 0 ? 1 : (at(height) - at(height - scale)) / scale;
        }
    }
}
