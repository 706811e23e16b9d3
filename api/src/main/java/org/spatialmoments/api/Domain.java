package org.spatialmoments.api;

import java.util.OptionalDouble;

/**
 * The space of an experiment.
 *
 * @param side the side of the torus that simulation needs; equations describe unbounded space
 */
public record Domain(int dimensions, OptionalDouble side) {
    /** The torus, or a refusal that says who needs it. */
    public Window torus(String user) {
        return Window.torus(
                dimensions, side.orElseThrow(() -> new Refusal(user + " needs a torus: add space: {side: ...}")));
    }
}
