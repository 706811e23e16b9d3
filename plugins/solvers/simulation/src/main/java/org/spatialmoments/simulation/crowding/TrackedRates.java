package org.spatialmoments.simulation.crowding;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Role;
import org.spatialmoments.numerics.reactions.Dependence;
import org.spatialmoments.numerics.reactions.Neighbourhood;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.sampling.SumTree;

/**
 * The crowding and the rate of every subject of one reaction, as in Gillespie's direct method. It needs no bound, and each
 * arrival or removal costs as much as it has neighbours. A subject keeps one slot for life.
 */
public final class TrackedRates {
    // A crowding that falls to this share of what was taken from it may be all rounding, and is measured anew.
    private static final double CANCELLED = 1e-6;

    private final int species;
    private final Dependence dependence;
    private final NeighbourSum neighbourSum;
    private final List<Neighbourhood.Part> parts;
    // The subjects, in cells that suit each part's kernel.
    private final Crowd[] subjects;
    // Whether a subject gets from its neighbours just what it gives them.
    private final boolean isMutual;
    private final int stride;
    private final SumTree rates = new SumTree();

    private final Queue<Integer> doubtful = new ArrayDeque<>();
    private final Surroundings surroundings;
    private final Individuals individuals;
    private long[] store = new long[0];
    private double[] crowdings = new double[0];
    private int[] free = new int[0];
    private int freeCount;
    private int slots;

    TrackedRates(
            Trigger trigger,
            NeighbourSum neighbourSum,
            List<Stencil> stencils,
            Surroundings surroundings,
            Individuals individuals) {
        this.surroundings = surroundings;
        this.neighbourSum = neighbourSum;
        species = trigger.species(Role.SUBJECT);
        dependence = trigger.neighbours().orElseThrow();
        parts = dependence.neighbourhood().parts();
        subjects = stencils.stream()
                .map(stencil -> new Crowd(stencil, individuals))
                .toArray(Crowd[]::new);
        isMutual = parts.stream().allMatch(part -> part.species() == species && part.kernel() instanceof RadialShape);
        this.individuals = individuals;
        stride = individuals.stride;
    }

    boolean concerns(int other) {
        return other == species || parts.stream().anyMatch(part -> part.species() == other);
    }

    public double total() {
        return rates.total();
    }

    /** Copies out the subject at a position from 0 up to the total rate. */
    public void subjectAt(double position, long[] into) {
        individuals.copy(store, rates.leafAt(position) * stride, into, 0);
    }

    void add(long[] individual, int its) {
        double given = spread(individual, its, 1);
        if (its == species) {
            int slot = freeCount > 0 ? free[--freeCount] : newSlot();
            individuals.copy(individual, 0, store, slot * stride);
            set(slot, isMutual ? given : neighbourSum.at(individual));
            for (Crowd crowd : subjects) {
                crowd.add(individual, slot);
            }
        }
    }

    private int newSlot() {
        if (slots == crowdings.length) {
            crowdings = Arrays.copyOf(crowdings, slots + slots / 2 + 16);
            free = Arrays.copyOf(free, crowdings.length);
            store = Arrays.copyOf(store, crowdings.length * stride);
        }
        return slots++;
    }

    void remove(long[] individual, int its) {
        if (its == species) {
            int slot = subjects[0].remove(individual, each -> individuals.same(individual, store, each * stride));
            for (int i = 1; i < subjects.length; i++) {
                subjects[i].remove(individual, each -> each == slot);
            }
            rates.set(slot, 0);
            free[freeCount++] = slot;
        }
        spread(individual, its, -1);
        for (Integer slot = doubtful.poll(); slot != null; slot = doubtful.poll()) {
            long[] subject = individuals.copyOf(store, slot * stride);
            surroundings.hide(subject);
            set(slot, neighbourSum.at(subject));
            surroundings.unhide();
        }
    }

    /** Adds a multiple of what an individual gives to the crowding of each subject round it, and returns the sum. */
    private double spread(long[] individual, int its, int sign) {
        double sum = 0;
        for (int i = 0; i < subjects.length; i++) {
            Neighbourhood.Part part = parts.get(i);
            if (part.species() == its) {
                Crowd crowd = subjects[i];
                crowd.centreOn(individual);
                sum += change(crowd, crowd.weigh(0, crowd.stencil.lastShell(), -1), sign * part.weight(), sign < 0);
            }
        }
        return sum;
    }

    private double change(Crowd crowd, int count, double weight, boolean isRemoval) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            int slot = crowd.tags[i];
            double change = weight * crowd.densities[i];
            double x = crowdings[slot] + change;
            if (isRemoval && !(Math.abs(x) >= CANCELLED * Math.abs(change))) {
                doubtful.add(slot);
            } else if (change != 0) {
                set(slot, x);
            }
            sum += change;
        }
        return sum;
    }

    private void set(int slot, double x) {
        crowdings[slot] = x;
        double rate = dependence.at(x);
        if (Double.isNaN(rate)) {
            throw new ArithmeticException("a response is not a number at x = " + x);
        }
        rates.set(slot, rate);
    }
}
