/**
 * Exact simulation. The platform calls {@link org.spatialmoments.simulation.Simulation}; all else is private to the bundle.
 *
 * <p>The method is Gillespie's (1977), with every rate replaced by a bound that is cheap to keep. A <em>step</em> comes up at the total of
 * the bounds, and is an <em>event</em> with the true rate's share of its bound. That is thinning (Lewis and Shedler 1979), and with one
 * bound for many species it is uniformisation (Jensen 1953). Each package uses only those before it:
 *
 * <dl>
 *   <dt>sampling<dd>weighted choices and directions
 *   <dt>cells<dd>who is where. A <em>bucket</em> holds one or more cells; its occupants have <em>ranks</em> 0, 1, 2, …, and all of one
 *       rank form a <em>layer</em>
 *   <dt>bounds<dd>envelopes of kernels and responses, for rejection sampling
 *   <dt>crowding<dd>sums over neighbours, and the factors of a rate that follow them
 *   <dt>rules<dd>what all replicates share. A <em>guild</em> is some species with like rates, and an <em>interaction</em> is the
 *       reactions between the pairs of two guilds. A <em>zone</em> is the places in which a species has like habitats
 *   <dt>state<dd>the population, and what events do to it
 *   <dt>loop<dd>drawing steps. A <em>channel</em> is the steps of one sort, and a <em>proposal</em> is a step in which an individual
 *       seeks whoever has a certain rank in a nearby cell
 *   <dt>output<dd>what replicates leave, and their means
 * </dl>
 */
package org.spatialmoments.simulation;
