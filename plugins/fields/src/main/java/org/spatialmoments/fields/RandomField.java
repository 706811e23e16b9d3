package org.spatialmoments.fields;

import com.google.common.cache.CacheBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Field;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Raster;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.Fourier;
import org.spatialmoments.numerics.statistics.RandomStream;

/**
 * A Gaussian landscape, by circulant embedding (Dietrich and Newsam 1997): on a periodic grid the correlation's transform is the
 * variance of each wave, so white noise is filtered by its square root.
 */
@About(
        name = "random",
        summary = "a Gaussian landscape of mean 0 and variance 1, the same for every replicate",
        citation =
                "Bolker BM (2003) Combining endogenous and exogenous spatial variability in analytical population models. Theoretical Population Biology 64:255–270")
public final class RandomField implements Field {
    static final Parameter<Shape> CORRELATION = Parameter.kernel(
            "correlation", "the correlation of two places, as this kernel's share of its height at distance 0");
    // Cells to the kernel's detail, which is about its standard deviation.
    private static final double FINEST = 8;
    private static final double COARSEST = 1.5;
    private static final int MOST_CELLS = 1 << 22;
    private static final double MOST_NEGATIVE = 0.01;

    // A sweep or a fit asks for the same map again and again.
    private final Map<List<?>, Surface> latest = CacheBuilder.newBuilder()
            .maximumSize(8)
            .softValues()
            .<List<?>, Surface>build()
            .asMap();

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CORRELATION, RandomStream.SEED);
    }

    @Override
    public Surface surface(Arguments given, Setting setting) {
        Window region = setting.domain().region("a random field");
        if (!(given.get(CORRELATION) instanceof RadialShape kernel) || kernel.pole() > 0 || !(kernel.density(0) > 0)) {
            throw new Refusal(
                    CORRELATION.name(), "must be the same in all directions, and finite and above 0 at distance 0");
        }
        long seed = given.get(RandomStream.SEED);
        return latest.computeIfAbsent(
                List.of(kernel, region, seed), key -> new RasterSurface(draw(kernel, region, seed)));
    }

    private static Raster draw(RadialShape kernel, Window region, long seed) {
        // Beyond an edge the grid goes on for long enough that the two ends aren't correlated.
        IntToDoubleFunction length = axis -> region.periodic(axis)
                ? region.length(axis)
                : Math.max(region.length(axis), kernel.reach(1e-3)) + kernel.reach(1e-3);
        for (double perDetail = FINEST; perDetail >= COARSEST; perDetail /= 1.2) {
            double width = kernel.detail() / perDetail;
            int[] cells = IntStream.range(0, region.dimensions())
                    .map(axis -> Fourier.quickLength(length.applyAsDouble(axis) / width))
                    .toArray();
            if (Arrays.stream(cells).asDoubleStream().reduce(1, (first, second) -> first * second) <= MOST_CELLS) {
                double[] lower = IntStream.range(0, cells.length)
                        .mapToDouble(region::lower)
                        .toArray();
                double[] upper = IntStream.range(0, cells.length)
                        .mapToDouble(axis -> lower[axis] + length.applyAsDouble(axis))
                        .toArray();
                Raster raster = Raster.missing(
                        "a random field",
                        Window.box(lower, upper),
                        Arrays.stream(cells).asLongStream().toArray());
                fill(raster, kernel, new RandomStream(seed, Long.MIN_VALUE));
                return raster;
            }
        }
        throw new Refusal(
                CORRELATION.name(),
                "its range is so short beside the space that the landscape would pass the limit of " + MOST_CELLS
                        + " cells");
    }

    private static void fill(Raster raster, RadialShape kernel, RandomStream random) {
        int[] cells = raster.cells();
        int count = raster.values().length;
        double[] waves = new double[2 * count];
        double[] displacement = new double[cells.length];
        // On a short ring, each periodic image adds its share.
        int images = kernel.reach(1e-3) < raster.extent().shortestSide() / 2 ? 1 : 3;
        for (int cell = 0; cell < count; cell++) {
            for (int image = 0; image < Math.pow(images, cells.length); image++) {
                for (int axis = 0, rest = cell, turns = image;
                        axis < cells.length;
                        rest /= cells[axis], turns /= images, axis++) {
                    int along = Math.min(rest % cells[axis], cells[axis] - rest % cells[axis]);
                    int turn = turns % images - images / 2;
                    displacement[axis] =
                            along * raster.width(axis) + turn * raster.extent().length(axis);
                }
                waves[2 * cell] += kernel.density(displacement);
            }
        }
        var fourier = new Fourier(cells);
        fourier.forward(waves);
        double positive = IntStream.range(0, count)
                .mapToDouble(wave -> Math.max(0, waves[2 * wave]))
                .sum();
        double negative = IntStream.range(0, count)
                .mapToDouble(wave -> Math.max(0, -waves[2 * wave]))
                .sum();
        if (negative > MOST_NEGATIVE * positive) {
            throw new Refusal(
                    CORRELATION.name(),
                    "no landscape can have this correlation, since its transform is negative. A gaussian or an exponential kernel will do");
        }
        for (int wave = 0; wave < count; wave++) {
            double deviation = Math.sqrt(Math.max(0, waves[2 * wave]) / positive);
            waves[2 * wave] = deviation * random.nextGaussian();
            waves[2 * wave + 1] = deviation * random.nextGaussian();
        }
        fourier.forward(waves);
        for (int cell = 0; cell < count; cell++) {
            raster.values()[cell] = (float) waves[2 * cell];
        }
    }
}
