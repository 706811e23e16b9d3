package org.spatialmoments.numerics.reactions;

/** One of the things on which a reaction's rate depends. Those at the subject give the rate of attempts, and the others their chance. */
public sealed interface Factor permits Dependence {
    /** Where a factor is measured. */
    enum Site {
        /** Where the subject stands. */
        SUBJECT,
        /** Where the reaction's one arrival lands. */
        ARRIVAL
    }

    Site site();
}
