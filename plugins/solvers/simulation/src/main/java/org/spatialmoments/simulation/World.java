package org.spatialmoments.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.numerics.RandomStream;
import org.spatialmoments.numerics.Reaction;

/** The individuals of one replicate during one phase, and Gillespie's loop over what can happen to them. */
final class World {
    // The layout is reviewed after this many steps for each individual, and whenever the population has doubled.
    private static final int STEPS_PER_REVIEW = 60;

    // With fewer individuals, the room that a batch leaves for growth wastes what it saves.
    static final int BATCH_FROM = 10_000;

    private final Rules rules;
    private final RandomStream random;
    private final long limit;
    private final int dimensions;
    private final double side;
    private final Population[] populations;
    private final CloseClocks clocks;
    private final boolean hasClocks;
    private final long[] individual;
    private final Batch.Taker taker = this::takeInBatch;
    private Batch batch;
    private boolean batching;
    private boolean deepened;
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
                    individual[axis] = Cells.coordinate(coordinates[at + axis] / side);
                }
                add(populations[species], species);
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
        return populations[species].count() / rules.torus().volume();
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
            if (batching && stepInBatch(end)) {
                continue;
            }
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
            total += channels[c].rate();
            cumulative[c + 1] = total;
        }
        double meanWait = 1 / total;
        while (stepsToReview-- >= 0) {
            time += random.nextExponential() * meanWait;
            if (!(time < horizon)) {
                return false;
            }
            double share = random.nextDouble() * total;
            int c = 0;
            while (share >= cumulative[c + 1]) {
                c++;
            }
            if (attempt(channels[c], share - cumulative[c])) {
                break;
            }
        }
        return true;
    }

    /** Draws an individual and one of its tickets, and returns whether anything happened. */
    private boolean attempt(Channel channel, double share) {
        if (channel.drawn == null) {
            return take(channel, 0, 0, 0, 0, 0);
        }
        int rank = channel.rank(share);
        long bits = random.nextLong();
        int index = (int) Math.multiplyHigh(bits >>> 1, 2L * channel.drawn.size(rank));
        if (channel.proposer == null) {
            return take(channel, rank, index, 0, 0, 0);
        }
        return take(
                channel,
                rank,
                index,
                (int) (((bits & 0xFFFFFFFFL) * channel.held(rank)) >>> 32),
                random.nextLong(),
                random.nextDouble());
    }

    /** Takes a batch of steps, and returns false if that wouldn't pay or might pass the end. */
    private boolean stepInBatch(double end) {
        // The earlier rate is asked first, which spares freezing before each of the last single steps.
        if (!batch.surelyEndsWithin(end - time)) {
            return false;
        }
        batching = batch.freeze();
        if (!batching || !batch.surelyEndsWithin(end - time)) {
            return false;
        }
        deepened = false;
        int steps = batch.run(random, taker);
        time += random.nextGamma(steps) / batch.rate();
        stepsToReview -= steps;
        return true;
    }

    /** A new layer has no frozen rate, so it ends the batch. */
    private boolean takeInBatch(Channel channel, int rank, int index, int ticket, long cellBits, double height) {
        if (channel.drawn == null || index < channel.drawn.size(rank)) {
            take(channel, rank, index, ticket, cellBits, height);
        }
        return !deepened;
    }

    private boolean take(Channel channel, int rank, int index, int ticket, long cellBits, double height) {
        Proposer proposer = channel.proposer;
        if (proposer != null && !proposer.propose(rank, index, ticket, cellBits, height, random)) {
            return false;
        }
        react(
                channel,
                proposer == null ? rank : proposer.targetRank(),
                proposer == null ? index : proposer.targetIndex());
        return true;
    }

    private void react(Channel channel, int rank, int index) {
        events++;
        Population source = channel.source;
        if (source == null) {
            for (int axis = 0; axis < dimensions; axis++) {
                individual[axis] = random.nextLong() >>> 1;
            }
        } else {
            source.copy(source.layer(rank), index * individual.length, individual, 0);
        }
        if (channel.reaction.removes()) {
            source.remove(rank, index);
            count--;
            if (batching) {
                batch.touch(cells.of(individual, 0));
            }
        }
        if (channel.moves != null) {
            channel.moves.apply(individual, random);
        }
        if (channel.product != null) {
            add(channel.product, channel.reaction.product());
        }
    }

    private void add(Population population, int species) {
        if (hasClocks) {
            clocks.purge(cells);
            clocks.welcome(species, individual, cells, time);
        }
        int depth = population.depth();
        population.add(individual, 0);
        if (batching) {
            batch.touch(cells.of(individual, 0));
            deepened |= population.depth() > depth;
        }
        count++;
    }

    private void ringClock() {
        CloseClocks.Clock clock = clocks.ring();
        int rank = clocks.targetRank(clock, cells);
        stepsToReview--;
        if (rank >= 0) {
            react(
                    new Channel(clock.contact(), populations, rules.torus()),
                    rank,
                    populations[clock.contact().source()].place(rank, cells.of(clock.target(), 0)));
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
            all.addAll(
                    Channel.of(rules.encounters().get(e), layout.schemes().get(e), cells, rules.torus(), populations));
        }
        for (Reaction reaction : rules.reactions()) {
            if (!reaction.isContact()) {
                all.add(new Channel(reaction, populations, rules.torus()));
            }
        }
        channels = all.toArray(new Channel[0]);
        cumulative = new double[channels.length + 1];
        batch = count >= BATCH_FROM && !hasClocks ? new Batch(channels, cells) : null;
        batching = batch != null && batch.freeze();
        reviewAtCount = Math.min(limit, 2 * count + 64);
        stepsToReview = STEPS_PER_REVIEW * count + 5000;
    }
}
