package org.spatialmoments.perturbative;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Role;
import org.spatialmoments.numerics.equations.PairFields;
import org.spatialmoments.numerics.equations.PlacedReaction;
import org.spatialmoments.numerics.reactions.PairTerm;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Space;
import org.spatialmoments.numerics.space.Vectors;
import org.spatialmoments.numerics.stepping.Flow;
import org.spatialmoments.numerics.stepping.Stepper;

/**
 * The covariance across a lag in time, G' = W G (the paper's equation 3). G_ij pairs an i of the later time with a j of the
 * earlier. It has a smooth part, and a spike D_ij δ(ξ) from individuals that haven't moved. Both follow the equations' own state.
 */
final class Lag implements Flow {
    private final Fluctuations base;
    private final Problem problem;
    private final Space space;
    private final int species;
    private final int spikes;
    private final int smooth;
    private final PairFields fields;
    private final PairFields changes;
    private final double[] baseState;
    private final double[] baseResult;

    Lag(Fluctuations base, Problem problem, Space space) {
        this.base = base;
        this.problem = problem;
        this.space = space;
        species = problem.species().size();
        spikes = base.length();
        smooth = spikes + species * species;
        fields = new PairFields(space, species);
        changes = new PairFields(space, species);
        baseState = new double[spikes];
        baseResult = new double[spikes];
    }

    Optional<Moments> across(double[] start, double time, double lag, Stepper stepper) {
        double[] state = Arrays.copyOf(start, offset(species, 0));
        double[] densities = base.bestDensities(start);
        write(base.bestCovariances(start), state);
        for (int i = 0; i < species; i++) {
            state[spike(i, i)] = densities[i];
        }
        if (stepper.advance(this, state, time, time + lag, (from, to, stateAt) -> true)
                .isPresent()) {
            return Optional.empty();
        }
        for (int i = 0; i < species; i++) {
            for (int j = 0; j < species; j++) {
                System.arraycopy(state, offset(i, j), fields.of(j, i), 0, space.size());
            }
        }
        return Optional.of(fields.moments(problem.dimensions(), densities));
    }

    private int offset(int later, int earlier) {
        return smooth + (later * species + earlier) * space.size();
    }

    private void write(PairFields from, double[] state) {
        for (int pair = 0; pair < species * species; pair++) {
            System.arraycopy(from.of(pair / species, pair % species), 0, state, offset(0, pair), space.size());
        }
    }

    @Override
    public void enter(int phase, double time) {
        base.enter(phase, time);
    }

    @Override
    public void rates(double[] state, double[] rates) {
        System.arraycopy(state, 0, baseState, 0, spikes);
        base.rates(baseState, baseResult);
        System.arraycopy(baseResult, 0, rates, 0, spikes);
        for (int pair = 0; pair < species * species; pair++) {
            System.arraycopy(state, offset(0, pair), fields.of(pair / species, pair % species), 0, space.size());
        }
        changes.clear();
        base.addDrift(state, fields, changes);
        base.addCrowding(
                state,
                earlier -> new Linearised.Surplus(
                        later -> fields.of(later, earlier), later -> state[spike(later, earlier)]),
                changes);
        Arrays.fill(rates, spikes, smooth, 0);
        for (PlacedReaction each : base.reactions()) {
            for (Role role : base.linearises(each) ? each.affected() : List.<Role>of()) {
                for (int j = 0; j < species; j++) {
                    spread(each, role, j, state, rates);
                }
            }
        }
        write(changes, rates);
    }

    /** What the effects at one participant do to the spike: they wear it down or hand it on in place, and kernels spread it. */
    private void spread(PlacedReaction each, Role role, int earlier, double[] state, double[] rates) {
        Trigger trigger = each.trigger();
        double flux = base.hazard(each, role, state) * state[spike(trigger.species(role), earlier)];
        for (PlacedReaction.Placed effect : each.watched()) {
            PairTerm term = effect.term();
            if (effect.anchor() == role && effect.towardsAnchor().isPresent()) {
                Vectors.addScaled(
                        term.gain() * flux, effect.towardsAnchor().get().field(), changes.of(term.first(), earlier));
            } else if (effect.anchor() == role) {
                rates[spike(term.first(), earlier)] += term.gain() * flux;
            }
        }
        if (trigger.isPair()) {
            double partners =
                    trigger.meanHazard(role.other(), state) * state[spike(trigger.species(role.other()), earlier)];
            each.addWatched(role, earlier, partners, each.kernel(role).field(), changes);
        }
    }

    private int spike(int later, int earlier) {
        return spikes + later * species + earlier;
    }

    @Override
    public void sizes(double[] state, double[] sizes) {
        System.arraycopy(state, 0, baseState, 0, spikes);
        base.sizes(baseState, baseResult);
        System.arraycopy(baseResult, 0, sizes, 0, spikes);
        Arrays.fill(sizes, spikes, smooth, largest(state, spikes, smooth));
        Arrays.fill(sizes, smooth, sizes.length, largest(state, smooth, state.length));
    }

    private static double largest(double[] state, int from, int to) {
        return Arrays.stream(state, from, to).map(Math::abs).reduce(0, Math::max);
    }
}
