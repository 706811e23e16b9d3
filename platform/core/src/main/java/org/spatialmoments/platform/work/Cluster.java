package org.spatialmoments.platform.work;

import org.spatialmoments.platform.manifest.Experiment;

/** A source of workers on other machines, found on the class path through {@link ServiceLoader}. */
public interface Cluster {
    /** Workers that must be given back. */
    interface Session extends Workers, AutoCloseable {
        @Override
        void close();
    }

    /** Refuses a master, or a version of the cluster's software, that isn't known to work. It is asked before all else starts. */
    void check(String master);

    /** Connects to a master, and ships the experiment and its plugins there. The listener is told of any long wait. */
    Session open(String master, Experiment experiment, Listener listener);
}
