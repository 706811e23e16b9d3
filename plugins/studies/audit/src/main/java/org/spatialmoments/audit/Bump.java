package org.spatialmoments.audit;

import java.util.List;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Numbers;

/** A test pattern with g = 1 + height · exp(−r² / 2 width²), split at random into species with these shares. */
record Bump(double height, List<Double> shares) implements Moments {
    static final double DENSITY = 200;
    static final double WIDTH = 0.05;

    Bump(double height) {
        this(height, List.of(1.0));
    }

    @Override
    public int dimensions() {
        return 2;
    }

    @Override
    public double density(int species) {
        return DENSITY * shares.get(species);
    }

    @Override
    public double covariance(int from, int to, double distance) {
        return density(from) * density(to) * height * Math.exp(-distance * distance / (2 * WIDTH * WIDTH));
    }

    @Override
    public String toString() {
        return "N = 200 and g = 1 " + (height < 0 ? "- " : "+ ") + Numbers.brief(Math.abs(height))
                + " exp(-r^2 / 0.005)";
    }
}
