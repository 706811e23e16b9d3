package org.spatialmoments.patterns;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Window;

/** A statistic for each ordered pair of species and distance, made from a mean over pairs and the two mean densities. */
abstract class PairMeasurement implements Measurement {
    private final Schema schema;
    private final List<Species> species;
    private final double[] distances;
    private final double[] when;

    /** {@code when} is the time, and the lag if the table has one. */
    PairMeasurement(Schema schema, List<Species> species, double[] distances, double... when) {
        this.schema = schema;
        this.species = species;
        this.distances = distances;
        this.when = when;
    }

    /** What the pairs of one pattern give at each distance. */
    abstract double[] pairs(Window window, double[] from, double[] to);

    abstract double statistic(double meanPairs, double densityProduct);

    abstract double predicted(Moments moments, int from, int to, double distance);

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public double time() {
        return when[0];
    }

    @Override
    public double lag() {
        return when.length > 1 ? when[1] : 0;
    }

    @Override
    public List<Table.Row> keys() {
        return Survey.pairKeys(species, distances, when);
    }

    @Override
    public double[] measure(PointPattern pattern, PointPattern later) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (int i = 0; i < species.size(); i++) {
            values.add(pattern.density(i)).add(later.density(i));
        }
        for (double[] from : pattern.coordinates()) {
            for (double[] to : later.coordinates()) {
                Arrays.stream(pairs(pattern.window(), from, to)).forEach(values);
            }
        }
        return values.build().toArray();
    }

    @Override
    public double[] estimate(double[] means) {
        int count = species.size();
        return Survey.pairValues(count, distances.length, (from, to, r) -> {
            double pairs = means[2 * count + (from * count + to) * distances.length + r];
            return statistic(pairs, means[2 * from] * means[2 * to + 1]);
        });
    }

    @Override
    public Optional<double[]> predict(Moments moments) {
        return Optional.of(Survey.pairValues(
                species.size(), distances.length, (from, to, r) -> predicted(moments, from, to, distances[r])));
    }
}
