package org.spatialmoments.simulation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.spatialmoments.numerics.RandomStream;
import org.spatialmoments.numerics.Reaction;

/**
 * The clocks of close pairs, for the part of a kernel above its ceiling. A pair's clock is set when its younger member
 * appears. It is never cancelled: when it rings, it is ignored unless both members are still there.
 */
final class CloseClocks {
    /** A contact that is due. Its members are copies, with their serial numbers last. */
    record Clock(double time, Reaction contact, long[] target, long[] actor) {}

    private final List<Encounter> encounters;
    private final Population[] populations;
    private final double side;
    private final RandomStream random;
    private final PriorityQueue<Clock> queue = new PriorityQueue<>(Comparator.comparingDouble(Clock::time));
    private long serial;
    private int purgeAt = 1024;

    CloseClocks(List<Encounter> encounters, Population[] populations, double side, RandomStream random) {
        this.encounters = encounters;
        this.populations = populations;
        this.side = side;
        this.random = random;
    }

    double nextTime() {
        return queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.peek().time();
    }

    Clock ring() {
        return queue.remove();
    }

    /** Numbers an individual that is about to be added, and sets its clocks with those who are there. */
    void welcome(int species, long[] individual, Cells cells, double now) {
        individual[cells.dimensions()] = serial++;
        for (Encounter encounter : encounters) {
            if (encounter.contact().source() == species) {
                setClocks(encounter, individual, true, cells, now);
            }
            if (encounter.contact().actor() == species) {
                setClocks(encounter, individual, false, cells, now);
            }
        }
    }

    /** Drops the clocks of pairs that have parted, whenever the queue has doubled. */
    void purge(Cells cells) {
        if (queue.size() > purgeAt) {
            queue.removeIf(clock -> targetRank(clock, cells) < 0);
            purgeAt = 2 * queue.size() + 1024;
        }
    }

    /** The target's rank in its cell, or -1 if either member has gone. */
    int targetRank(Clock clock, Cells cells) {
        return rank(populations[clock.contact().actor()], clock.actor(), cells) < 0
                ? -1
                : rank(populations[clock.contact().source()], clock.target(), cells);
    }

    private static int rank(Population population, long[] individual, Cells cells) {
        int cell = cells.of(individual, 0);
        int rank = population.occupancy(cell) - 1;
        while (rank >= 0
                && population.layer(rank)[population.place(rank, cell) * population.stride() + cells.dimensions()]
                        != individual[cells.dimensions()]) {
            rank--;
        }
        return rank;
    }

    private void setClocks(Encounter encounter, long[] individual, boolean asTarget, Cells cells, double now) {
        int dimensions = cells.dimensions();
        int across = cells.across();
        int[] from = new int[3];
        int[] to = new int[3];
        int[] home = new int[3];
        for (int axis = 0; axis < dimensions; axis++) {
            home[axis] = cells.along(individual[axis]);
            from[axis] = (int) Math.floor(cells.fraction(individual[axis]) - encounter.closeRange() * across / side);
            to[axis] = (int) Math.floor(cells.fraction(individual[axis]) + encounter.closeRange() * across / side);
        }
        Population others = populations[
                asTarget ? encounter.contact().actor() : encounter.contact().source()];
        double[] displacement = new double[dimensions];
        int[] offset = new int[3];
        for (offset[2] = from[2]; offset[2] <= to[2]; offset[2]++) {
            for (offset[1] = from[1]; offset[1] <= to[1]; offset[1]++) {
                for (offset[0] = from[0]; offset[0] <= to[0]; offset[0]++) {
                    int cell = 0;
                    for (int axis = dimensions - 1; axis >= 0; axis--) {
                        cell = cell * across + Math.floorMod(home[axis] + offset[axis], across);
                    }
                    for (int rank = 0; rank < others.occupancy(cell); rank++) {
                        long[] layer = others.layer(rank);
                        int at = others.place(rank, cell) * others.stride();
                        for (int axis = 0; axis < dimensions; axis++) {
                            displacement[axis] = (asTarget ? side : -side)
                                    / across
                                    * (offset[axis]
                                            + cells.fraction(layer[at + axis])
                                            - cells.fraction(individual[axis]));
                        }
                        double rate = encounter.contact().rate()
                                * (encounter.kernel().density(displacement) - encounter.ceiling());
                        if (rate > 0) {
                            long[] other = Arrays.copyOfRange(layer, at, at + others.stride());
                            long[] own = individual.clone();
                            queue.add(new Clock(
                                    now + random.nextExponential() / rate,
                                    encounter.contact(),
                                    asTarget ? own : other,
                                    asTarget ? other : own));
                        }
                    }
                }
            }
        }
    }
}
