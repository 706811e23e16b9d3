package org.spatialmoments.kernels;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialKernel;

/** exp(−r² / 2σ²), perhaps cut off. */
@About(name = "gaussian", summary = "the normal density, exp(-r^2 / (2 sigma^2))")
public final class Gaussian implements RadialKernel {
    private static final Parameter<Double> SIGMA = Parameter.positive(
            "sigma",
            "standard deviation along each axis, before any cutoff. The mean distance is 0.80, 1.25 or 1.60 sigma in 1, 2 or 3 dimensions");
    private static final Parameter<Double> CUTOFF = Parameter.positive(
                    "cutoff", "distance, in sigmas, beyond which it is 0. The rest is scaled up to weight 1")
            .optional();

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SIGMA, CUTOFF);
    }

    @Override
    public Profile profile(Arguments given, int dimensions) {
        double sigma = given.get(SIGMA);
        double decay = -0.5 / (sigma * sigma);
        Profile bell = distance -> Math.exp(decay * distance * distance);
        return given.find(CUTOFF).map(cutoff -> bell.cutAt(cutoff * sigma)).orElse(bell);
    }
}
