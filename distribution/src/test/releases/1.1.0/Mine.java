package mine;

import org.spatialmoments.api.Pressure;
import org.spatialmoments.api.PressureClosure;

/** A plugin as its author wrote it against 1.1.0. */
public final class Mine implements PressureClosure {
    @Override
    public String name() {
        return "mine";
    }

    @Override
    public Rule under(Pressure pressure) {
        double share = 1 / (1 + pressure.neighbours());
        return (gij, nearReactor, nearWatcher, nearBoth) -> gij * (share * nearReactor + (1 - share) * nearBoth);
    }
}
