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
    private static final int RUN = Workspace.RUN;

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
        Arrays.fill(starts, 0);
        for (int from = 0; from < count; from += RUN) {
            int to = Math.min(count, from + RUN);
            for (int axis = 0; axis < axes.length; axis++) {
                axes[axis].addTo(spare, columns[axis], from, to, axis == 0);
            }
            tally(spare, from, to, starts);
        }
    }

    private static void tally(long[] keys, int from, int to, int[] occupants) {
        for (int number = from; number < to; number++) {
            keys[number] += occupants[Grid.bucket(keys[number])]++ * Chance.ONE_RANK;
        }
    }

    Occupancy occupancy() {
        locate();
        var tally = new Occupancy.Tally();
        for (int number = 0; number < count; number++) {
            tally.add(Chance.rank(spare[number]));
        }
        return tally.total();
    }

    /** A counting sort. */
    void sort() {
        locate();
        accumulate(starts);
        for (int from = 0; from < count; from += RUN) {
            deal(from, Math.min(count, from + RUN));
        }
    }

    private static void accumulate(int[] counts) {
        int sum = 0;
        for (int bucket = 0; bucket < counts.length; bucket++) {
            int occupants = counts[bucket];
            counts[bucket] = sum;
            sum += occupants;
        }
    }

    private void deal(int from, int to) {
        for (int number = from; number < to; number++) {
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
        int kept = 0;
        for (int from = 0; from < count; from += RUN) {
            kept = listSurvivors(states, from, Math.min(count, from + RUN), kept);
        }
        count = kept;
        for (int column = 0; column < columns.length; column++) {
            long[] old = columns[column];
            for (int from = 0; from < count; from += RUN) {
                gather(old, numbers, from, Math.min(count, from + RUN), spare);
            }
            columns[column] = spare;
            spare = old;
        }
    }

    private int listSurvivors(byte[] states, int from, int to, int earlier) {
        int[] list = numbers;
        int kept = earlier;
        for (int at = from; at < to; at++) {
            int number = list[at];
            list[kept] = number;
            kept += states[handle(number)];
        }
        return kept;
    }

    private static void gather(long[] column, int[] numbers, int from, int to, long[] into) {
        for (int at = from; at < to; at++) {
            into[at] = column[numbers[at]];
        }
    }
}
