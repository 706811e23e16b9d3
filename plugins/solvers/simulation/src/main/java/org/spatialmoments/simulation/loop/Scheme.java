package org.spatialmoments.simulation.loop;

import org.spatialmoments.simulation.cells.Occupancy;

/** Which member of a pair looks for the other. Each scheme offers every pair exactly once, so any is exact. */
enum Scheme {
    /** The one of higher rank, which then need only look at the lower ranks of the other's bucket: a local bound. Between equals, the subject. */
    BY_RANK,
    /** The subject, which looks at every rank. That pays when subjects are rare. */
    BY_SUBJECT,
    /** The actor, which pays when actors are rare. */
    BY_ACTOR;

    /** The number of proposals. */
    double proposals(Occupancy subjects, Occupancy actors) {
        return switch (this) {
            case BY_RANK -> (double) subjects.rankSum() + subjects.count() + actors.rankSum();
            case BY_SUBJECT -> (double) subjects.count() * actors.depth();
            case BY_ACTOR -> (double) actors.count() * subjects.depth();
        };
    }
}
