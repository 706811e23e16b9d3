package org.spatialmoments.kernels;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialKernel;
import org.spatialmoments.api.ValueType;

/** exp(−(r / a)^b), which runs from fat tails through Laplace and Gaussian to a top-hat. */
@About(name = "exponential-power", summary = "exp(-(r / scale)^shape)")
public final class ExponentialPower implements RadialKernel {
    private static final Parameter<Double> SCALE = Parameter.positive(
            "scale",
            "distance at which the density has fallen by a factor e. In d dimensions the mean distance is scale * Gamma((d+1)/shape) / Gamma(d/shape)");
    private static final Parameter<Double> SHAPE = Parameter.of(
            "shape",
            "1 is laplace, and 2 is gaussian with sigma = scale / sqrt(2); below 1 the tail is fat",
            new ValueType.Real(0.1, true));

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SCALE, SHAPE);
    }

    @Override
    public Profile profile(Arguments given, int dimensions) {
        double scale = given.get(SCALE);
        double shape = given.get(SHAPE);
        return distance -> Math.exp(-Math.pow(distance / scale, shape));
    }
}
