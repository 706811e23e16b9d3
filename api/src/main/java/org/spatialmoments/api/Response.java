package org.spatialmoments.api;

/** A family of ways in which a rate follows a {@link Crowding}. */
public interface Response extends Plugin {
    Curve curve(Arguments given);
}
