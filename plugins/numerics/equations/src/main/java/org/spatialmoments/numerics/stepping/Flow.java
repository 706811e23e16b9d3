package org.spatialmoments.numerics.stepping;

/** A system of differential equations that changes from one phase of a problem to the next, and with any seasons. */
public interface Flow {
    /** Switches to the model of a phase, as it stands at some time. It is called before each evaluation. */
    void enter(int phase, double time);

    void rates(double[] state, double[] rates);

    /** For each component, the size against which its error is judged. */
    void sizes(double[] state, double[] sizes);
}
