package org.spatialmoments.responses;

import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Curve;
import org.spatialmoments.api.Response;

/** Each neighbour adds to the rate, or takes from it. */
public final class Linear implements Response {

    @Override
    public String name() {
        return "linear";
    }

    @Override
    public String summary() {
        return "max(0, rate + x): facilitation, or fecundity and movement that fall with crowding";
    }

    @Override
    public Curve curve(Arguments given) {
        return Curve.LINEAR;
    }
}
