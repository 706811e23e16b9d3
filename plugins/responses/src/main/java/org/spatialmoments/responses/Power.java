package org.spatialmoments.responses;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Curve;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Response;

/** Competition or facilitation that grows faster, or slower, than the crowding. */
@About(name = "power", summary = "rate + x^n: Allee effects, and other curved competition")
public final class Power implements Response {
    private static final Parameter<Double> POWER =
            Parameter.positive("power", "n. Unless it is whole, an x below 0 counts as 0");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(POWER);
    }

    @Override
    public Curve curve(Arguments given) {
        double power = given.get(POWER);
        double least = power == Math.rint(power) ? Double.NEGATIVE_INFINITY : 0;
        return Curve.of("rate + x^" + Numbers.brief(power), (rate, x) -> rate + Math.pow(Math.max(least, x), power));
    }
}
