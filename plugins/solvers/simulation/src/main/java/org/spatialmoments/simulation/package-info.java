/**
 * Exact simulation. The platform calls {@link org.spatialmoments.simulation.Simulation}; all else is private to the bundle.
 *
 * <p>Every rate is replaced by a bound that is cheap to keep. A <em>step</em> comes up at the bound, and is an <em>event</em> with the true
 * rate's share of it. That is thinning (Lewis and Shedler 1979). There are two <em>schemes</em>: Gillespie's (1977) event loop, and slabs
 * of time. A replicate changes between them by what each would cost. Each package uses only those before it:
 *
 * <dl>
 *   <dt>sampling<dd>random words, weighted choices and directions
 *   <dt>cells<dd>who is where. A <em>bucket</em> holds one or more cells; its occupants have <em>ranks</em> 0, 1, 2, …, and all of one
 *       rank form a <em>layer</em>
 *   <dt>bounds<dd>envelopes of kernels and responses, for rejection sampling
 *   <dt>crowding<dd>sums over neighbours, and the factors of a rate that follow them
 *   <dt>rules<dd>what all replicates share, with the {@link org.spatialmoments.simulation.rules.Effects} from which both schemes take what
 *       an event does. A <em>guild</em> is some species with like rates, and an <em>interaction</em> is the reactions between the pairs of
 *       two guilds. A <em>zone</em> is the places in which a species has like habitats
 *   <dt>state<dd>the census, where newcomers land, and the conditions of an event
 *   <dt>pairs<dd>finding pairs. A <em>proposal</em> is a step in which an individual seeks whoever has a certain rank in a nearby cell
 *   <dt>loop<dd>the event loop. A <em>channel</em> is the steps of one sort
 *   <dt>slabs<dd>the other scheme
 *   <dt>output<dd>what replicates leave, and their means
 * </dl>
 *
 * <p>For a contact, an individual is drawn, then a cell from an upper bound of the kernel, then one occupant of that cell. A pair is
 * proposed by its member of higher rank, so the bound follows the local density, and a step looks at one pair however many are in range.
 * There are at most four guilds, and an individual draws its own species' reaction from an alias table. Pairs close enough to feel a
 * kernel's pole get clocks of their own, as in the next reaction method. Where most cells would be empty, they are folded. A species
 * whose rates differ over sixfold is cut into up to four zones.
 *
 * <p>An optimisation is kept only if it gains a tenth somewhere. These are the times without each, over the time with it, on the
 * workload where it matters most.
 *
 * <pre>
 *   guilds                                  41     a few quick predators among many prey
 *   letting the rarer species propose       13     the same
 *   a table of the wrapped kernel           8      a power response on a torus of five sigmas, with the lazy sums of its tree
 *   ending a sum over neighbours early      6.4    fecundity that falls with crowding; 2.0 for its table of bounds alone
 *   slabs                                   2.5    the logistic model; 1.4 for conversions in them, with a host and its parasite
 *   an index by species                     1.5    40 species that compete mostly with themselves
 *   placing a slab's newcomers together     1.2    120,000 individuals
 *   bounds for each part of a cell          1.2    the same
 * </pre>
 */
package org.spatialmoments.simulation;
