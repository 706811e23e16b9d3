package org.spatialmoments.platform.manifest;

import java.util.function.Function;
import org.spatialmoments.platform.tree.Node;

/** A checked value, and the tree that would give it again with every default and version filled in. */
public record Bound<T>(T value, Node resolved) {
    <R> Bound<R> map(Function<T, R> change) {
        return new Bound<>(change.apply(value), resolved);
    }
}
