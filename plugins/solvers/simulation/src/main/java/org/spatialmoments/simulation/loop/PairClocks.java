package org.spatialmoments.simulation.loop;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.cells.Cells;
import org.spatialmoments.simulation.cells.Index;
import org.spatialmoments.simulation.cells.Individuals;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.rules.Interaction;
import org.spatialmoments.simulation.rules.PairReactions;
import org.spatialmoments.simulation.rules.Rules;

/**
 * The clocks of close pairs, for the part of their rate above a {@link Peak}'s ceiling, as in the next reaction method (Gibson
 * and Bruck 2000). A pair's clock is set when its younger member appears. It is never cancelled: when it rings, it is ignored
 * unless both members are still there.
 */
final class PairClocks {
    /** An event that is due. Its members are copies. */
    record Clock(
            double time,
            Interaction interaction,
            long[] subject,
            long[] actor,
            double[] displacement,
            Effects effects) {}

    private final List<Interaction> interactions;
    private final int[] guilds;
    private final Population population;
    private final Individuals individuals;
    private final Window window;
    private final RandomStream random;
    private final DoubleSupplier now;
    private final PriorityQueue<Clock> queue = new PriorityQueue<>(Comparator.comparingDouble(Clock::time));
    private int purgeAt = 1024;

    PairClocks(Rules rules, Population population, RandomStream random, DoubleSupplier now) {
        this.interactions = rules.interactions().stream()
                .filter(interaction -> interaction.peak().exists())
                .toList();
        this.guilds = rules.setting().guilds();
        this.population = population;
        this.individuals = rules.individuals();
        this.window = rules.window();
        this.random = random;
        this.now = now;
    }

    /** Sets the clocks of all the pairs there are. */
    void start() {
        for (Interaction interaction : interactions) {
            Index subjects = population.index(interaction, Role.SUBJECT);
            subjects.forEach((store, at) -> setAround(interaction, Role.SUBJECT, individuals.copyOf(store, at)));
        }
    }

    /** Sets the clocks of a newcomer with those who are there. */
    void welcome(long[] individual) {
        // The clocks of pairs that have parted are dropped whenever the queue has doubled.
        if (queue.size() > purgeAt) {
            queue.removeIf(clock -> !isAlive(clock));
            purgeAt = 2 * queue.size() + 1024;
        }
        for (Interaction interaction : interactions) {
            for (Role role : Role.values()) {
                if (interaction.guild(role) == guilds[Individuals.species(individual, 0)]) {
                    setAround(interaction, role, individual);
                }
            }
        }
    }

    double nextTime() {
        return queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.peek().time();
    }

    /** Passes on the next clock, if its pair is still there. A pair that outlives the step gets a new clock. */
    void ring(Consumer<Clock> step) {
        Clock clock = queue.remove();
        if (isAlive(clock)) {
            step.accept(clock);
        }
        if (isAlive(clock)) {
            set(clock.interaction, clock.subject, 0, clock.actor, 0, clock.displacement);
        }
    }

    private boolean isAlive(Clock clock) {
        return population.holds(clock.subject) && population.holds(clock.actor);
    }

    private void setAround(Interaction interaction, Role role, long[] individual) {
        if (!interaction.isBySpecies()) {
            setAround(interaction, role, individual, 0);
            return;
        }
        for (PairReactions pair : interaction.partners(role, Individuals.species(individual, 0))) {
            setAround(interaction, role, individual, pair.species(role.other()));
        }
    }

    private void setAround(Interaction interaction, Role role, long[] individual, int sought) {
        Index others = population.index(interaction, role.other());
        Cells cells = others.cells();
        int dimensions = cells.dimensions();

        double[] widths = new double[dimensions];
        int[] from = new int[3];
        int[] to = new int[3];
        for (int axis = 0; axis < dimensions; axis++) {
            widths[axis] = window.length(axis) / cells.across(axis);
            double range = interaction.peak().range() / widths[axis];
            from[axis] = (int) Math.floor(cells.fraction(axis, individual[axis]) - range);
            to[axis] = (int) Math.floor(cells.fraction(axis, individual[axis]) + range);
            if (!window.periodic(axis)) {
                int home = cells.along(axis, individual[axis]);
                from[axis] = Math.max(from[axis], -home);
                to[axis] = Math.min(to[axis], cells.across(axis) - 1 - home);
            }
        }
        double[] displacement = new double[dimensions];
        int[] offset = from.clone();
        int[] cell = new int[3];
        do {
            for (int axis = 0; axis < dimensions; axis++) {
                cell[axis] = Math.floorMod(cells.along(axis, individual[axis]) + offset[axis], cells.across(axis));
            }
            int bucket = cells.bucket(cell[0], cell[1], cell[2], sought);
            for (int rank = 0; rank < others.occupancy(bucket); rank++) {
                long[] layer = others.layer(rank);
                int at = others.place(rank, bucket) * others.stride;
                boolean wanted = !individuals.same(individual, layer, at)
                        && (!interaction.isBySpecies() || Individuals.species(layer, at) == sought);
                for (int axis = 0; axis < dimensions; axis++) {
                    wanted &= cells.along(axis, layer[at + axis]) == cell[axis];
                    displacement[axis] = (role == Role.SUBJECT ? 1 : -1)
                            * widths[axis]
                            * (offset[axis] + cells.gap(axis, individual[axis], layer[at + axis]));
                }
                if (wanted && role == Role.SUBJECT) {
                    set(interaction, individual, 0, layer, at, displacement);
                } else if (wanted) {
                    set(interaction, layer, at, individual, 0, displacement);
                }
            }
        } while (advance(offset, from, to));
    }

    /** Counts through a box like an odometer, and returns false at its end. */
    private static boolean advance(int[] offset, int[] from, int[] to) {
        for (int axis = 0; axis < offset.length; axis++) {
            if (offset[axis]++ < to[axis]) {
                return true;
            }
            offset[axis] = from[axis];
        }
        return false;
    }

    private void set(
            Interaction interaction, long[] subject, int subjectAt, long[] actor, int actorAt, double[] displacement) {
        PairReactions pair =
                interaction.between(Individuals.species(subject, subjectAt), Individuals.species(actor, actorAt));
        double ceiling = interaction.scale(pair) * interaction.peak().ceiling();
        double excess = pair.rate(displacement) - ceiling;
        if (excess > 0) {

            double time = now.getAsDouble() + random.nextExponential() / excess;
            Effects effects = pair.effectsAt(ceiling + random.nextDouble() * excess, displacement);
            long[] first = individuals.copyOf(subject, subjectAt);
            queue.add(new Clock(
                    time, interaction, first, individuals.copyOf(actor, actorAt), displacement.clone(), effects));
        }
    }
}
