package org.spatialmoments.api;

/**
 * How neighbours press on the one who reacts, in numbers without units. All the contacts that it suffers are pooled, each by its
 * rate and its actors' density, so that splitting a species into labels changes nothing. For a rate that depends on neighbours,
 * the parts of that crowding are pooled instead.
 *
 * @param neighbours how many count in a random pattern; for one kernel w, N / ∫ w (w ∗ w)
 * @param onReactor the pressure that the reactor feels, over that in a random pattern; for one kernel, ∫ w g
 * @param onWatcher the same pressure, where a watcher stands
 * @param onActor the same pressure, where an actor stands
 * @param unevenness the variance of the pooled g round the reactor, with the kernels as weights
 * @param cluster how many more of those who press surround the reactor, at all distances, than in a random pattern: N ∫ (g − 1)
 */
public record Pressure(
        int dimensions,
        double neighbours,
        double onReactor,
        double onWatcher,
        double onActor,
        double unevenness,
        double cluster) {
    /** That of a random pattern, with all but endless range. */
    public static Pressure even(int dimensions) {
        return new Pressure(dimensions, 1e12, 1, 1, 1, 0, 0);
    }
}
