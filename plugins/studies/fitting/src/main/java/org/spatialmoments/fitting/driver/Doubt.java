package org.spatialmoments.fitting.driver;

/** Why the data may leave a value open. Stored estimates give these by their order. */
public enum Doubt {
    NONE,
    /** Very different values fit about as well. */
    UNSEEN,
    /** A change in it is made up for by other values. */
    ENTANGLED
}
