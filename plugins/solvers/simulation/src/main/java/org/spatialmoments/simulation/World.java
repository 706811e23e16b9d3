package org.spatialmoments.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.RandomStream;
import org.spatialmoments.numerics.Reaction;

/** The individuals of one replicate during one phase, and Gillespie's loop over what can happen to them. */
final class World {
    // The layout is reviewed after this many steps for each individual, and whenever the population has doubled.
    private static final int STEPS_PER_REVIEW = 60;

    /** One way for something to happen. A contact has a proposer, and a birth or jump a kernel; otherwise they are null. */
    private record Channel(Reaction reaction, Population source, Shape kernel, Proposer proposer) {}

    private final Rules rules;
    private final RandomStream random;
    private final long limit;
    private final int dimensions;
    private final double side;
    private final double volume;
    private final Population[] populations;
    private final CloseClocks clocks;
    private final boolean hasClocks;
    private final long[] individual;
    private final double[] displacement = new double[3];
    private Channel[] channels;
    private double[] cumulative;
    private Cells cells;
    private int rung;
    private double time;
    private long events;
    private long count;
    private long reviewAtCount;
    private long stepsToReview;

    World(Rules rules, PointPattern start, double time, RandomStream random, long limit) {
        this.rules = rules;
        this.random = random;
        this.limit = limit;
        this.time = time;
        dimensions = rules.torus().dimensions();
        side = rules.torus().length(0);
        volume = rules.torus().volume();
        List<Encounter> sharp = rules.encounters().stream()
                .filter(encounter -> encounter.closeRange() > 0)
                .toList();
        hasClocks = !sharp.isEmpty();
        individual = new long[dimensions + (hasClocks ? 1 : 0)];
        rung = Layout.startingRung(dimensions, start.count());
        cells = Layout.cells(dimensions, rung);
        populations = new Population[rules.species().size()];
        Arrays.setAll(populations, species -> new Population(cells, individual.length, rules.meetsOthers(species)));
        clocks = new CloseClocks(sharp, populations, side, random);
        for (int species = 0; species < populations.length; species++) {
            double[] coordinates = start.coordinates().get(species);
            for (int at = 0; at < coordinates.length; at += dimensions) {
                for (int axis = 0; axis < dimensions; axis++) {
                    individual[axis] = Cells.moved(0, coordinates[at + axis] / side);
                }
                add(species);
            }
        }
        review();
    }

    double time() {
        return time;
    }

    long events() {
        return events;
    }

    double density(int species) {
        return populations[species].count() / volume;
    }

    PointPattern pattern() {
        return new PointPattern(
                rules.torus(),
                rules.species(),
                Arrays.stream(populations)
                        .map(population -> population.coordinates(side))
                        .toList());
    }

    /** Runs to a time, and returns false if the population passed its limit first. */
    boolean advanceTo(double end) {
        while (time < end) {
            if (count > limit) {
                return false;
            }
            if (stepsToReview < 0 || count > reviewAtCount) {
                review();
            }
            runUntil(end);
        }
        return true;
    }

    /** Runs until a time, or until the layout needs a review. Waiting times have no memory, so one may be dropped. */
    private void runUntil(double end) {
        while (stepsToReview >= 0 && count <= reviewAtCount) {
            double horizon = hasClocks ? Math.min(end, clocks.nextTime()) : end;
            if (!step(horizon)) {
                time = horizon;
                if (horizon == end) {
                    return;
                }
                ringClock();
            }
        }
    }

    /** Proposes until something happens, and returns false if the horizon came first. */
    private boolean step(double horizon) {
        double total = 0;
        for (int c = 0; c < channels.length; c++) {
            Channel channel = channels[c];
            total += channel.proposer != null
                    ? channel.proposer.rate()
                    : channel.reaction.rate() * (channel.source == null ? volume : channel.source.count());
            cumulative[c] = total;
        }
        double meanWait = 1 / total;
        while (stepsToReview-- >= 0) {
            time += random.nextExponential() * meanWait;
            if (!(time < horizon)) {
                return false;
            }
            double chosen = random.nextDouble() * total;
            int c = 0;
            while (chosen >= cumulative[c]) {
                c++;
            }
            Channel channel = channels[c];
            if (channel.proposer == null) {
                happen(channel);
                break;
            }
            if (channel.proposer.propose(random)) {
                react(channel.reaction, channel.proposer.targetRank(), channel.proposer.targetIndex(), null);
                break;
            }
        }
        return true;
    }

    private void happen(Channel channel) {
        Population source = channel.source;
        if (source == null) {
            for (int axis = 0; axis < dimensions; axis++) {
                individual[axis] = random.nextLong() >>> 1;
            }
            events++;
            add(channel.reaction.product());
            return;
        }
        int index = (int) random.below(source.count());
        int rank = 0;
        while (index >= source.size(rank)) {
            index -= source.size(rank++);
        }
        react(channel.reaction, rank, index, channel.kernel);
    }

    private void react(Reaction reaction, int rank, int index, Shape kernel) {
        Population source = populations[reaction.source()];
        events++;
        source.copy(source.layer(rank), index * individual.length, individual, 0);
        if (reaction.removes()) {
            source.remove(rank, index);
            count--;
        }
        if (kernel != null) {
            kernel.sample(random, displacement);
            for (int axis = 0; axis < dimensions; axis++) {
                individual[axis] = Cells.moved(individual[axis], displacement[axis] / side);
            }
        }
        if (reaction.product() != Reaction.NONE) {
            add(reaction.product());
        }
    }

    private void add(int species) {
        if (hasClocks) {
            clocks.purge(cells);
            clocks.welcome(species, individual, cells, time);
        }
        populations[species].add(individual, 0);
        count++;
    }

    private void ringClock() {
        CloseClocks.Clock clock = clocks.ring();
        int rank = clocks.targetRank(clock, cells);
        stepsToReview--;
        if (rank >= 0) {
            react(
                    clock.contact(),
                    rank,
                    populations[clock.contact().source()].place(rank, cells.of(clock.target(), 0)),
                    null);
        }
    }

    private void review() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        Layout layout = Layout.best(rules, populations, rung);
        rung = layout.rung();
        if (!layout.cells().equals(cells)) {
            cells = layout.cells();
            for (Population population : populations) {
                population.rebuild(cells);
            }
        }
        var all = new ArrayList<Channel>();
        for (int e = 0; e < rules.encounters().size(); e++) {
            Encounter encounter = rules.encounters().get(e);
            Population targets = populations[encounter.contact().source()];
            for (Proposer proposer : Proposer.of(
                    encounter,
                    layout.schemes().get(e),
                    cells,
                    side,
                    targets,
                    populations[encounter.contact().actor()])) {
                all.add(new Channel(encounter.contact(), targets, null, proposer));
            }
        }
        for (Reaction reaction : rules.reactions()) {
            if (!reaction.isContact()) {
                all.add(new Channel(
                        reaction,
                        reaction.source() == Reaction.NONE ? null : populations[reaction.source()],
                        reaction.kernel().orElse(null),
                        null));
            }
        }
        channels = all.toArray(new Channel[0]);
        cumulative = new double[channels.length];
        reviewAtCount = Math.min(limit, 2 * count + 64);
        stepsToReview = STEPS_PER_REVIEW * count + 5000;
    }
}
