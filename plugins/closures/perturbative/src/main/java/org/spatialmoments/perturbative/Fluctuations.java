package org.spatialmoments.perturbative;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Table;
import org.spatialmoments.numerics.equations.CovarianceEquations;
import org.spatialmoments.numerics.equations.CrowdedReaction;
import org.spatialmoments.numerics.equations.PairFields;
import org.spatialmoments.numerics.equations.PlacedReaction;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Space;
import org.spatialmoments.numerics.stepping.Stepper;

/**
 * Equations in which fluctuations about some densities evolve linearly: G' = W G + G Wᵀ + V. The state begins with those
 * densities and the smooth part of G; its self term, N δ(ξ), is carried by the densities.
 */
abstract class Fluctuations extends CovarianceEquations {
    // Beyond this share of what it corrects, a correction is no longer small.
    private static final double TRUSTED = 0.25;

    private static final double MOST_FROM_FLOOR = 0.05;

    private double worst;
    private double worstTime;

    Fluctuations(Problem problem, Space space) {
        super(problem, space);
    }

    /** The flux of a reaction beyond that of the mean field. The covariances have been read. */
    abstract double spatialFlux(PlacedReaction reaction, double[] state);

    /** The events that the covariances add to those of the mean field, to first order. */
    double excess(PlacedReaction reaction, double[] state) {
        return reaction.crowded().isPresent()
                ? new Linearised(reaction.crowded().get(), space, state).excess(covariances)
                : excess(reaction);
    }

    /** Whether a reaction is part of W and V. */
    abstract boolean linearises(PlacedReaction reaction);

    /** The rate at which a reaction happens to one individual that could play a part in it. */
    double hazard(PlacedReaction reaction, Role role, double[] state) {
        double density = state[reaction.trigger().species(role)];
        return reaction.trigger().meanHazard(role, state)
                + (density > 1e-290 ? spatialFlux(reaction, state) / density : 0);
    }

    /** The size of the spatial correction, relative to what it corrects. */
    abstract double correction(double[] state);

    /** The rates of the densities and covariances at the head of the state. */
    @Override
    public void rates(double[] state, double[] rates) {
        begin(state, rates);
        addDrift(state, covariances, changes);
        addCrowding(state, watcher -> Linearised.Surplus.round(watcher, state, covariances), changes);
        for (PlacedReaction each : reactions()) {
            if (linearises(each)) {
                double flux = each.trigger().meanFlux(state);
                each.reaction().addGains(flux + spatialFlux(each, state), rates, 0);
                each.addOwnPairs(flux, changes);
            }
        }
        changes.writeBothWays(1, rates, species);
    }

    /** Adds W times some fields, acting on their first index: events follow a surplus of either participant. */
    void addDrift(double[] state, PairFields fields, PairFields sum) {
        for (PlacedReaction each : reactions()) {
            Trigger trigger = each.trigger();
            for (Role role : linearises(each) ? each.affected() : List.<Role>of()) {
                double hazard = hazard(each, role, state);
                for (int j = 0; j < species; j++) {
                    each.addWatched(role, j, hazard, fields.of(trigger.species(role), j), sum);
                    if (trigger.isPair()) {
                        double[] partners = each.kernel(role).smoothed(fields.of(trigger.species(role.other()), j));
                        each.addWatched(role, j, trigger.meanHazard(role.other(), state), partners, sum);
                    }
                }
            }
        }
    }

    /** Adds the rest of W: events follow a surplus of neighbours. */
    void addCrowding(double[] state, IntFunction<Linearised.Surplus> byWatcher, PairFields sum) {
        for (PlacedReaction each : reactions()) {
            each.crowded().map(crowded -> new Linearised(crowded, space, state)).ifPresent(linear -> {
                for (int watcher = 0; watcher < species; watcher++) {
                    linear.addDrift(watcher, byWatcher.apply(watcher), sum);
                }
            });
        }
    }

    /** The covariances to the highest order there is, readable until the equations are next used. */
    PairFields bestCovariances(double[] state) {
        covariances.read(state, species);
        return covariances;
    }

    double[] bestDensities(double[] state) {
        return IntStream.range(0, species).mapToDouble(i -> density(state, i)).toArray();
    }

    @Override
    public Moments moments(double[] state) {
        return bestCovariances(state).moments(problem.dimensions(), bestDensities(state));
    }

    @Override
    public Optional<String> objection(double[] state) {
        return densities.objection(bestDensities(state)).or(() -> floorObjection(state));
    }

    /** The series expands about the mean crowding, so no term of it sees the floor. */
    private Optional<String> floorObjection(double[] state) {
        List<CrowdedReaction> crowded =
                reactions().stream().flatMap(each -> each.crowded().stream()).toList();
        if (!crowded.isEmpty()) {
            covariances.read(state, species);
        }
        return crowded.stream()
                .filter(each -> floors.share(each, state, covariances) > MOST_FROM_FLOOR)
                .findFirst()
                .map(
                        any ->
                                "a linear response often falls to its floor of 0, which the expansion can't follow. The other closures can");
    }

    @Override
    public List<Table> report(double time, double[] state) {
        double correction = correction(state);
        if (correction > worst) {
            worst = correction;
            worstTime = time;
        }
        return List.of();
    }

    @Override
    public Optional<Moments> across(double[] state, double time, double lag, Stepper stepper) {
        Optional<Moments> moments = new Lag(this, problem, space).across(state, time, lag, stepper);
        enter(
                IntStream.range(0, problem.phases().size())
                        .filter(phase -> problem.endOf(phase) >= time)
                        .findFirst()
                        .orElseThrow(),
                time);
        return moments;
    }

    @Override
    public List<String> warnings() {
        var warnings = new ArrayList<String>();
        if (worst > TRUSTED) {
            warnings.add("the spatial correction reaches " + Numbers.rounded(100 * worst, 2) + " % at time "
                    + Numbers.brief(worstTime) + ": the kernels are too short for the series to be trusted");
        }
        return warnings;
    }
}
