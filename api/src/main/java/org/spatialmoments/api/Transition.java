package org.spatialmoments.api;

import java.util.List;

/**
 * One process of a model. More kinds may be added, such as births that
 * depend on neighbours, so a solver refuses a kind that it doesn't know.
 */
public sealed interface Transition permits Birth, Death, Immigration, Jump, Change, Contact {
    double rate();

    /** Every species that takes part. */
    List<Species> species();

    /** The process in words. */
    String describe();

    /** The species whose densities multiply the rate in the mean field. */
    List<Species> reactants();

    /** The net number of individuals of a species that one event adds. */
    int gain(Species species);
}
