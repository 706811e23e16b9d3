package org.spatialmoments.numerics.reactions;

import org.spatialmoments.api.Surface;

/** One of the things on which a reaction's rate depends. Those at the subject give the rate of attempts, and the others their chance. */
public sealed interface Factor permits Dependence, Factor.Habitat {
    /** Where a factor is measured. */
    enum Site {
        /** Where the subject stands; for a reaction with none, where its immigrant arrives. */
        SUBJECT,
        /** Where the reaction's one arrival lands. */
        ARRIVAL
    }

    Site site();

    /** A field that multiplies the rate, or the chance of landing before that is cut at 1. */
    record Habitat(Surface surface, Site site) implements Factor {}
}
