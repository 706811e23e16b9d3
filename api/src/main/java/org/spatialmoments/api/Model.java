package org.spatialmoments.api;

/** Declares species and what happens to them; every method is derived from that. */
public interface Model extends Plugin {
    Dynamics dynamics(Arguments given);
}
