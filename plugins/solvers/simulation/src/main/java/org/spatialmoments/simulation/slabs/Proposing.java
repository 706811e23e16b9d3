package org.spatialmoments.simulation.slabs;

import org.spatialmoments.simulation.pairs.PairProposals;
import org.spatialmoments.simulation.sampling.Bits;

/**
 * Makes a slab's {@link PairProposals} among sorted potential individuals, and hands those that find somebody near to {@link Judging}.
 *
 * <p>The {@link Chance}s of a run of proposers are listed: first those at their own ranks, and then those below. Where a proposer may play
 * either role, the latter count twice. The former count once, since the other of such a pair proposes too.
 */
final class Proposing {
    private final Workspace work;
    private final PairProposals proposals;
    private final Potentials proposers;
    private final Potentials others;
    private final LookTable table;
    private final Judging judging;
    private final int highestBits;
    // Where the run starts among the sorted proposers.
    private int from;
    // If not 0, each chance stands for so many ranks, whatever its own.
    private int ranks;
    // How many of the listed chances count once, and how many all of them count for.
    private int singles;
    private int weight;

    Proposing(Workspace work, PairProposals proposals, Grid grid) {
        this.work = work;
        this.proposals = proposals;
        proposers = work.potentials[proposals.interaction.guild(proposals.role)];
        others = work.potentials[proposals.interaction.guild(proposals.role.other())];
        table = work.slabs.lookTable(proposals.envelope, grid);
        judging = new Judging(work, proposals, grid, table);
        highestBits = grid.highestBits();
    }

    /** Draws the steps of a slab, and returns how many proposals that takes on average. */
    double draw(double length) {
        ranks = proposals.slope > 0 ? 0 : others.depth();
        double exposure = proposals.interaction.rate() * length * (proposals.slope > 0 ? 1 : ranks);
        double mean = 0;
        for (from = 0; from < proposers.count && others.count > 0; from += Workspace.RUN) {
            int run = Math.min(Workspace.RUN, proposers.count - from);
            work.reserve(run);
            long[] list = work.chances;
            int owns = run * proposals.base;
            System.arraycopy(proposers.sorted, from, list, 0, owns);
            int size = ranks > 0 ? owns : listLower(proposers.sorted, from, from + run, list, owns);
            // The chances at each rank put those below at the list's end, until it is nearly full.
            for (; size > 0; owns = 0) {
                int read = owns;
                while (read < size && 2 * size - read <= list.length) {
                    int end = size;
                    size = listLower(list, read, end, list, end);
                    read = end;
                }
                singles = proposals.slope == 2 ? owns : read;
                weight = 2 * read - singles;
                mean += propose(exposure * weight);
                size -= read;
                System.arraycopy(list, read, list, 0, size);
            }
        }
        return mean;
    }

    /** Lists the chances one rank below some others, from a place on, and returns where they end. */
    private static int listLower(long[] chances, int first, int end, long[] list, int into) {
        int size = into;
        for (int at = first; at < end; at++) {
            long lower = chances[at] - Chance.ONE_RANK;
            list[size] = lower;
            size += Bits.oneIfNegative(~lower);
        }
        return size;
    }

    /** Makes the listed chances' proposals, of which there are so many per unit of the envelope, and returns their mean number. */
    private double propose(double exposure) {
        for (int left = work.random.nextPoisson(exposure * table.total); left > 0; left -= work.owns.length) {
            int count = Math.min(left, work.owns.length);
            drawCells(count, work.words.take(count));
            judging.judge(screen(look(count)), from);
        }
        for (int left = work.random.nextPoisson(exposure * table.rest.total()); left > 0; left--) {
            long chance = pick(work.words.nextLong());
            LookTable.Look look = table.rest.draw(Grid.part(chance), work.words.nextLong());
            if (look != null) {
                judging.lookSingly(chance, from, look);
            }
        }
        return exposure * (table.total + table.rest.total());
    }

    /** All but the lowest 16 bits of a word choose a chance, and what is left of them any rank. */
    private long pick(long word) {
        long product = (word >>> 16) * weight;
        int at = (int) (product >>> 48);
        long chance = work.chances[Math.min(at, (at + singles) >> 1)];
        return ranks > 0 ? Chance.atRank(chance, Bits.belowFromHigh(product << 16, ranks)) : chance;
    }

    /** Gives each of so many proposals a chance, an entry of its row, and that entry's bucket. */
    private void drawCells(int count, int firstWord) {
        long[] words = work.words.words;
        long[] proposed = work.proposals;
        int[] buckets = work.others;
        int[] offsets = table.offsets;
        int rowBits = table.rowBits;
        for (int i = 0; i < count; i++) {
            long word = words[firstWord + i];
            long chance = pick(word);
            int entry = Grid.part(chance) << rowBits | ((int) word & ((1 << rowBits) - 1));
            proposed[i] = Chance.withEntry(chance, entry);
            buckets[i] = Grid.shifted(chance, offsets[entry], highestBits);
        }
    }

    /** Keeps those that find somebody at their rank. */
    private int look(int count) {
        long[] proposed = work.proposals;
        int[] found = work.others;
        int[] starts = others.starts;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            long proposal = proposed[i];
            int bucket = found[i];
            int other = starts[bucket] + Chance.rank(proposal);
            proposed[kept] = proposal;
            found[kept] = other;
            kept += (other - starts[bucket + 1]) >>> 31;
        }
        return kept;
    }

    /** Keeps those who were found in a part of their cell that the entry may accept. */
    private int screen(int count) {
        long[] proposed = work.proposals;
        int[] found = work.others;
        long[] sorted = others.sorted;
        long[] masks = table.masks;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            long proposal = proposed[i];
            int other = found[i];
            proposed[kept] = proposal;
            found[kept] = other;
            kept += (int) (masks[Chance.entry(proposal)] >>> Grid.part(sorted[other])) & 1;
        }
        return kept;
    }
}
