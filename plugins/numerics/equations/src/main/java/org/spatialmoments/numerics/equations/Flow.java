package org.spatialmoments.numerics.equations;

/** A system of differential equations that changes from one phase of a problem to the next. */
public interface Flow {
    /** Switches to the model of a phase. */
    void enter(int phase);

    void rates(double[] state, double[] rates);

    /** For each component, the size against which its error is judged. */
    void sizes(double[] state, double[] sizes);
}
