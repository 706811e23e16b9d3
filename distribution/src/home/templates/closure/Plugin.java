package __PACKAGE__;

import org.spatialmoments.api.About;
import org.spatialmoments.api.PointwiseClosure;
import org.spatialmoments.api.Triplet;

/** A guess at the density of triplets, in which i reacts, j watches and k acts. */
@About(name = "__NAME__")
public final class __CLASS__ implements PointwiseClosure {
    /** Kirkwood's triplet, with the side between watcher and actor softened. Put your own formula here. */
    @Override
    public double density(Triplet t) {
        return t.ni() * t.nj() * t.nk() * t.gij() * t.gik() * Math.sqrt(t.gjk());
    }
}
