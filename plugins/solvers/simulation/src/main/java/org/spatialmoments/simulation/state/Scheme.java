package org.spatialmoments.simulation.state;

import org.spatialmoments.simulation.cells.Individuals;

/** An exact way of taking a population forward under one set of rules. It keeps a {@link Census} up to date at each pause. */
public interface Scheme {
    double time();

    /** Runs towards a time. It pauses now and then, and once it finds more than so many individuals. */
    void advance(double end, long mostIndividuals);

    /** Visits everyone who is alive. */
    void forEach(Individuals.Visitor visitor);
}
