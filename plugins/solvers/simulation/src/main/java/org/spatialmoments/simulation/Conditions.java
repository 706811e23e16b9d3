package org.spatialmoments.simulation;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What must be measured among the neighbours before a step's effects can follow.
 *
 * @param rate the response that a step is thinned by, at its bound
 * @param landing the response that gives the chance of the one arrival
 * @param bias the number of the crowding that turns it
 */
record Conditions(Optional<Test> rate, Optional<Test> landing, OptionalInt bias) {
    /** A response, and the number of its crowding. */
    record Test(Extremes response, int crowding) {}
}
