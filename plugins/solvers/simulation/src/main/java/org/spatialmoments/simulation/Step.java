package org.spatialmoments.simulation;

/** The random choices of one step of a {@link Batch}, and what screening found. The objects are reused. */
final class Step {
    /** The channel and the layer. */
    FrozenRates.Entry entry;
    /** The individual's place in that layer. */
    int place;
    /** Which of its looks came up. */
    int look;
    /** The random word that chooses a reaction; or the cell to look at, and the height that its bound is held to. */
    long choice;
    /** The random word that chooses the species to look for, in cells by species. */
    long partnerChoice;

    /** Where the individual was stored when the batch began; the layer's last one, for a place that was still empty. */
    int at;

    int ownBucket;
    /** The box that it looks at, with its bound. */
    long drawn;

    int seenBucket;
    int seenAt;
    /** Whether the step comes to nothing, unless one of its two buckets changes first. */
    boolean screenedOut;
}
