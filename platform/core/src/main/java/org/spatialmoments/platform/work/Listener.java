package org.spatialmoments.platform.work;

/** Hears how a run is going. It may be called from any thread. */
public interface Listener {
    /** One that ignores everything. */
    Listener SILENT = new Listener() {};

    /** Something that the user should know. */
    default void message(String text) {}

    /** A plugin threw this. Its method's result says so in plain words. */
    default void fault(Throwable thrown) {}

    /** So many units are to be computed, and so many were found stored. */
    default void started(long toCompute, long stored) {}

    /** This share of the estimated work is done. */
    default void advanced(double share) {}

    default void finished() {}
}
