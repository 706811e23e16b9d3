package __PACKAGE__;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialKernel;

/** A kernel that depends on distance alone. The platform normalises, samples and transforms it. */
@About(name = "__NAME__")
public final class __CLASS__ implements RadialKernel {
    static final Parameter<Double> RADIUS = Parameter.positive("radius", "the distance at which it reaches 0");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RADIUS);
    }

    /**
     * A cone. Put your own profile here; any constant factor will do. List in breaks() where it jumps, bends, begins or ends, so that no narrow
     * ring is missed, and compare the median and reach that moments check prints with what you meant.
     */
    @Override
    public Profile profile(Arguments given, int dimensions) {
        double radius = given.get(RADIUS);
        return new Profile() {
            @Override
            public double at(double distance) {
                return Math.max(0, 1 - distance / radius);
            }

            @Override
            public List<Double> breaks() {
                return List.of(radius);
            }
        };
    }
}
