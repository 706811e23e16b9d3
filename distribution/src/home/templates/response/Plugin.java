package __PACKAGE__;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Curve;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Response;

/** How a rate follows the crowding x. Simulation, the mean field and every closure follow from the one curve. */
@About(name = "__NAME__")
public final class __CLASS__ implements Response {
    static final Parameter<Double> HALF = Parameter.positive("half", "the crowding that halves the rate");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(HALF);
    }

    /** Beverton and Holt's regulation. Put your own curve here; it may rise, fall or do both. */
    @Override
    public Curve curve(Arguments given) {
        double half = given.get(HALF);
        return Curve.of("rate / (1 + x / " + half + ")", (rate, x) -> rate / (1 + Math.max(0, x) / half));
    }
}
