package org.spatialmoments.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.numerics.RandomStream;

/** Gillespie's loop for one replicate and one phase: it waits, draws a channel by its rate, and has it take a step. */
final class EventLoop {
    // The layout is reviewed after this many steps for each individual, and whenever the population has doubled.
    private static final int STEPS_PER_REVIEW = 60;

    private final Rules rules;
    private final RandomStream random;
    private final long limit;
    private final Batching batching;
    private final Population population;
    private final Optional<CloseClocks> clocks;
    private final Events events;
    private final List<Layout> layouts;
    private Channel[] channels;
    private double[] cumulative;
    // Null while steps are taken singly.
    private Batch batch;
    private double time;
    private long reviewAtCount;
    private long stepsToReview;

    EventLoop(Rules rules, PointPattern start, double time, RandomStream random, long limit, Batching batching) {
        this.rules = rules;
        this.random = random;
        this.limit = limit;
        this.batching = batching;
        this.time = time;
        population = new Population(rules, start);
        clocks = rules.hasPeaks()
                ? Optional.of(new CloseClocks(rules, population, random, this::time))
                : Optional.empty();
        events = new Events(rules, population, clocks, random);
        layouts = rules.meetings().stream()
                .collect(Collectors.groupingBy(Meeting::isBySpecies, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(meetings -> new Layout(rules.setting(), meetings, population))
                .toList();
        review();
        clocks.ifPresent(CloseClocks::start);
    }

    double time() {
        return time;
    }

    long events() {
        return events.count();
    }

    Population population() {
        return population;
    }

    /** Runs to a time, and returns false if the population passed its limit first. */
    boolean advanceTo(double end) {
        while (time < end) {
            if (population.count() > limit) {
                return false;
            }
            if (isDueForReview()) {
                review();
            }
            runUntil(end);
        }
        return true;
    }

    private boolean isDueForReview() {
        return stepsToReview < 0 || population.count() > reviewAtCount;
    }

    /** Runs until a time, or until the layout needs a review. Waiting times have no memory, so one may be dropped. */
    private void runUntil(double end) {
        while (!isDueForReview()) {
            if (batch != null && stepInBatch(end)) {
                continue;
            }
            double horizon = clocks.isPresent() ? Math.min(end, clocks.get().nextTime()) : end;
            if (!stepToEvent(horizon)) {
                time = horizon;
                if (horizon == end) {
                    return;
                }
                stepsToReview--;
                clocks.orElseThrow().ring().ifPresent(events::happen);
            }
        }
    }

    /** Takes steps until one is an event, and returns false if the horizon came first. */
    private boolean stepToEvent(double horizon) {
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
            double position = random.nextDouble() * total;
            int c = 0;
            while (position >= cumulative[c + 1]) {
                c++;
            }
            if (channels[c].attempt(position - cumulative[c], random)) {
                break;
            }
        }
        return true;
    }

    /** Takes a batch of steps, and returns false if that wouldn't pay or might pass the end. */
    private boolean stepInBatch(double end) {
        // The earlier rate is asked first, which spares freezing before each of the last single steps.
        if (!batch.surelyEndsWithin(end - time)) {
            return false;
        }
        if (!batch.freeze()) {
            batch = null;
            return false;
        }
        if (!batch.surelyEndsWithin(end - time)) {
            return false;
        }
        int taken = batch.run(random);
        time += batch.duration(taken, random);
        stepsToReview -= taken;
        return true;
    }

    private void review() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        var context = new PairChannel.Context(
                population, events, random, rules.torus().length(0));
        var all = new ArrayList<Channel>();
        layouts.forEach(layout -> all.addAll(layout.arrange(context)));
        for (int guild = 0; guild < rules.setting().guildCount(); guild++) {
            for (Lottery<Effects> choices : rules.alone(guild)) {
                all.add(SoloChannel.ofGuild(population.home(guild), choices, events));
            }
        }
        if (rules.anywhere().total() > 0) {
            all.add(SoloChannel.ofTorus(rules, population, events));
        }
        channels = all.stream().filter(channel -> channel.rateOfOne() > 0).toArray(Channel[]::new);
        cumulative = new double[channels.length + 1];
        // A clock may ring at any moment, and a batch doesn't know the times of its steps.
        batch = population.count() >= batching.from() && clocks.isEmpty()
                ? new Batch(channels, population, batching)
                : null;
        batch = batch != null && batch.freeze() ? batch : null;
        reviewAtCount = Math.min(limit, 2 * population.count() + 64);
        stepsToReview = STEPS_PER_REVIEW * population.count() + 5000;
    }
}
