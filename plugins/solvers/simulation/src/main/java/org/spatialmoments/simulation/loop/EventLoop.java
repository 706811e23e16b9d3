package org.spatialmoments.simulation.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Role;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.crowding.TrackedRates;
import org.spatialmoments.simulation.rules.Interaction;
import org.spatialmoments.simulation.rules.Rules;
import org.spatialmoments.simulation.state.Census;
import org.spatialmoments.simulation.state.Scheme;

/** Gillespie's loop: it waits, draws a channel by its rate, and has it take a step. */
public final class EventLoop implements Scheme {
    // It pauses after a few steps for each individual, within these limits.
    private static final int FEWEST_TO_PAUSE = 256;
    private static final int MOST_TO_PAUSE = 8192;
    // The size of cells is reviewed after this many steps for each individual, and whenever the population has doubled.
    private static final int STEPS_PER_REVIEW = 60;

    private final Rules rules;
    private final RandomStream random;
    private final Census census;
    private final Population population;
    private final Optional<PairClocks> clocks;
    private final Events events;
    private final List<CellSizing> sizings;
    private final TrackedRates[] tracked;
    private final long[] subject;
    private Channel[] channels;
    private double[] cumulative;
    private double time;
    private long reviewAtCount;
    private long stepsToPause;
    private long stepsToReview;

    public EventLoop(Rules rules, Census census, PointPattern start, double time, RandomStream random) {
        this.rules = rules;
        this.census = census;
        this.random = random;
        this.time = time;
        population = new Population(rules, census, start, this::time);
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

    @Override
    public double time() {
        return time;
    }

    @Override
    public void forEach(Individuals.Visitor visitor) {
        population.forEach(visitor);
    }

    /** Waiting times have no memory, so one may be dropped at the end. */
    @Override
    public void advance(double end, long mostIndividuals) {
        if (census.count() > reviewAtCount || (stepsToPause < 0 && stepsToReview <= 0)) {
            review();
        }
        if (stepsToPause < 0) {
            stepsToPause = Math.min(MOST_TO_PAUSE, FEWEST_TO_PAUSE + 8 * census.count());
            stepsToReview -= stepsToPause;
        }
        long most = Math.min(mostIndividuals, reviewAtCount);
        while (stepsToPause >= 0 && census.count() <= most) {
            double horizon = clocks.isPresent() ? Math.min(end, clocks.get().nextTime()) : end;
            if (!stepToEvent(horizon)) {
                time = horizon;
                if (horizon == end) {
                    return;
                }
                stepsToPause--;
                clocks.orElseThrow().ring(events::happen);
            }
            census.date(time);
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

    private void review() {

        var all = new ArrayList<Channel>();
        sizings.forEach(sizing -> all.addAll(sizing.arrange(events)));
        for (Reaction reaction : rules.crowdings().tracked()) {
            if (reaction.removes(Role.SUBJECT)) {
                population.sortForFinding(
                        rules.setting().guilds()[reaction.trigger().species(Role.SUBJECT)]);
            }
        }
        for (int guild = 0; guild < rules.setting().guildCount(); guild++) {
            all.add(SoloChannel.ofGuild(population.home(guild), rules.alone(guild), events));
        }
        if (rules.anywhere().total() > 0) {
            all.add(SoloChannel.ofSpace(rules, events));
        }
        channels = all.stream().filter(channel -> channel.rateOfOne() > 0).toArray(Channel[]::new);
        cumulative = new double[channels.length + 1];
        reviewAtCount = 2 * census.count() + 64;
        stepsToReview = STEPS_PER_REVIEW * census.count() + 5000;
        stepsToPause = -1;
    }
}
