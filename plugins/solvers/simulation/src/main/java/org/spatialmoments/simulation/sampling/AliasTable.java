package org.spatialmoments.simulation.sampling;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;

/**
 * Weighted choices in constant time, by Walker's (1977) alias method in Vose's (1991) construction. It has several rows, each
 * a choice of its own. Rows that weigh less than the heaviest are made up with the outcome 0, the blank.
 */
public final class AliasTable {
    /** An outcome and its weight. */
    public record Weighted(long outcome, double weight) {}

    // A slot is a threshold, its own outcome, and its alias, side by side for the cache's sake.
    private static final int SLOT = 3;
    // A threshold is a fraction of 2^62, so that a difference of two can't overflow.
    private static final double WHOLE = 0x1p62;

    private final double total;
    private final int slots;
    private final long[] table;

    public AliasTable(List<List<Weighted>> rows) {
        total = rows.stream()
                .mapToDouble(row -> row.stream().mapToDouble(Weighted::weight).sum())
                .reduce(0, Math::max);
        slots = 1 + rows.stream().mapToInt(List::size).reduce(0, Math::max);
        table = new long[SLOT * slots * rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            fill(rows.get(row), row * slots);
        }
    }

    /** The weight of each row, with its blank. */
    public double total() {
        return total;
    }

    /** A random word, as a fraction, times the number of slots: the whole part is the slot, and the rest chooses within it. */
    public long draw(int row, long random) {
        int at = SLOT * (row * slots + Bits.belowFromHigh(random, slots));
        long rest = (random * slots) >>> 2;
        return table[at + 2 - Bits.oneIfNegative(rest - table[at])];
    }

    private void fill(List<Weighted> row, int first) {
        double[] shares = new double[slots];
        double spare = slots;
        for (int i = 0; i < row.size(); i++) {
            Arrays.fill(table, SLOT * (first + i) + 1, SLOT * (first + i + 1), row.get(i).outcome);
            shares[i] = total > 0 ? row.get(i).weight / total * slots : 0;
            spare -= shares[i];
        }
        shares[slots - 1] = Math.max(0, spare);
        var small = new ArrayDeque<Integer>();
        var large = new ArrayDeque<Integer>();
        for (int i = 0; i < slots; i++) {
            (shares[i] < 1 ? small : large).add(i);
        }
        while (!small.isEmpty() && !large.isEmpty()) {
            int taker = small.remove();
            int giver = large.remove();
            table[SLOT * (first + taker)] = (long) (shares[taker] * WHOLE);
            table[SLOT * (first + taker) + 2] = table[SLOT * (first + giver) + 1];
            shares[giver] -= 1 - shares[taker];
            (shares[giver] < 1 ? small : large).add(giver);
        }
    }
}
