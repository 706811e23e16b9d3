import org.spatialmoments.api.PointwiseClosure;
import org.spatialmoments.api.Triplet;

/** The Java twin of the workload formula-capped. */
public final class Capped implements PointwiseClosure {
    @Override
    public String name() {
        return "java-capped";
    }

    @Override
    public double density(Triplet t) {
        return t.cij() * t.cik() / t.ni() * Math.min(t.gjk(), 1.5);
    }
}
