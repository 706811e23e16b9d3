package org.spatialmoments.simulation;

/** Which member of a pair proposes it. Each scheme offers every pair exactly once, so any is exact. */
enum Scheme {
    /** The one of higher rank, which then need only look at the lower ranks of the other's cell: a local bound. */
    BY_RANK,
    /** The target, which looks at every rank. That pays when targets are rare. */
    BY_TARGET,
    /** The actor, which pays when actors are rare. */
    BY_ACTOR;

    /** The number of pairs of an individual and a rank that it looks at. */
    double tickets(Crowding targets, Crowding actors) {
        return switch (this) {
            case BY_RANK -> (double) targets.rankSum() + targets.count() + actors.rankSum();
            case BY_TARGET -> (double) targets.count() * actors.depth();
            case BY_ACTOR -> (double) actors.count() * targets.depth();
        };
    }
}
