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
 *
 * <p>For a contact, an individual is drawn, then a cell from an upper bound of the kernel, then one occupant of that cell. A pair is
 * proposed by its member of higher rank, so the bound follows the local density, and a step looks at one pair however many are in range.
 * There are at most four guilds, and an individual draws its own species' reaction from an alias table. Pairs close enough to feel a
 * kernel's pole get clocks of their own, as in the next reaction method. Where most cells would be empty, they are hashed. A species
 * whose rates differ over sixfold is cut into up to four zones. From 2,000 individuals, steps are drawn 256 at a time, under bounds that
 * leave room for growth.
 *
 * <p>An optimisation is kept only if it gains a tenth somewhere. These are the times of an event without each, over the time with it, on the
 * workload where it matters most. Each is the median of 41 rounds in one process, in which two identical builds differed by 2 %.
 *
 * <pre>
 *   guilds                                  41     a few quick predators among many prey
 *   letting the rarer species propose       13     the same
 *   ending a sum over neighbours early      6.4    fecundity that falls with crowding; 2.0 for its table of bounds alone
 *   batches                                 3.5    a million individuals; 1.9 for screening alone, and 1.6 for prefetching
 *   an index by species                     1.5    40 species that compete mostly with themselves
 *   the squeeze before a kernel's value     1.24   a million individuals
 *   bounds for each part of a cell          1.22   120,000 individuals; 1.14 for their mirroring alone, with 40 species
 *   copying an individual without a loop    1.16   a million individuals
 *   a channel for each lone reaction        1.14   the same
 *   one channel for both members of a pair  1.10   the unit square
 * </pre>
 */
package org.spatialmoments.simulation;
