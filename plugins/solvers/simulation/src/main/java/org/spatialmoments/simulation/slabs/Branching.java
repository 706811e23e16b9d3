package org.spatialmoments.simulation.slabs;

import java.util.Arrays;
import org.spatialmoments.api.Shape;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.crowding.Surroundings;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.rules.Rules;
import org.spatialmoments.simulation.sampling.Bits;
import org.spatialmoments.simulation.state.Placement;

/**
 * Draws what individuals might do alone in a slab. Each has its steps for the whole slab, whether it lives or not, and a step with a
 * newcomer adds a potential individual, which has steps in its turn. That is a branching process, which a short slab keeps subcritical.
 */
final class Branching {
    private final Workspace work;
    private final SlabRules slabs;
    private final Placement placement;
    private final Individuals individuals;
    // Whether every newcomer lands, in a guild that is known beforehand.
    private final boolean isPlain;
    private final long[] anchor;
    private final long[] newcomer;
    private final double[] displacement;
    // For each guild, how many have their newcomers.
    private final int[] done;

    Branching(Workspace work, Surroundings surroundings) {
        this.work = work;
        slabs = work.slabs;
        Rules rules = slabs.rules;
        placement = new Placement(rules, surroundings, work.words);
        individuals = rules.individuals();
        isPlain = rules.window().periodic()
                && rules.zones().count() == rules.species().size();
        anchor = new long[individuals.stride];
        newcomer = anchor.clone();
        displacement = new double[rules.window().dimensions()];
        done = new int[work.potentials.length];
    }

    void draw(double length) {
        for (SoloTable table : slabs.immigration) {
            immigrate(table, length);
        }
        Arrays.fill(done, 0);
        for (int guild = 0, settled = 0; settled < done.length; guild = guild + 1 < done.length ? guild + 1 : 0) {
            settled++;
            while (done[guild] < work.potentials[guild].count) {
                done[guild] += drawRun(work.potentials[guild], done[guild], length, true);
                settled = 1;
            }
        }
        for (Potentials subjects : work.potentials) {
            for (int from = 0; from < subjects.count; from += Workspace.RUN) {
                drawRun(subjects, from, length, false);
            }
        }
    }

    private void immigrate(SoloTable table, double length) {
        double mean = table.choices().total() * slabs.rules.window().volume() * length;
        for (int left = work.random.nextPoisson(mean); left > 0; left--) {
            int number = (int) table.choices().draw(0, work.random.nextLong()) - 1;
            if (number >= 0 && place(slabs.arrivals[number])) {
                int handle = work.add(newcomer);
                work.steps.add(Steps.of(handle, handle, slabs.outcomes.usual[number]));
            }
        }
    }

    /** Draws the steps of a run of individuals that have newcomers, or those that have none, and returns the run's length. */
    private int drawRun(Potentials subjects, int from, double length, boolean withNewcomers) {
        int run = Math.min(Workspace.RUN, subjects.count - from);
        int most = work.reserve(run);
        for (SoloTable table : slabs.solo[subjects.guild]) {
            if (withNewcomers == (table.target() == SoloTable.NONE)) {
                continue;
            }
            for (int left = work.random.nextPoisson(table.choices().total() * run * length); left > 0; left -= most) {
                int count = choose(subjects, table, from, run, Math.min(left, most));
                work.steps.reserve(count);
                if (!withNewcomers) {
                    listSteps(subjects, count);
                } else if (isPlain) {
                    placeTogether(subjects, table, count);
                } else {
                    placeSingly(subjects, count);
                }
            }
        }
        return run;
    }

    /** Lists the subjects and the effects of so many steps, less the blanks, and returns how many are left. */
    private int choose(Potentials subjects, SoloTable table, int from, int run, int count) {
        int[] numbers = work.owns;
        int[] effects = work.others;
        long[] words = work.words.words;
        int firstWord = work.words.take(count);
        for (int i = 0; i < count; i++) {
            numbers[i] = from + Bits.belowFromHigh(words[firstWord + i], run);
            effects[i] = table.certain();
        }
        if (table.certain() >= 0) {
            return count;
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int chosen = (int) table.choices().draw(subjects.species(numbers[i]), words[firstWord + i] * run) - 1;
            numbers[kept] = numbers[i];
            effects[kept] = chosen;
            kept += Bits.oneIfNegative(~chosen);
        }
        return kept;
    }

    private void listSteps(Potentials subjects, int count) {
        long[] list = work.steps.list;
        for (int i = 0, first = work.steps.count; i < count; i++) {
            int handle = subjects.handle(work.owns[i]);
            list[first + i] = Steps.of(handle, handle, slabs.outcomes.usual[work.others[i]]);
        }
        work.steps.count += count;
    }

    private void placeSingly(Potentials subjects, int count) {
        for (int i = 0; i < count; i++) {
            int number = work.others[i];
            int handle = subjects.handle(work.owns[i]);
            subjects.copy(work.owns[i], anchor);
            work.steps.add(
                    place(slabs.arrivals[number])
                            ? Steps.of(handle, work.add(newcomer), slabs.outcomes.usual[number])
                            : Steps.of(handle, handle, slabs.outcomes.ifLost[number]));
        }
    }

    private boolean place(Effects.Newcomer arrival) {
        if (!placement.place(arrival, anchor, newcomer)) {
            return false;
        }
        work.census.label(newcomer, arrival, anchor);
        return true;
    }

    /** Does what {@link #placeSingly} would, a column at a time. */
    private void placeTogether(Potentials subjects, SoloTable table, int count) {
        Potentials target = work.potentials[table.target()];
        target.reserve(count);
        if (table.kernel().isPresent()) {
            table.kernel().get().sample(work.words, count, work.lengths);
        } else {
            drawDisplacements(count);
        }
        for (int axis = 0; axis < displacement.length; axis++) {
            displace(axis, subjects.columns[axis], target.columns[axis], target.count, count);
        }
        long[] labels = target.columns[0];
        long[] list = work.steps.list;
        for (int i = 0, first = work.steps.count, number = target.count; i < count; i++, number++) {
            labels[number] = Individuals.withSpecies(labels[number], slabs.arrivals[work.others[i]].species());
            list[first + i] = Steps.of(
                    subjects.handle(work.owns[i]), target.handle(number), slabs.outcomes.usual[work.others[i]]);
        }
        for (int i = 0, ids = displacement.length; i < count && individuals.hasIds(); i++) {
            target.columns[ids][target.count + i] =
                    work.census.id(slabs.arrivals[work.others[i]], subjects.columns[ids][work.owns[i]]);
        }
        target.count += count;
        work.steps.count += count;
    }

    private void drawDisplacements(int count) {
        for (int i = 0; i < count; i++) {
            Shape kernel = slabs.arrivals[work.others[i]].kernel();
            if (kernel == null) {
                Arrays.fill(displacement, 0);
            } else {
                kernel.sample(work.words, displacement);
            }
            for (int axis = 0; axis < displacement.length; axis++) {
                work.lengths[axis][i] = displacement[axis];
            }
        }
    }

    private void displace(int axis, long[] from, long[] to, int first, int count) {
        int[] numbers = work.owns;
        double[] lengths = work.lengths[axis];
        for (int i = 0; i < count; i++) {
            to[first + i] = individuals.displaced(axis, from[numbers[i]], lengths[i]);
        }
    }
}
