package org.spatialmoments.simulation.slabs;

import java.util.Arrays;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.crowding.Surroundings;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.rules.Rules;
import org.spatialmoments.simulation.sampling.Bits;
import org.spatialmoments.simulation.state.Census;
import org.spatialmoments.simulation.state.Conditions;

/**
 * Takes a slab's steps in order of time. Their times are independent and uniform, so that order is a shuffle, and they need times only
 * where the rules date events. A step is an event if its two individuals are in the states that its outcome needs.
 */
final class Playing {
    private final Rules rules;
    private final Outcomes outcomes;
    private final Potentials[] potentials;
    private final Census census;
    private final Surroundings surroundings;
    private final Conditions conditions;
    private final Workspace work;
    private final boolean isPlain;
    private final long[] subject;
    private final long[] newcomer;
    private final Potentials converted;
    // By handle.
    private byte[] states = {};
    private long step;
    private double time;

    Playing(Workspace work) {
        this.work = work;
        potentials = work.potentials;
        census = work.census;
        rules = work.slabs.rules;
        outcomes = work.slabs.outcomes;
        surroundings = new Surroundings(
                rules.crowdings(), rules.individuals(), rules.zones().count(), () -> time);
        isPlain = !rules.datesEvents() && !outcomes.haveConditions();
        subject = new long[rules.individuals().stride];
        newcomer = subject.clone();
        converted = new Potentials(rules, 0, 0);
        conditions = new Conditions(surroundings, work.random, subject, newcomer, any -> fetchNewcomer());
    }

    Surroundings surroundings() {
        return surroundings;
    }

    /** Plays the steps between two times, and keeps the survivors. */
    void play(double from, double to) {
        Steps steps = work.steps;
        setStates();
        time = from;
        steps.shuffle(work.words);
        census.addEvents(isPlain ? playPlainly(steps) : playWithConditions(steps, to));
        steps.count = 0;
        if (outcomes.converts()) {
            Arrays.stream(potentials).forEach(this::takeConverted);
        }
        for (Potentials each : potentials) {
            each.keep(states);
        }
        for (int number = 0; number < converted.count; number++) {
            converted.copy(number, subject);
            work.add(subject);
        }
        converted.count = 0;
    }

    private void setStates() {
        for (Potentials each : potentials) {
            if (states.length < each.handle(each.count)) {
                states = Arrays.copyOf(states, each.handle(each.count + each.count / 4));
            }
        }
        if (potentials.length == 1 && !outcomes.converts()) {
            Arrays.fill(states, 0, potentials[0].founders, (byte) 1);
            Arrays.fill(states, potentials[0].founders, potentials[0].count, (byte) 0);
            return;
        }
        Arrays.fill(states, (byte) 0);
        for (Potentials each : potentials) {
            for (int number = 0; number < each.founders; number++) {
                states[each.handle(number)] = (byte) outcomes.state(each.species(number));
            }
        }
    }

    private int playPlainly(Steps steps) {
        int events = 0;
        for (int from = 0; from < steps.count; from += Workspace.RUN) {
            events += playPlainly(steps.list, from, Math.min(steps.count, from + Workspace.RUN));
        }
        return events;
    }

    private int playPlainly(long[] list, int from, int to) {
        int events = 0;
        for (int at = from; at < to; at++) {
            events += take(list[at], 1);
        }
        return events;
    }

    /** Makes a step's changes if it is possible and allowed, and returns 1 if it was, and else 0. */
    private int take(long next, int oneIfAllowed) {
        int both = both(next);
        int change = outcomes.changes[Steps.outcome(next)];
        int happens = oneIfPossible(both, change) & oneIfAllowed;
        both ^= (change >> 16) & -happens;
        states[Steps.second(next)] = (byte) (both >> 8);
        states[Steps.first(next)] = (byte) both;
        return happens;
    }

    private int both(long next) {
        return states[Steps.first(next)] | states[Steps.second(next)] << 8;
    }

    private static int oneIfPossible(int both, int change) {
        return Bits.oneIfZero((both ^ change) & 0xFFFF);
    }

    private int playWithConditions(Steps steps, double end) {
        int events = 0;
        for (int left = steps.count; left > 0; left--) {
            step = steps.list[left - 1];
            if (rules.datesEvents()) {
                // The least of so many uniform times.
                time -= (end - time) * Math.expm1(-work.random.nextExponential() / left);
            }
            int possible = oneIfPossible(both(step), outcomes.changes[Steps.outcome(step)]);
            Effects effects = outcomes.example(Steps.outcome(step));
            if (effects.isConditional() && possible == 1) {
                fetch(Steps.first(step), states[Steps.first(step)], subject);
                possible = conditions.areMet(effects) ? 1 : 0;
            }
            if (rules.datesEvents() && possible == 1) {
                report();
            }
            events += take(step, possible);
        }
        return events;
    }

    /** Copies out an individual as it is in some state. */
    private void fetch(int handle, int state, long[] into) {
        Potentials home = potentials[handle & ((1 << potentials[0].guildBits) - 1)];
        home.copy(handle >> home.guildBits, into);
        into[0] = Individuals.withSpecies(into[0], outcomes.species(state, Individuals.species(into, 0)));
    }

    /** A newcomer is the second of its step, and was absent. One that was lost isn't there. */
    private boolean fetchNewcomer() {
        fetch(Steps.second(step), 1, newcomer);
        return states[Steps.second(step)] == 0;
    }

    /** Tells the census of the step's event. */
    private void report() {
        int flips = outcomes.changes[Steps.outcome(step)] >> 16;
        report(Steps.first(step), flips & 0xFF);
        report(Steps.second(step), flips >> 8);
        census.date(time);
    }

    private void report(int handle, int flip) {
        int before = states[handle];
        if (flip != 0 && before != 0) {
            fetch(handle, before, subject);
            census.remove(Individuals.species(subject, 0));
        }
        if (flip != 0 && before != flip) {
            fetch(handle, before ^ flip, subject);
            census.add(Individuals.species(subject, 0));
        }
    }

    /** Takes out those who are alive as another species, which may be of another guild. The other living get the state 1. */
    private void takeConverted(Potentials home) {
        for (int number = 0; number < home.count; number++) {
            int state = states[home.handle(number)];
            if (state * (state - outcomes.state(home.species(number))) != 0) {
                fetch(home.handle(number), state, subject);
                converted.add(subject);
                state = 0;
            }
            states[home.handle(number)] = (byte) Integer.signum(state);
        }
    }
}
