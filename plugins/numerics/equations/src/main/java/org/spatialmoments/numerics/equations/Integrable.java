package org.spatialmoments.numerics.equations;

import java.util.Optional;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Problem;

/** A method that solves {@link Equations} in a space that is the same everywhere, and lends them to other analyses. */
public interface Integrable extends Computation.Single {
    Problem problem();

    /** Its equations. The level may be that of another problem, if that has kernels as narrow and as wide. */
    Equations on(Level level);

    /** How it refines its space; none if it has no pairs. */
    Optional<Refinement> refinement();
}
