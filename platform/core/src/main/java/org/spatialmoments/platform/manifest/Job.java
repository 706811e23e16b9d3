package org.spatialmoments.platform.manifest;

/**
 * A distinct computation, with a scenario and method that give it. Many scenarios may share one.
 *
 * @param path its name among the stages of that method, or nothing if it is the method itself
 * @param seconds a rough cost of one replicate
 * @param isWhole whether a shard that has it computes all its units, and not only its share
 */
public record Job(String key, int scenario, int method, String path, int replicates, double seconds, boolean isWhole) {
    /** Of two with one key, the one whose units include the other's. */
    public Job orLarger(Job other) {
        return other.replicates > replicates ? other : this;
    }
}
