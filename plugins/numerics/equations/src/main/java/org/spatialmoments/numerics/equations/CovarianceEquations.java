package org.spatialmoments.numerics.equations;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Space;

/** Equations whose state begins with the densities N_i, and then the covariances U_ij = C_ij − N_i N_j, which decay with distance. */
public abstract class CovarianceEquations implements Equations {
    protected final Problem problem;
    protected final Space space;
    protected final int species;
    protected final Densities densities;
    protected final PairFields covariances;
    protected final Floors floors;

    /** What happens to the first member of each pair. */
    protected final PairFields changes;

    private final Schedule schedule;
    private final Function<Shape, PlacedKernel> kernels;

    private List<PlacedReaction> placed = List.of();
    private Optional<List<Reaction>> current = Optional.empty();

    protected CovarianceEquations(Problem problem, Space space) {
        schedule = new Schedule(problem);
        kernels = PlacedKernel.sharedOn(space);
        floors = new Floors(space);
        this.problem = problem;
        this.space = space;
        species = problem.species().size();
        densities = new Densities(problem);
        covariances = new PairFields(space, species);
        changes = new PairFields(space, species);
    }

    /** The length of the state. */
    public int length() {
        return species + covariances.length();
    }

    /** The reactions of the present phase and time. */
    public List<PlacedReaction> reactions() {
        return placed;
    }

    /** Reads a state's covariances, and clears the rates that are about to be summed. */
    protected void begin(double[] state, double[] rates) {
        covariances.read(state, species);
        changes.clear();
        Arrays.fill(rates, 0, species, 0);
    }

    /** The events, per unit of space and time, that the covariance adds to those of the mean field. */
    protected double excess(PlacedReaction reaction) {
        Trigger trigger = reaction.trigger();
        return trigger.isPair()
                ? trigger.rate()
                        * space.integrate(
                                reaction.kernel(Role.SUBJECT).field(),
                                covariances.of(trigger.species(Role.SUBJECT), trigger.species(Role.ACTOR)))
                : 0;
    }

    @Override
    public double[] start() {
        double[] state = densities.start(length());
        PairFields.of(space, species, problem.start(), problem.start().breaks()).writeBothWays(0.5, state, species);
        return state;
    }

    @Override
    public void enter(int phase, double time) {
        List<Reaction> now = schedule.at(phase, time);
        if (!current.equals(Optional.of(now))) {
            current = Optional.of(now);
            placed = now.stream()
                    .map(reaction -> new PlacedReaction(reaction, space, kernels))
                    .toList();
            floors.forget();
            entered(now);
        }
    }

    /** Learns that the reactions have changed. */
    protected void entered(List<Reaction> reactions) {}

    @Override
    public void sizes(double[] state, double[] sizes) {
        densities.sizes(state, sizes);
        covariances.sizes(densities, state, species, sizes);
    }

    @Override
    public double density(double[] state, int index) {
        return state[index];
    }
}
