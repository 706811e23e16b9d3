package org.spatialmoments.platform.work;

import org.spatialmoments.platform.manifest.Experiment;

/** A source of workers on other machines, found on the class path through {@link ServiceLoader}. */
public interface Cluster {
    /** Workers that must be given back. */
    interface Session extends Workers, AutoCloseable {
        @Override
        void close();
    }

    /** Connects to a master, and ships the experiment and its plugins there. */
    Session open(String master, Experiment experiment);
}
