package org.spatialmoments.responses;

import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Curve;
import org.spatialmoments.api.Response;

/** Each neighbour adds to the rate, or takes from it. */
@About(name = "linear", summary = "max(0, rate + x): facilitation, or fecundity and movement that fall with crowding")
public final class Linear implements Response {
    @Override
    public Curve curve(Arguments given) {
        return Curve.LINEAR;
    }
}
