/** Long-run densities and thresholds by simulation, which chooses its own torus, time and replicates. */
package org.spatialmoments.analysis.simulated;
