package org.spatialmoments.numerics.equations;

import java.util.Optional;
import org.spatialmoments.numerics.space.Space;

/**
 * One step of a {@link Refinement}.
 *
 * @param space the displacements between two individuals; none for equations without pairs
 * @param stepTolerance the error allowed in one step of time
 */
public record Level(int number, Optional<Space> space, double stepTolerance) {
    /** The only level of the mean field. */
    public static final Level WITHOUT_PAIRS = new Level(0, Optional.empty(), 1e-10);

    public String describe() {
        return space.map(Space::describe).orElse("");
    }
}
