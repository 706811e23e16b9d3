package org.spatialmoments.kernels;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialKernel;

/** An exponential distance in a uniform direction, so the density has a pole at 0 in two and three dimensions. */
@About(name = "exponential", summary = "the distance is exponential: exp(-r / scale) / r^(d-1). Compare laplace")
public final class Exponential implements RadialKernel {
    private static final Parameter<Double> SCALE =
            Parameter.positive("scale", "the mean distance, in any number of dimensions");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SCALE);
    }

    @Override
    public Profile profile(Arguments given, int dimensions) {
        double scale = given.get(SCALE);
        return distance -> Math.exp(-distance / scale) / Ball.surface(dimensions, distance);
    }
}
