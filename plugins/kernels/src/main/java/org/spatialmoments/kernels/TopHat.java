package org.spatialmoments.kernels;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialKernel;

/** Uniform within a radius. */
@About(name = "top-hat", summary = "uniform within a radius")
public final class TopHat implements RadialKernel {
    private static final Parameter<Double> RADIUS = Parameter.positive(
            "radius", "the greatest distance. The mean distance is 1/2, 2/3 or 3/4 of it in 1, 2 or 3 dimensions");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RADIUS);
    }

    @Override
    public Profile profile(Arguments given, int dimensions) {
        Profile flat = distance -> 1;
        return flat.cutAt(given.get(RADIUS));
    }
}
