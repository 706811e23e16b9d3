package mine;

import java.util.List;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.SeparableClosure;
import org.spatialmoments.api.Term;

/** A plugin as its author wrote it against 1.0.0. */
public final class Mine implements SeparableClosure {
    private static final Parameter<Double> POWER =
            Parameter.rate("power", "the power of the side between watcher and actor").orElse(1.0);

    private final double power;

    public Mine() {
        this(1);
    }

    private Mine(double power) {
        this.power = power;
    }

    @Override
    public String name() {
        return "mine";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(POWER);
    }

    @Override
    public Closure with(Arguments given) {
        return new Mine(given.get(POWER));
    }

    @Override
    public List<Term> terms() {
        return List.of(new Term(1, 1, 1, power));
    }
}
