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
}
