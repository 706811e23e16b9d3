import org.spatialmoments.api.PointwiseClosure;
import org.spatialmoments.api.Triplet;

/** The Java twin of the workload formula-curved. */
public final class Curved implements PointwiseClosure {
    @Override
    public String name() {
        return "java-curved";
    }

    @Override
    public double density(Triplet t) {
        return t.cij() * t.cik() / t.ni() * (1 + Math.log(t.gjk()) / Math.sqrt(1 + (t.gij() - 1) * (t.gij() - 1)));
    }
}
