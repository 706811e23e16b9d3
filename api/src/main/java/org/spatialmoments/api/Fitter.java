package org.spatialmoments.api;

import java.util.List;
import java.util.function.UnaryOperator;

/** Runs a {@link Search} on a {@link Criterion}, and says how far to trust what it finds. Its parameters are keys of the manifest's {@code fit}. */
public interface Fitter extends Plugin {
    Fit prepare(Arguments given, Trials trials, Criterion.Target target, Search search);

    /** A number of the manifest that is to be found. */
    record Unknown(String path, double from, double to, double guess) {
        /** Whether it belongs to a method, and so plays no part in a simulation. */
        public boolean isOfMethod() {
            return path.startsWith("methods.");
        }
    }

    /** The manifest with other values for its unknowns, given in their order. Values that aren't allowed get a {@link Refusal}. */
    interface Trials {
        List<Unknown> unknowns();

        Problem problem(double[] values);

        /** The work of the method that is being fitted, for a problem that may be changed. */
        Computation.Single equations(double[] values, UnaryOperator<Problem> change);

        /** The work of the implicit solver that has replicates, on a torus of some side. */
        Computation.Ensemble simulation(double[] values, double side, UnaryOperator<Problem> change, Arguments given);
    }

    /**
     * Work whose tally gives the method's solution at the estimates, with a {@link Schema#FIT} table. Its parameters called
     * {@code replicates} and {@code level}, at any depth, must change no replicate.
     */
    interface Fit extends Computation.Ensemble {
        /** It computes them if it hasn't yet. */
        double[] estimates();
    }
}
