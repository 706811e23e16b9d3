package org.spatialmoments.simulation.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.spatialmoments.api.Role;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.crowding.TrackedRates;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.rules.Interaction;
import org.spatialmoments.simulation.rules.Rules;
import org.spatialmoments.simulation.sampling.WeightedChoice;
import org.spatialmoments.simulation.state.Events;
import org.spatialmoments.simulation.state.PairClocks;
import org.spatialmoments.simulation.state.Population;

/** Gillespie's loop for one replicate under one set of rules: it waits, draws a channel by its rate, and has it take a step. */
public final class EventLoop {
    // The size of cells is reviewed after this many steps for each individual, and whenever the population has doubled.
    private static final int STEPS_PER_REVIEW = 60;

    /**
     * When a population counts as exploded.
     *
     * @param duration the length of the run, against which a {@link Runaway} is judged; none to let it run
     */
    public record Limits(long individuals, OptionalDouble duration) {}

    private final Rules rules;
    private final RandomStream random;
    private final long limit;
    private final Batching batching;
    private final Population population;
    private final Optional<PairClocks> clocks;
    private final Events events;
    private final List<CellSizing> sizings;
    private final Optional<Runaway> runaway;
    private final TrackedRates[] tracked;
    private final long[] subject;
    private Channel[] channels;
    private double[] cumulative;
    // Null while steps are taken singly.
    private Batch batch;
    private double time;
    private long reviewAtCount;
    // Steps until the loop next looks up from its work, and from then until the size of cells is reviewed.
    private long stepsToPause;
    private long stepsToReview;

    public EventLoop(
            Rules rules, Population start, double time, RandomStream random, Limits limits, Batching batching) {
        this.rules = rules;
        this.random = random;
        limit = limits.individuals();
        this.batching = batching;
        this.time = time;
        population = start;
        population.surroundings().follow(this::time);
        clocks = rules.hasPeaks()
                ? Optional.of(new PairClocks(rules, population, random, this::time))
                : Optional.empty();
        events = new Events(rules, population, clocks, random);
        sizings = rules.interactions().stream()
                .collect(Collectors.groupingBy(Interaction::isBySpecies, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(interactions -> new CellSizing(rules.setting(), interactions, population))
                .toList();
        runaway = rules.canRunAway()
                ? limits.duration().stream()
                        .mapToObj(length -> new Runaway(rules.usualRate(), length, time))
                        .findFirst()
                : Optional.empty();
        tracked = new TrackedRates[rules.tracked().size()];
        Arrays.setAll(tracked, number -> population.surroundings().tracked(number));
        subject = new long[rules.individuals().stride];
        population.whenOvergrown(() -> {
            stepsToPause = -1;
            stepsToReview = 0;
        });
        review();
        clocks.ifPresent(PairClocks::start);
    }

    public double time() {
        return time;
    }

    public long events() {
        return events.count();
    }

    public Population population() {
        return population;
    }

    /** Runs to a time, unless the population explodes first, in which case it says how. */
    public Optional<String> advanceTo(double end) {
        while (time < end) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            if (population.count() > limit) {
                return Optional.of("passed the limit of " + limit + " individuals");
            }
            if (runaway.isPresent() && runaway.get().isSeen(time, events(), population.count())) {
                return Optional.of("had rates that ran away, with " + population.count()
                        + " individuals (give max-individuals to go on regardless)");
            }
            if (population.count() > reviewAtCount || (stepsToPause < 0 && stepsToReview == 0)) {
                review();
            }
            if (stepsToPause < 0) {
                stepsToPause = runaway.isPresent() ? Math.min(stepsToReview, Runaway.STEPS) : stepsToReview;
                stepsToReview -= stepsToPause;
            }
            runUntil(end);
        }
        return Optional.empty();
    }

    private boolean isDueForPause() {
        return stepsToPause < 0 || population.count() > reviewAtCount;
    }

    /** Runs until a time, or until a pause is due. Waiting times have no memory, so one may be dropped. */
    private void runUntil(double end) {
        while (!isDueForPause()) {
            if (batch != null && stepInBatch(end)) {
                continue;
            }
            double horizon = clocks.isPresent() ? Math.min(end, clocks.get().nextTime()) : end;
            if (!stepToEvent(horizon)) {
                time = horizon;
                if (horizon == end) {
                    return;
                }
                stepsToPause--;
                clocks.orElseThrow().ring(events::happen);
            }
            population.date(time, time);
        }
    }

    /** Takes steps until one is an event, and returns false if the horizon came first. */
    private boolean stepToEvent(double horizon) {
        double total = 0;
        for (int c = 0; c < channels.length; c++) {
            total += channels[c].rate();
            cumulative[c + 1] = total;
        }
        double thinned = total;
        for (TrackedRates each : tracked) {
            total += each.total();
        }
        double meanWait = 1 / total;
        while (stepsToPause-- >= 0) {
            time += random.nextExponential() * meanWait;
            if (!(time < horizon)) {
                return false;
            }
            double position = random.nextDouble() * total;
            if (position >= thinned) {
                takeTracked(position - thinned);
                break;
            }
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

    private void takeTracked(double position) {
        double left = position;
        int chosen = -1;
        for (int number = 0; number < tracked.length && left >= 0; number++) {
            chosen = tracked[number].total() > 0 ? number : chosen;
            left -= tracked[number].total();
        }
        if (chosen >= 0) {
            tracked[chosen].subjectAt(random.nextDouble() * tracked[chosen].total(), subject);
            events.happen(rules.tracked().get(chosen), subject);
        }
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
        double began = time;
        time += batch.duration(taken, random);
        population.date(began, time);
        stepsToPause -= taken;
        return true;
    }

    private void review() {
        var context = new PairChannel.Context(population, events, random, rules.window());
        var all = new ArrayList<Channel>();
        sizings.forEach(sizing -> all.addAll(sizing.arrange(context)));
        for (Reaction reaction : rules.crowdings().tracked()) {
            if (reaction.removes(Role.SUBJECT)) {
                population.sortForFinding(
                        rules.setting().guilds()[reaction.trigger().species(Role.SUBJECT)]);
            }
        }
        for (int guild = 0; guild < rules.setting().guildCount(); guild++) {
            for (WeightedChoice<Effects> choices : rules.alone(guild)) {
                all.add(SoloChannel.ofGuild(population.home(guild), choices, events));
            }
        }
        if (rules.anywhere().total() > 0) {
            all.add(SoloChannel.ofSpace(rules, events));
        }
        channels = all.stream().filter(channel -> channel.rateOfOne() > 0).toArray(Channel[]::new);
        cumulative = new double[channels.length + 1];
        // A batch doesn't know the times of its steps, which clocks and seasons need; and tracked rates have no bound.
        batch = population.count() >= batching.from()
                        && clocks.isEmpty()
                        && tracked.length == 0
                        && !rules.zones().followTime()
                ? new Batch(channels, population, rules.individuals().stride, batching)
                : null;
        batch = batch != null && batch.freeze() ? batch : null;
        reviewAtCount = Math.min(limit, 2 * population.count() + 64);
        stepsToReview = STEPS_PER_REVIEW * population.count() + 5000;
        stepsToPause = -1;
    }
}
