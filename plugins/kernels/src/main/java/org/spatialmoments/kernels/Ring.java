package org.spatialmoments.kernels;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialKernel;
import org.spatialmoments.api.Refusal;

/** Uniform between two distances. */
@About(name = "ring", summary = "uniform between two distances")
public final class Ring implements RadialKernel {
    private static final Parameter<Double> INNER = Parameter.rate("inner", "the least distance");
    private static final Parameter<Double> OUTER = Parameter.positive("outer", "the greatest distance");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(INNER, OUTER);
    }

    @Override
    public Profile profile(Arguments given, int dimensions) {
        double inner = given.get(INNER);
        if (!(inner < given.get(OUTER))) {
            throw new Refusal(INNER.name(), "must be less than outer, which is " + Numbers.brief(given.get(OUTER)));
        }
        return new Profile() {
            @Override
            public double at(double distance) {
                return distance >= inner ? 1 : 0;
            }

            @Override
            public List<Double> breaks() {
                return inner > 0 ? List.of(inner) : List.of();
            }
        }.cutAt(given.get(OUTER));
    }
}
