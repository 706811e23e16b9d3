/**
 * Exact simulation. The platform calls {@link org.spatialmoments.simulation.Simulation}; all else is private to the bundle.
 *
 * <p>The method is Gillespie's (1977), with every rate replaced by a bound that is cheap to keep. A <em>step</em> comes up at
 * the total of the bounds, and is an <em>event</em> with the true rate's share of its bound. That is thinning (Lewis and
 * Shedler 1979), and with one bound for many species it is uniformisation (Jensen 1953). The words of this package:
 *
 * <dl>
 *   <dt>guild<dd>species with like rates, which share their bounds and their index
 *   <dt>cell, bucket<dd>a cube of the torus, and the place in a table that holds it, perhaps with other cells
 *   <dt>rank, layer<dd>the occupants of a bucket have ranks 0, 1, 2, …; all individuals of one rank form a layer
 *   <dt>meeting<dd>the reactions between the pairs of two guilds
 *   <dt>look<dd>one individual's standing offer to meet whoever has a certain rank in a nearby cell
 *   <dt>crowd<dd>individuals in lists by cell, apart from the index, for the sums over neighbours that crowdings need
 *   <dt>channel<dd>steps of one sort, among which an individual is drawn in constant time
 * </dl>
 */
package org.spatialmoments.simulation;
