package org.spatialmoments.responses;

import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Curve;
import org.spatialmoments.api.Response;

/** Each neighbour multiplies the rate. */
@About(name = "exponential", summary = "rate exp(x): Ricker's regulation, and establishment")
public final class Exponential implements Response {
    @Override
    public Curve curve(Arguments given) {
        // A rate of 0 stays 0 where the exponential overflows.
        return Curve.of("rate exp(x)", (rate, x) -> rate == 0 ? 0 : rate * Math.exp(x));
    }
}
