package org.spatialmoments.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.spatialmoments.api.Ball;

/** The random parts of one manifest. A kernel's width is drawn as 1 / ∫ w², the neighbours that it holds at density 1. */
final class Draw {
    private static final double VOLUME = 20_000;

    private final SplittableRandom random;
    private final List<Double> sigmas = new ArrayList<>();
    private int dimensions;

    Draw(SplittableRandom random) {
        this.random = random;
    }

    Draw in(int count) {
        dimensions = count;
        return this;
    }

    /** Mostly in the plane. */
    Draw inAny() {
        int eighth = random.nextInt(8);
        return in(eighth == 0 ? 1 : eighth == 1 ? 3 : 2);
    }

    /** In the plane for half the draws. */
    Draw inEach() {
        int quarter = random.nextInt(4);
        return in(quarter == 0 ? 1 : quarter == 1 ? 3 : 2);
    }

    boolean chance(double share) {
        return random.nextDouble() < share;
    }

    double evenly(double from, double to) {
        return random.nextDouble(from, to);
    }

    double inRatio(double from, double to) {
        return from * StrictMath.pow(to / from, random.nextDouble());
    }

    String gaussian(double fewest, double most) {
        return "{use: gaussian, sigma: " + sigma(inRatio(fewest, most)) + "}";
    }

    /** Half are Gaussian, and a quarter each top-hat and Laplace. */
    String kernel(double fewest, double most) {
        int quarter = random.nextInt(4);
        if (quarter < 2) {
            return gaussian(fewest, most);
        }
        double neighbours = inRatio(fewest, most);
        sigma(neighbours);
        double factorial = dimensions == 3 ? 6 : dimensions;
        return quarter == 2
                ? "{use: top-hat, radius: " + Ball.radius(dimensions, neighbours) + "}"
                : "{use: laplace, scale: " + Ball.radius(dimensions, neighbours / factorial) / 2 + "}";
    }

    private double sigma(double neighbours) {
        double sigma = StrictMath.pow(neighbours, 1.0 / dimensions) / (2 * Math.sqrt(Math.PI));
        sigmas.add(sigma);
        return sigma;
    }

    /** The torus, the times, and g at the end: at one and two of the narrowest kernel's widths, and at two of the widest's. */
    String setting(double end) {
        double narrowest = Collections.min(sigmas);
        return """
space: {dimensions: %d, side: %s}
time: {end: %s, every: %s}
observe: {pair-correlation: {r: [%s, %s, %s], bandwidth: %s}}
""".formatted(
                        dimensions,
                        StrictMath.pow(VOLUME, 1.0 / dimensions),
                        end,
                        end / 10,
                        narrowest,
                        2 * narrowest,
                        2.1 * Collections.max(sigmas),
                        narrowest / 5);
    }
}
