package __PACKAGE__;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Change;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Model;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;

/** An infection that spreads among sessile hosts, who recover without immunity. Put your own processes here. */
@About(name = "__NAME__")
public final class __CLASS__ implements Model {
    static final Parameter<Double> INFECTION = Parameter.rate("infection", "rate per unit of density of the sick");
    static final Parameter<Double> RECOVERY = Parameter.rate("recovery", "rate at which a sick host recovers");
    static final Parameter<Shape> KERNEL = Parameter.kernel("kernel", "how much a sick neighbour counts");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(INFECTION, RECOVERY, KERNEL);
    }

    @Override
    public Dynamics dynamics(Arguments given) {
        var healthy = new Species("healthy");
        var sick = new Species("sick");
        return Dynamics.of(
                Contact.converting(healthy, sick, sick, given.get(INFECTION), given.get(KERNEL)),
                Change.of(sick, healthy, given.get(RECOVERY)));
    }
}
