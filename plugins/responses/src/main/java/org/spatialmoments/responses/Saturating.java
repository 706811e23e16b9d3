package org.spatialmoments.responses;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Curve;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Response;

/** Hill's curve, which for a power of 1 is Holling's type II. */
@About(
        name = "saturating",
        summary = "rate x^n / (1 + x^n), and 0 for x below 0: handling time, and pollen or mate limitation")
public final class Saturating implements Response {
    private static final Parameter<Double> POWER =
            Parameter.positive("power", "n; above 1 the curve is sigmoid").orElse(1.0);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(POWER);
    }

    @Override
    public Curve curve(Arguments given) {
        double power = given.get(POWER);
        String term = power == 1 ? "x" : "x^" + Numbers.brief(power);
        return Curve.of(
                "rate " + term + " / (1 + " + term + ")",
                (rate, x) -> x > 0 ? rate / (1 + (power == 1 ? 1 / x : Math.pow(x, -power))) : 0);
    }
}
