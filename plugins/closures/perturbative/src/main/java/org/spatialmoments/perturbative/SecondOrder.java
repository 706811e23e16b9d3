package org.spatialmoments.perturbative;

import java.util.List;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Role;
import org.spatialmoments.numerics.equations.PairFields;
import org.spatialmoments.numerics.equations.PlacedReaction;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.space.Space;

/**
 * The logistic model's q2, and the covariance g2 behind it. The part of g2 that triplets cause is kept in Fourier space.
 * The rest stays in real space, where a kernel's edge leaves no slowly converging tail.
 */
final class SecondOrder extends FirstOrder {
    private final int second;
    private final int spectral;
    private final PairFields secondCovariance;
    private final TripletSpectrum triplets;
    private LogisticRates model;

    SecondOrder(Problem problem, Space space, int level) {
        super(problem, space);
        second = first + 1;
        spectral = second + 1 + space.size();
        secondCovariance = new PairFields(space, 1);
        triplets = new TripletSpectrum(new Wavenumbers(problem, level), spectral);
    }

    @Override
    public List<Integer> terms() {
        return List.of(0, first, second);
    }

    @Override
    public int length() {
        return spectral + triplets.length();
    }

    @Override
    protected void entered(List<Reaction> reactions) {
        model = LogisticRates.of(reactions);
        triplets.enter(model);
    }

    @Override
    public void rates(double[] state, double[] rates) {
        super.rates(state, rates);
        double q0 = state[0];
        double q1 = state[first];
        double alpha = model.competition();
        double[] g1 = covariances.of(0, 0);
        secondCovariance.read(state, second + 1);
        changes.clear();
        addDrift(state, secondCovariance, changes);
        double[] change = changes.of(0, 0);
        double crowding = triplets.crowding(state);
        for (PlacedReaction each : reactions()) {
            if (!each.trigger().isPair()) {
                each.addOwnPairs(each.trigger().rate() * q1, changes);
            } else {
                double[] kernel = each.kernel(Role.SUBJECT).field();
                double[] smoothed = each.kernel(Role.SUBJECT).smoothed(g1);
                for (int node = 0; node < change.length; node++) {
                    change[node] -= model.self() * g1[node]
                            + alpha * (q1 * (g1[node] + smoothed[node]) + kernel[node] * (2 * q0 * q1 + g1[node]));
                }
                crowding += space.integrate(kernel, secondCovariance.of(0, 0));
            }
        }
        changes.writeBothWays(1, rates, second + 1);
        rates[second] = (model.fecundity() - model.death() - 2 * alpha * q0) * state[second]
                - model.self() * q1
                - alpha * (q1 * q1 + crowding);
        triplets.rates(state, rates);
    }

    @Override
    public void sizes(double[] state, double[] sizes) {
        super.sizes(state, sizes);
        secondCovariance.sizes(densities, state, second + 1, sizes);
        // The triplets outnumber the pairs by far, and would otherwise hide their errors.
        double share = Math.sqrt((double) space.size() / state.length);
        for (int node = 0; node < space.size(); node++) {
            sizes[1 + node] *= share;
            sizes[second + 1 + node] *= share;
        }
        sizes[second] = sizes[first] + Math.abs(state[second]) / Math.sqrt(state.length);
        for (int i = spectral; i < state.length; i++) {
            sizes[i] = 0.1 * Math.abs(state[0]) + Math.abs(state[i]);
        }
    }

    @Override
    PairFields bestCovariances(double[] state) {
        PairFields sum = super.bestCovariances(state);
        double[] field = sum.of(0, 0);
        for (int node = 0; node < field.length; node++) {
            field[node] += state[second + 1 + node] + triplets.covariance(state, space.distance(node));
        }
        return sum;
    }
}
