package org.spatialmoments.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spatialmoments.api.Estimates;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;

/**
 * A statistic of pairs over distance, for each {@link Couple} of some mapped patterns, and for all of them pooled.
 *
 * @param schema the labels from and to, the coordinates points and r, and then the values
 * @param statistic a couple's curve at the distances
 * @param values the cells that one value of the statistic gives
 */
record PairCurves(
        Schema schema, double[] distances, Function<Couple, double[]> statistic, DoubleFunction<double[]> values) {
    /** The ratio of sums, which weighs each pattern by its pairs per unit of space. */
    private static final class Pool {
        final double[] sums;
        final double[] weights;
        int points;

        Pool(int distances) {
            sums = new double[distances];
            weights = new double[distances];
        }

        void add(Couple couple, double[] curve) {
            points += couple.points();
            for (int i = 0; i < curve.length; i++) {
                if (!Double.isNaN(curve[i])) {
                    sums[i] += curve[i] / couple.scale();
                    weights[i] += 1 / couple.scale();
                }
            }
        }

        double[] curve() {
            return IntStream.range(0, sums.length)
                    .mapToDouble(i -> sums[i] / weights[i])
                    .toArray();
        }
    }

    Estimates of(List<PointPattern> patterns) {
        var pools = new LinkedHashMap<List<String>, Pool>();
        var ofEach = new ArrayList<List<Table>>();
        for (PointPattern pattern : patterns) {
            var table = new Table(schema);
            for (Couple couple : Couple.of(pattern)) {
                double[] curve = statistic.apply(couple);
                // The distances are shared, and a small window can't show the longest.
                Arrays.setAll(curve, i -> distances[i] > pattern.window().shortestSide() ? Double.NaN : curve[i]);
                add(table, couple.names(), couple.points(), curve);
                pools.computeIfAbsent(couple.names(), names -> new Pool(distances.length))
                        .add(couple, curve);
            }
            ofEach.add(List.of(table));
        }
        var pooled = new Table(schema);
        pools.forEach((names, pool) -> add(pooled, names, pool.points, pool.curve()));
        return new Estimates(ofEach, List.of(pooled));
    }

    private void add(Table table, List<String> names, int points, double[] curve) {
        for (int i = 0; i < curve.length; i++) {
            table.add(Table.Row.of(names, points, distances[i]).plus(values.apply(curve[i])));
        }
    }
}
