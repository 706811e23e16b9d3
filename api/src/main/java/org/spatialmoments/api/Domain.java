package org.spatialmoments.api;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The space of an experiment. Equations take one that is the same everywhere to be unbounded.
 *
 * @param side its side, if it is a square torus from 0
 * @param region the space, if it has a size
 */
public record Domain(int dimensions, OptionalDouble side, Optional<Window> region) {
    /** A square torus from 0, or with no side, unbounded space. */
    public Domain(int dimensions, OptionalDouble side) {
        this(
                dimensions,
                side,
                side.stream()
                        .mapToObj(length -> Window.torus(dimensions, length))
                        .findFirst());
    }

    public static Domain of(Window region) {
        boolean isSquare = region.periodic()
                && IntStream.range(0, region.dimensions())
                        .allMatch(axis -> region.lower(axis) == 0 && region.upper(axis) == region.upper(0));
        return new Domain(
                region.dimensions(),
                isSquare ? OptionalDouble.of(region.upper(0)) : OptionalDouble.empty(),
                Optional.of(region));
    }

    /** The square torus, or a refusal that says who needs it. */
    public Window torus(String user) {
        return Window.torus(
                dimensions, side.orElseThrow(() -> new Refusal(user + " needs a torus: add space: {side: ...}")));
    }

    /** The region, or a refusal that says who needs it. */
    public Window region(String user) {
        return region.orElseThrow(() -> new Refusal(user + " needs a space with a size: add space: {side: ...}"));
    }

    /** What a plugin must offer to work in it, whatever happens there. */
    public Set<Need> needs() {
        return region.isPresent() && side.isEmpty() ? Set.of(Need.BOX) : Set.of();
    }
}
