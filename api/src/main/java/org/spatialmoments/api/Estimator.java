package org.spatialmoments.api;

import java.util.List;

/** A statistic of point patterns. Plugins implement either method or both. */
public interface Estimator extends Plugin {
    /** What to measure when named under {@code observe}. */
    default List<Measurement> observe(Arguments given, Problem problem) {
        throw new Refusal(name() + " describes mapped patterns only: use it with moments estimate");
    }

    /** The tables that {@code moments estimate} writes for a mapped pattern. */
    default List<Table> describe(Arguments given, PointPattern pattern) {
        throw new Refusal(name() + " needs a model: name it under observe in a manifest");
    }

    /** How it describes mapped patterns, such as with what edge correction, in phrases with no full stop. */
    default List<String> notes(Arguments given) {
        return List.of();
    }

    /** The tables for several patterns. By default each is described alone, and nothing is pooled. */
    default Estimates describeAll(Arguments given, List<PointPattern> patterns) {
        return new Estimates(
                patterns.stream().map(pattern -> describe(given, pattern)).toList(), List.of());
    }
}
