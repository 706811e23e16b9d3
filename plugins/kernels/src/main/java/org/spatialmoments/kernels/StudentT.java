package org.spatialmoments.kernels;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialKernel;
import org.spatialmoments.api.ValueType;

/** The 2Dt kernel of seed dispersal, (1 + r² / u)^−(p + 1), with u = scale², and its like in other dimensions. */
@About(name = "2dt", summary = "a power-law tail: (1 + (r / scale)^2)^-(shape + d/2)")
public final class StudentT implements RadialKernel {
    private static final Parameter<Double> SCALE = Parameter.positive(
            "scale",
            "a distance: the square root of the u that is often quoted. In two dimensions the median distance is scale * sqrt(2^(1/shape) - 1)");
    private static final Parameter<Double> SHAPE = Parameter.of(
            "shape",
            "p: the weight beyond r falls as r^(-2p), so the mean distance is infinite unless p is over 0.5, and the variance unless it is over 1",
            new ValueType.Real(0.4, true));
    private static final Parameter<Double> CUTOFF = Parameter.positive(
                    "cutoff",
                    "distance, in scales, beyond which it is 0. Without it simulation keeps all but 1e-12 of the weight, and equations all but 1 % of their tolerance")
            .optional();

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SCALE, SHAPE, CUTOFF);
    }

    @Override
    public Profile profile(Arguments given, int dimensions) {
        double scale = given.get(SCALE);
        double power = -(given.get(SHAPE) + dimensions / 2.0);
        Profile tail = distance -> Math.exp(power * Math.log1p(distance * distance / (scale * scale)));
        return given.find(CUTOFF).map(cutoff -> tail.cutAt(cutoff * scale)).orElse(tail);
    }
}
