package org.spatialmoments.api;

/** Measures how far a method is from simulation, for the column {@code error}. The {@link #implicit} one is used unless another is named. */
public interface Metric extends Plugin {
    /** NaN if it isn't defined. */
    double error(Solution solution, Solution simulated);
}
