package org.spatialmoments.estimators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.Bins;
import org.spatialmoments.numerics.Correction;

/** Two sets of mapped points, the same or of different species, between which a statistic is estimated. */
record Couple(String fromName, String toName, Window window, double[] from, double[] to) {
    /** The name for all species together. */
    private static final String ALL = "all";
    // Between all species of a tropical plot there would be a hundred thousand couples.
    static final int MOST_CROSSED = 30;

    /** The whole pattern, each species alone, and each ordered pair of the commonest species. */
    static List<Couple> of(PointPattern pattern) {
        List<double[]> coordinates = pattern.coordinates();
        double[] all = coordinates.size() == 1
                ? coordinates.get(0)
                : coordinates.stream().flatMapToDouble(Arrays::stream).toArray();
        var couples = new ArrayList<>(List.of(new Couple(ALL, ALL, pattern.window(), all, all)));
        List<String> names = pattern.species().stream().map(Species::name).toList();
        if (names.equals(List.of(ALL))) {
            return couples;
        }
        List<Integer> commonest = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> -pattern.count(index)))
                .limit(MOST_CROSSED)
                .toList();
        for (int i = 0; i < names.size(); i++) {
            for (int j = 0; j < names.size(); j++) {
                if (i == j || (commonest.contains(i) && commonest.contains(j))) {
                    couples.add(new Couple(
                            label(names.get(i)),
                            label(names.get(j)),
                            pattern.window(),
                            coordinates.get(i),
                            coordinates.get(j)));
                }
            }
        }
        return couples;
    }

    private static String label(String species) {
        return species.equals(ALL) ? ALL + " (species)" : species;
    }

    List<String> names() {
        return List.of(fromName, toName);
    }

    private boolean within() {
        return from == to;
    }

    int points() {
        return (from.length + (within() ? 0 : to.length)) / window.dimensions();
    }

    /** A / (n (n − 1)), or A / (n_from n_to); NaN where a species has under two points. */
    private double scale() {
        double first = (double) from.length / window.dimensions();
        double second = (double) to.length / window.dimensions();
        return first < 2 || second < 2 ? Double.NaN : window.volume() / (first * (within() ? first - 1 : second));
    }

    /** Ripley's K. */
    double[] k(double[] distances, Correction correction) {
        double scale = scale();
        return Arrays.stream(correction.pairsWithin(window, from, to, distances))
                .map(pairs -> pairs * scale)
                .toArray();
    }

    /** The pair correlation, smoothed by an Epanechnikov kernel, which is not renormalised near 0. */
    double[] g(double[] distances, Correction correction, Optional<Double> bandwidth) {
        double half = bandwidth.orElse(
                0.15 * Math.pow(window.volume() * window.dimensions() / to.length, 1.0 / window.dimensions()));
        double scale = scale();
        double[] sums = new double[distances.length];
        if (!Double.isNaN(scale)) {
            var bins = new Bins(
                    Arrays.stream(distances).map(distance -> distance + half).toArray());
            double steepness = 1 / (half * half);
            correction.walk(window, from, to, distances[distances.length - 1] + half, (distance, weight) -> {
                for (int i = bins.firstAtLeast(distance); i < sums.length && distances[i] - half < distance; i++) {
                    double gap = distances[i] - distance;
                    sums[i] += weight * (1 - gap * gap * steepness);
                }
            });
        }
        return IntStream.range(0, sums.length)
                .mapToDouble(i -> distances[i] > 0
                        ? scale * sums[i] * 0.75 / half / Ball.surface(window.dimensions(), distances[i])
                        : Double.NaN)
                .toArray();
    }

    /** As many points of each set, placed at random. */
    Couple randomised(RandomGenerator random) {
        double[] first = scatter(from.length, random);
        return new Couple(fromName, toName, window, first, within() ? first : scatter(to.length, random));
    }

    private double[] scatter(int length, RandomGenerator random) {
        double[] coordinates = new double[length];
        for (int i = 0; i < length; i++) {
            coordinates[i] = window.lower(i % window.dimensions())
                    + random.nextDouble() * window.length(i % window.dimensions());
        }
        return coordinates;
    }
}
