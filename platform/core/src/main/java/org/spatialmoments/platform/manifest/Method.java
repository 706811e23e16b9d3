package org.spatialmoments.platform.manifest;

import org.spatialmoments.api.Computation;

/**
 * One piece of work in one scenario of a sweep.
 *
 * @param key a hash of all that the result depends on, but for the number of replicates
 * @param isAudit whether this is the audit of the method with this label, and not the method itself
 */
public record Method(String label, Computation computation, String key, boolean isAudit) {
    /** The number of replicates; 1 for work that is done in one piece. */
    public int replicates() {
        return computation instanceof Computation.Ensemble ensemble ? ensemble.replicates() : 1;
    }

    public boolean isStochastic() {
        return computation instanceof Computation.Ensemble;
    }
}
