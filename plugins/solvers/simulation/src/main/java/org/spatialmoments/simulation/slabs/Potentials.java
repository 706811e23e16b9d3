package org.spatialmoments.simulation.slabs;

import java.util.Arrays;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.cells.Occupancy;
import org.spatialmoments.simulation.rules.Rules;

/**
 * The potential individuals of one guild in a slab: those alive at its start, and then all who might arrive. Each has its number here,
 * and a <em>handle</em> among all guilds, which is that number followed by the guild's bits.
 */
final class Potentials {
    final int guild;
    final int guildBits;

    /** An array for each long of an {@link Individuals individual}, by number. */
    final long[][] columns;

    int count;
    /** How many were alive at the start. */
    int founders;

    /** Once they are sorted by bucket, each one's {@link Chance} at its own rank, and its number. */
    long[] sorted = {};

    int[] numbers = {};
    /** Where each bucket starts among them; one more entry ends the last. */
    int[] starts = {};

    private final Grid.Axis[] axes;
    // It holds the keys while they are sorted, and then takes a column of the survivors.
    private long[] spare = {};

    Potentials(Rules rules, int guild, int guildBits) {
        this.guild = guild;
        this.guildBits = guildBits;
        columns = new long[rules.individuals().stride][0];
        axes = new Grid.Axis[rules.window().dimensions()];
    }

    int handle(int number) {
        return number << guildBits | guild;
    }

    int species(int number) {
        return Individuals.species(columns[0], number);
    }

    /** Makes room for so many more. */
    void reserve(int more) {
        if (count + more >= spare.length) {
            int capacity = count + more + count / 3 + 256;
            sorted = new long[capacity];
            numbers = new int[capacity];
            spare = new long[capacity];
            Arrays.setAll(columns, column -> Arrays.copyOf(columns[column], capacity));
        }
    }

    /** Returns its handle. */
    int add(long[] individual) {
        reserve(1);
        for (int column = 0; column < columns.length; column++) {
            columns[column][count] = individual[column];
        }
        return handle(count++);
    }

    void copy(int number, long[] individual) {
        for (int column = 0; column < columns.length; column++) {
            individual[column] = columns[column][number];
        }
    }

    /** Sets the grid by which they are sorted. */
    void use(Grid grid) {
        Arrays.setAll(axes, grid::axis);
        if (starts.length != grid.buckets() + 1) {
            starts = new int[grid.buckets() + 1];
        }
    }

    /** Gives each a key and a rank, and leaves the number in each bucket in {@link #starts}. */
    private void locate() {
        for (int axis = 0; axis < axes.length; axis++) {
            axes[axis].addTo(spare, columns[axis], count, axis == 0);
        }
        Arrays.fill(starts, 0);
        tally(spare, count, starts);
    }

    private static void tally(long[] keys, int count, int[] occupants) {
        for (int number = 0; number < count; number++) {
            keys[number] += occupants[Grid.bucket(keys[number])]++ * Chance.ONE_RANK;
        }
    }

    Occupancy occupancy() {
        locate();
        return Occupancy.of(starts);
    }

    /** A counting sort. */
    void sort() {
        locate();
        accumulate(starts);
        deal();
    }

    private static void accumulate(int[] counts) {
        int sum = 0;
        for (int bucket = 0; bucket < counts.length; bucket++) {
            int occupants = counts[bucket];
            counts[bucket] = sum;
            sum += occupants;
        }
    }

    private void deal() {
        for (int number = 0; number < count; number++) {
            long chance = spare[number];
            int at = starts[Grid.bucket(chance)] + Chance.rank(chance);
            sorted[at] = Chance.placed(chance, at);
            numbers[at] = number;
        }
    }

    /** The most in any bucket. */
    int depth() {
        int depth = 0;
        for (int bucket = 1; bucket < starts.length; bucket++) {
            depth = Math.max(depth, starts[bucket] - starts[bucket - 1]);
        }
        return depth;
    }

    /** Keeps those whose state is 1, in their sorted order, so that neighbours stay near each other in memory. */
    void keep(byte[] states) {
        count = listSurvivors(states);
        for (int column = 0; column < columns.length; column++) {
            long[] old = columns[column];
            gather(old, numbers, count, spare);
            columns[column] = spare;
            spare = old;
        }
    }

    private int listSurvivors(byte[] states) {
        int[] list = numbers;
        int kept = 0;
        for (int at = 0; at < count; at++) {
            int number = list[at];
            list[kept] = number;
            kept += states[handle(number)];
        }
        return kept;
    }

    private static void gather(long[] from, int[] numbers, int count, long[] into) {
        for (int at = 0; at < count; at++) {
            into[at] = from[numbers[at]];
        }
    }
}
