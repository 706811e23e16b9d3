package org.spatialmoments.patterns;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.space.RadialSpace;
import org.spatialmoments.numerics.statistics.Neighbours;

/** The variance of the density seen through a sampling kernel H: N ∫ H² + ∫ (H ∗ H) U (Ovaskainen and Cornell 2006). */
@About(name = "sampling-variance", summary = "the variance and covariance of density among samples")
public final class SamplingVariance implements Estimator {
    private static final Parameter<Shape> KERNEL =
            Parameter.kernel("kernel", "the weights of one sample; a top-hat is a round plot");
    private static final Schema OBSERVED = Schema.named("sampling-variance")
            .titled("Sampling variance")
            .label("from")
            .label("to")
            .coordinate("time")
            .value("variance")
            .error("se");
    private static final Schema MAPPED = Schema.named("sampling-variance")
            .label("species")
            .value("density")
            .value("variance")
            .value("random-variance");
    private static final double TAIL = 1e-5;
    private static final int MOST_SITES = 4096;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(KERNEL, Survey.TIMES);
    }

    @Override
    public List<Measurement> observe(Arguments given, Problem problem) {
        Sampler sampler = Sampler.of(given);
        return Survey.times(given, problem).stream()
                .<Measurement>map(time -> new Among(problem.species(), sampler, time))
                .toList();
    }

    @Override
    public List<Table> describe(Arguments given, PointPattern pattern) {
        Sampler sampler = Sampler.of(given);
        if (2 * sampler.reach() >= pattern.window().shortestSide()) {
            throw new Refusal(
                    KERNEL.name(),
                    "a sample of radius " + Numbers.brief(sampler.reach()) + " doesn't fit inside the window");
        }
        var table = new Table(MAPPED);
        for (int i = 0; i < pattern.species().size(); i++) {
            double[] samples =
                    sampler.samples(pattern.window(), pattern.coordinates().get(i));
            double mean = meanProduct(
                    samples,
                    DoubleStream.generate(() -> 1).limit(samples.length).toArray());
            double variance = meanProduct(samples, samples) - mean * mean;
            table.add(List.of(pattern.species().get(i).name()), mean, variance, mean * sampler.square());
        }
        return List.of(table);
    }

    private static double meanProduct(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                        .mapToDouble(site -> first[site] * second[site])
                        .sum()
                / first.length;
    }

    /** A sampling kernel, with ∫ H² and H ∗ H. */
    private record Sampler(RadialShape kernel, double reach, double square, DoubleUnaryOperator overlap) {
        static Sampler of(Arguments given) {
            if (!(given.get(KERNEL) instanceof RadialShape kernel) || 2 * kernel.pole() >= kernel.dimensions() - 0.01) {
                throw new Refusal(
                        KERNEL.name(),
                        "a sampling kernel must be the same in all directions, and have no pole that makes the variance infinite");
            }
            double reach = kernel.reach(TAIL);
            var resolution = new RadialSpace.Resolution(5, 1.5, TAIL, 2 * reach);
            RadialSpace space = RadialSpace.of(kernel.dimensions(), List.of(kernel), List.of(), resolution);
            double[] weights = space.kernel(kernel);
            double[] overlap = new double[weights.length];
            space.convolve(weights, weights, overlap);
            return new Sampler(
                    kernel, reach, space.integrate(weights, weights), distance -> space.valueAt(overlap, distance));
        }

        /** The density seen at each site of a lattice, which keeps clear of any edge. */
        double[] samples(Window window, double[] points) {
            int dimensions = window.dimensions();
            double margin = window.periodic() ? 0 : reach;
            double wanted = Math.ceil(window.shortestSide() / kernel.reach(0.5) * 2);
            int across = (int) Math.max(1, Math.min(Math.pow(MOST_SITES + 1, 1.0 / dimensions), wanted));
            var neighbours = new Neighbours(window, points, reach);
            double[] samples = new double[(int) Math.pow(across, dimensions)];
            double[] site = new double[dimensions];
            for (int index = 0; index < samples.length; index++) {
                int rest = index;
                for (int axis = 0; axis < dimensions; axis++) {
                    site[axis] = window.lower(axis)
                            + margin
                            + (window.length(axis) - 2 * margin) * (rest % across + 0.5) / across;
                    rest /= across;
                }
                for (int hit = neighbours.around(site, 0) - 1; hit >= 0; hit--) {
                    samples[index] += kernel.density(Math.sqrt(neighbours.squaredDistance(hit)));
                }
            }
            return samples;
        }
    }

    private record Among(List<Species> species, Sampler sampler, double time) implements Measurement {
        @Override
        public Schema schema() {
            return OBSERVED;
        }

        @Override
        public List<Table.Row> keys() {
            return Survey.pairKeys(species, new double[] {time});
        }

        @Override
        public double[] measure(PointPattern pattern, PointPattern later) {
            List<double[]> samples = pattern.coordinates().stream()
                    .map(points -> sampler.samples(pattern.window(), points))
                    .toList();
            double[] products = Survey.pairValues(
                    species.size(), 1, (from, to, unused) -> meanProduct(samples.get(from), samples.get(to)));
            DoubleStream means =
                    samples.stream().mapToDouble(values -> Arrays.stream(values).sum() / values.length);
            return DoubleStream.concat(means, Arrays.stream(products)).toArray();
        }

        @Override
        public double[] estimate(double[] means) {
            return Survey.pairValues(
                    species.size(),
                    1,
                    (from, to, unused) -> means[(1 + from) * species.size() + to] - means[from] * means[to]);
        }

        @Override
        public Optional<double[]> predict(Moments moments) {
            return Optional.of(Survey.pairValues(species.size(), 1, (from, to, unused) -> {
                DoubleUnaryOperator pairs = r -> sampler.overlap().applyAsDouble(r) * moments.covariance(from, to, r);
                double own = from == to ? moments.density(from) * sampler.square() : 0;
                return own + Survey.overBall(moments.dimensions(), 2 * sampler.reach(), pairs);
            }));
        }
    }
}
