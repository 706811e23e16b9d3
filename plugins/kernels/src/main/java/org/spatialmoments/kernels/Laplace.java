package org.spatialmoments.kernels;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialKernel;

/** A density that falls exponentially with distance. */
@About(name = "laplace", summary = "the density is exponential: exp(-r / scale). Compare exponential")
public final class Laplace implements RadialKernel {
    private static final Parameter<Double> SCALE = Parameter.positive(
            "scale",
            "distance over which the density falls by a factor e. The mean distance is 1, 2 or 3 times it in 1, 2 or 3 dimensions");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SCALE);
    }

    @Override
    public Profile profile(Arguments given, int dimensions) {
        double scale = given.get(SCALE);
        return distance -> Math.exp(-distance / scale);
    }
}
