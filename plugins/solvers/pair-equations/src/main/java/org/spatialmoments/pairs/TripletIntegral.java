package org.spatialmoments.pairs;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spatialmoments.api.IntegralClosure;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Term;
import org.spatialmoments.api.Triplet;
import org.spatialmoments.numerics.equations.PairFields;
import org.spatialmoments.numerics.equations.PlacedKernel;
import org.spatialmoments.numerics.equations.PlacedReaction;
import org.spatialmoments.numerics.reactions.Role;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Space;

/** Computes ∫ w(ξ') T_ijk(ξ, ξ') dξ' for the current state, from whichever form a closure gives. */
final class TripletIntegral implements IntegralClosure.Integral {
    // Below this a species counts as absent, since a closure's cubes would leave the range of a double.
    private static final double ABSENT = 1e-80;
    // A trial step that strays beyond this may overflow any closure. The stepper rejects it, and no one is at fault.
    private static final double SANE_CORRELATION = 1e30;

    private final Space space;
    private final String closureName;
    private final double[] densities;
    private final PairFields correlations;
    private final double[] distances;
    private final double[] sum;
    private final double[] local;
    private final double[] powered;
    private final double[] convolved;
    private boolean sane;
    private Trigger trigger;
    private Role role;
    private PlacedKernel kernel;
    private int watcher;

    TripletIntegral(Space space, int species, String closureName) {
        this.space = space;
        this.closureName = closureName;
        densities = new double[species];
        correlations = new PairFields(space, species);
        distances =
                IntStream.range(0, space.size()).mapToDouble(space::distance).toArray();
        sum = new double[space.size()];
        local = new double[space.size()];
        powered = new double[space.size()];
        convolved = new double[space.size()];
    }

    /** Moves on to a state that begins with the densities. */
    void see(double[] state, PairFields covariances) {
        System.arraycopy(state, 0, densities, 0, densities.length);
        sane = true;
        for (int i = 0; i < densities.length; i++) {
            sane &= densities[i] < 1 / ABSENT;
            for (int j = 0; j < densities.length; j++) {
                double scale = densities[i] > ABSENT && densities[j] > ABSENT ? 1 / (densities[i] * densities[j]) : 0;
                double[] covariance = covariances.of(i, j);
                double[] correlation = correlations.of(i, j);
                for (int node = 0; node < correlation.length; node++) {
                    correlation[node] = 1 + scale * covariance[node];
                    sane &= Math.abs(correlation[node]) < SANE_CORRELATION;
                }
            }
        }
    }

    /** The integral for one member of a pair and one watcher, in an array that the next call reuses. */
    double[] of(PlacedReaction reaction, Role reacting, int watching, Consumer<TripletIntegral> closing) {
        trigger = reaction.trigger();
        role = reacting;
        kernel = reaction.kernel(role);
        watcher = watching;
        Arrays.fill(sum, 0);
        if (densities[reactor()] > ABSENT && densities[watcher] > ABSENT && densities[actor()] > ABSENT) {
            closing.accept(this);
        }
        for (int node = 0; node < sum.length && sane; node++) {
            if (Double.isNaN(sum[node])) {
                throw notANumber("but NaN at distance " + Numbers.brief(distances[node]));
            }
        }
        return sum;
    }

    @Override
    public int reactor() {
        return trigger.species(role);
    }

    @Override
    public int watcher() {
        return watcher;
    }

    @Override
    public int actor() {
        return trigger.species(role.other());
    }

    @Override
    public RadialShape kernel() {
        return (RadialShape) trigger.kernel();
    }

    /** Each term is g_ij^p · [(w g_ik^q) ∗ g_kj^r], which is a plain integral if r is 0. */
    @Override
    public void add(List<Term> terms) {
        double product = densities[reactor()] * densities[watcher] * densities[actor()];
        double[] gij = correlations.of(reactor(), watcher);
        double[] gik = correlations.of(reactor(), actor());
        double[] gkj = correlations.of(actor(), watcher);
        double[] weights = kernel.field();
        for (Term term : terms) {
            if (term.weight() == 0) {
                continue;
            }
            double[] integral = convolved;
            if (term.jk() == 0) {
                Arrays.fill(convolved, space.integrate(kernel.field(), power(gik, term.ik())));
            } else if (term.ik() == 0) {
                integral = kernel.smoothed(power(gkj, term.jk()));
            } else {
                double[] factor = power(gik, term.ik());
                for (int node = 0; node < local.length; node++) {
                    local[node] = weights[node] * factor[node];
                }
                space.convolve(local, power(gkj, term.jk()), convolved);
            }
            double[] factor = power(gij, term.ij());
            for (int node = 0; node < sum.length; node++) {
                sum[node] += product * term.weight() * factor[node] * integral[node];
            }
        }
    }

    private double[] power(double[] correlation, double exponent) {
        if (exponent == 1) {
            return correlation;
        }
        for (int node = 0; node < powered.length; node++) {
            powered[node] = Term.power(correlation[node], exponent);
        }
        return powered;
    }

    @Override
    public void add(ToDoubleFunction<Triplet> density) {
        double ni = densities[reactor()];
        double nj = densities[watcher];
        double nk = densities[actor()];
        double[] cij = pairDensities(reactor(), watcher, local);
        double[] cik = pairDensities(reactor(), actor(), powered);
        double[] cjk = pairDensities(watcher, actor(), convolved);
        space.addTriplets(
                kernel.field(),
                (ij, ik, jk) -> {
                    double value = density.applyAsDouble(new Triplet(
                            ni, nj, nk, cij[ij], cik[ik], cjk[jk], distances[ij], distances[ik], distances[jk]));
                    if (!Double.isFinite(value) && sane) {
                        // A triplet of its own, so that the compiler need never allocate the one above.
                        throw notANumber("but " + value + " for "
                                + new Triplet(
                                        ni,
                                        nj,
                                        nk,
                                        cij[ij],
                                        cik[ik],
                                        cjk[jk],
                                        distances[ij],
                                        distances[ik],
                                        distances[jk]));
                    }
                    return value;
                },
                sum);
    }

    /** A formula may take roots, logarithms and ratios, so it never sees a trial step's dip to 0 or below. */
    private double[] pairDensities(int from, int to, double[] into) {
        double[] correlation = correlations.of(from, to);
        for (int node = 0; node < into.length; node++) {
            into[node] = densities[from] * densities[to] * Math.max(1e-12, correlation[node]);
        }
        return into;
    }

    @Override
    public void addWithin(double radius, DoubleUnaryOperator part) {
        PlacedReaction.add(1, space.field(part, List.of(radius)), sum);
    }

    private ArithmeticException notANumber(String where) {
        return new ArithmeticException(closureName + " gave no finite triplet density " + where);
    }
}
