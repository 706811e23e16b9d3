package org.spatialmoments.simulation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.spatialmoments.numerics.reactions.Dependence;
import org.spatialmoments.numerics.reactions.Neighbourhood;
import org.spatialmoments.numerics.reactions.Role;
import org.spatialmoments.numerics.reactions.Trigger;

/**
 * The crowding and the rate of every subject of one reaction, as in Gillespie's direct method. It needs no bound, and each
 * arrival or removal costs as much as it has neighbours. A subject keeps one slot for life.
 */
final class Tracked {
    // Where a crowding falls to this share of what was taken from it, rounding may be all that is left, so it is
    // measured afresh.
    private static final double CANCELLED = 1e-6;

    private final int species;
    private final Dependence dependence;
    private final Gauge gauge;
    private final List<Neighbourhood.Part> parts;
    // The subjects, in cells that suit each part's kernel.
    private final Crowd[] subjects;
    private final int stride;
    private final SumTree rates = new SumTree();
    private final double[] reversed;
    private final Queue<Integer> doubtful = new ArrayDeque<>();
    private final Surroundings surroundings;
    private long[] individuals = new long[0];
    private double[] crowdings = new double[0];
    private int[] free = new int[0];
    private int freeCount;
    private int slots;

    Tracked(Trigger trigger, Gauge gauge, Surroundings surroundings, Rules rules) {
        this.surroundings = surroundings;
        this.gauge = gauge;
        species = trigger.species(Role.SUBJECT);
        dependence = trigger.neighbours().orElseThrow();
        parts = dependence.neighbourhood().parts();
        subjects = parts.stream()
                .map(part -> new Crowd(rules.crowdings().vicinity(part.kernel())))
                .toArray(Crowd[]::new);
        stride = rules.stride();
        reversed = new double[rules.torus().dimensions()];
    }

    boolean concerns(int other) {
        return other == species || parts.stream().anyMatch(part -> part.species() == other);
    }

    double total() {
        return rates.total();
    }

    /** Copies out the subject at a position from 0 up to the total rate. */
    void subjectAt(double position, long[] into) {
        Individuals.copy(individuals, rates.leafAt(position) * stride, into, 0, stride);
    }

    void add(long[] individual, int its) {
        spread(individual, its, 1);
        if (its == species) {
            int slot = freeCount > 0 ? free[--freeCount] : newSlot();
            Individuals.copy(individual, 0, individuals, slot * stride, stride);
            set(slot, gauge.at(individual));
            for (Crowd crowd : subjects) {
                crowd.add(individual, slot);
            }
        }
    }

    private int newSlot() {
        if (slots == crowdings.length) {
            crowdings = Arrays.copyOf(crowdings, slots + slots / 2 + 16);
            free = Arrays.copyOf(free, crowdings.length);
            individuals = Arrays.copyOf(individuals, crowdings.length * stride);
        }
        return slots++;
    }

    void remove(long[] individual, int its) {
        if (its == species) {
            int slot = subjects[0].remove(
                    individual,
                    each -> Arrays.equals(individual, 0, stride, individuals, each * stride, (each + 1) * stride));
            for (int i = 1; i < subjects.length; i++) {
                subjects[i].remove(individual, each -> each == slot);
            }
            rates.set(slot, 0);
            free[freeCount++] = slot;
        }
        spread(individual, its, -1);
        for (Integer slot = doubtful.poll(); slot != null; slot = doubtful.poll()) {
            long[] subject = Arrays.copyOfRange(individuals, slot * stride, (slot + 1) * stride);
            surroundings.hide(subject);
            set(slot, gauge.at(subject));
            surroundings.unhide();
        }
    }

    /** Adds a multiple of what an individual gives to the crowding of each subject round it. */
    private void spread(long[] individual, int its, int sign) {
        for (int i = 0; i < subjects.length; i++) {
            Neighbourhood.Part part = parts.get(i);
            if (part.species() == its) {
                subjects[i].centreOn(individual);
                subjects[i].visitAll((toSubject, slot) -> {
                    for (int axis = 0; axis < reversed.length; axis++) {
                        reversed[axis] = -toSubject[axis];
                    }
                    double change = sign * part.weight() * part.kernel().density(reversed);
                    double x = crowdings[slot] + change;
                    if (sign < 0 && !(Math.abs(x) >= CANCELLED * Math.abs(change))) {
                        doubtful.add(slot);
                    } else if (change != 0) {
                        set(slot, x);
                    }
                });
            }
        }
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
