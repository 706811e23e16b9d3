package __PACKAGE__;

import java.util.List;
import java.util.Optional;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Field;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;

/** A number at each place. Any process can take it as its habitat, and formulas can use it by its name. */
@About(name = "__NAME__")
public final class __CLASS__ implements Field {
    static final Parameter<Double> WIDTH = Parameter.positive("width", "the distance over which it falls from 1 to a half");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WIDTH);
    }

    /** A ridge down the middle of the space. Put your own map here. */
    @Override
    public Surface surface(Arguments given, Setting setting) {
        return new Ridge(setting.domain().region(name()).centre()[0], given.get(WIDTH));
    }

    /** Only the first method is needed. If you change it, change or delete the others too. */
    private record Ridge(double middle, double width) implements Surface {
        @Override
        public double at(double[] place, double time) {
            return 1 / (1 + Math.pow((place[0] - middle) / width, 2));
        }

        /** Closures run only where a field varies along one axis. */
        @Override
        public boolean variesAlong(int axis) {
            return axis == 0;
        }

        @Override
        public boolean variesInTime() {
            return false;
        }

        /** Without bounds, simulation finds them from samples, and stops if it ever sees one passed. */
        @Override
        public Optional<Interval> enclose(Window box, double from, double to) {
            double nearest = Math.max(box.lower(0), Math.min(box.upper(0), middle));
            return Optional.of(new Interval(0, at(new double[] {nearest}, from)));
        }
    }
}
