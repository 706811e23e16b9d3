package org.spatialmoments.numerics.equations;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Species;

/** The rules for densities that all equations share. */
public final class Densities {
    private static final double UNBOUNDED = 1e80;
    private static final double SEED = 1e-9;

    private final List<Species> species;
    private final double[] start;

    public Densities(Problem problem) {
        species = problem.species();
        start = problem.startingDensities();
    }

    public int count() {
        return start.length;
    }

    /** A state of some length that begins with the starting densities. */
    public double[] start(int length) {
        return Arrays.copyOf(start, length);
    }

    /**
     * The size of a density at the head of a state. A species that starts at 0 is judged beside the commonest, since no
     * step is short enough to follow its first growth to a relative tolerance.
     */
    public double size(double[] state, int index) {
        return Math.abs(state[index]) + (start[index] == 0 ? SEED * largest(state) : 0);
    }

    /**
     * Sets the sizes of the densities at the head of a state. The stepper takes a root mean square over the whole
     * state, so they are made smaller, and count as much as all the rest.
     */
    public void sizes(double[] state, double[] sizes) {
        for (int i = 0; i < start.length; i++) {
            sizes[i] = size(state, i) / Math.sqrt((double) state.length / start.length);
        }
    }

    /** Objects to a density at the head of a state that is negative or unbounded. */
    public Optional<String> objection(double[] state) {
        for (int i = 0; i < start.length; i++) {
            if (Double.isNaN(state[i])) {
                return Optional.of("the equations give no number for the density of " + species.get(i));
            }
            if (state[i] >= UNBOUNDED) {
                return Optional.of("the density of " + species.get(i) + " grows without bound");
            }
            if (state[i] < -(start[i] == 0 ? SEED * largest(state) : 0) - 1e-290) {
                return Optional.of("the density of " + species.get(i) + " turned negative");
            }
        }
        return Optional.empty();
    }

    private double largest(double[] state) {
        double largest = 0;
        for (int i = 0; i < start.length; i++) {
            largest = Math.max(largest, Math.abs(state[i]));
        }
        return largest;
    }
}
