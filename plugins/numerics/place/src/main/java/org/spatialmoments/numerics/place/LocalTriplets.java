package org.spatialmoments.numerics.place;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.spatialmoments.api.Pressure;
import org.spatialmoments.api.PressureClosure;
import org.spatialmoments.api.Term;
import org.spatialmoments.api.Triplet;
import org.spatialmoments.numerics.space.Vectors;
import org.spatialmoments.numerics.triplets.TripletClosure;

/**
 * The triplet term on a band, for one state. Some sites i at x meet actors k at z under a kernel W(x, z), and a watcher j stands at y.
 * Each corner has its own density, so g_ij(x, y) = C_ij(x, y) / (N_i(x) N_j(y)). A term g_ij^a g_ik^b g_jk^c of a closure gives
 *
 * <pre>  ∫ W T dz = N_i(x) N_j(y) g_ij^a [P_b(x) + Q_bc(x, y)],   where A_b(x, z) = W N_k(z) g_ik^b,
 *  P_b = ∫ A_b dz,   Q_bc = ∫ A_b(x, z) (g_kj(z, y)^c − 1) dz.</pre>
 *
 * <p>Ahead of a front g is as large as N is small, but every sum is of nearby places, and so keeps its relative precision.
 */
final class LocalTriplets {
    private final Band band;
    private final TripletClosure closure;
    private final Optional<List<Term>> terms;
    private final List<Sites> species;
    private final IdentityHashMap<double[][], double[][]> correlations = new IdentityHashMap<>();
    private final Map<List<Double>, double[][]> excesses = new HashMap<>();

    LocalTriplets(Band band, TripletClosure closure, Optional<List<Term>> terms, List<Sites> species) {
        this.band = band;
        this.closure = closure;
        this.terms = terms;
        this.species = species;
    }

    /** The pair correlation of some sites with a species. It is 1 where either is absent. */
    double[][] correlation(Sites sites, int other) {
        return correlations.computeIfAbsent(sites.covariances().get(other), any -> correlation(sites, other, 0));
    }

    private double[][] correlation(Sites sites, int other, double least) {
        double[] inverses =
                band.outer(inverse(sites.density()), inverse(species.get(other).density()));
        double[][] field = band.zero();
        for (int displacement = 0; displacement < field.length; displacement++) {
            setCorrelations(sites.covariances().get(other)[displacement], inverses, least, field[displacement]);
        }
        return field;
    }

    private static void setCorrelations(double[] covariances, double[] inverses, double least, double[] correlations) {
        for (int entry = 0; entry < correlations.length; entry++) {
            double correlation = 1 + covariances[entry] * inverses[entry];
            correlations[entry] = correlation > least || inverses[entry] < 0 ? correlation : least;
        }
    }

    private static double[] inverse(double[] density) {
        double[] inverses = new double[density.length];
        for (int node = 0; node < inverses.length; node++) {
            inverses[node] = Math.abs(density[node]) > 1e-150 ? 1 / density[node] : 0;
        }
        return inverses;
    }

    /** A field to some power, plus a constant. */
    private double[][] raised(double[][] field, double power, double constant) {
        if (power == 1 && constant == 0) {
            return field;
        }
        double[][] result = band.zero();
        for (int displacement = 0; displacement < field.length; displacement++) {
            for (int entry = 0; entry < field[0].length; entry++) {
                result[displacement][entry] = Term.power(field[displacement][entry], power) + constant;
            }
        }
        return result;
    }

    /** The meetings of some sites with the actors of one species. */
    final class Meetings {
        private final Sites sites;
        private final int actor;
        // A_0, and for each power b: P_b, and the waves of A_b.
        private final double[][] actors;
        private final Map<Double, double[]> totals = new HashMap<>();
        private final Map<Double, double[][]> waves = new HashMap<>();

        /** @param weighted the actors' density, times any factor of W that depends on their place */
        Meetings(Sites sites, int actor, double[][] kernel, double[] weighted) {
            this.sites = sites;
            this.actor = actor;
            actors = Band.add(band.outer(Sites.filled(weighted.length, 1), weighted), kernel, band.zero());
        }

        /** P_b. The steps' errors scatter round a pair density of 0, so P_1 counts those below it too, or they would add up. */
        double[] total(double power) {
            return totals.computeIfAbsent(
                    power,
                    any -> band.integral(
                            actors,
                            power == 1 ? correlation(sites, actor, -1) : raised(correlation(sites, actor), power, 0)));
        }

        /** Q_bc. */
        private double[][] chain(int watcher, double ofActor, double ofWatcher) {
            double[][] first = waves.computeIfAbsent(ofActor, power -> {
                double[][] field = power == 0 ? actors : band.zero();
                double[][] factors = power == 0 ? new double[0][] : raised(correlation(sites, actor), power, 0);
                for (int displacement = 0; displacement < factors.length; displacement++) {
                    Band.addProducts(actors[displacement], factors[displacement], field[displacement]);
                }
                return band.across.waves(field);
            });
            return band.chained(
                    first, excesses.computeIfAbsent(List.of((double) actor, (double) watcher, ofWatcher), key -> {
                        double[][] correlation = correlation(species.get(actor), watcher);
                        return band.across.waves(raised(correlation, ofWatcher, -1));
                    }));
        }

        /**
         * The covariance of the meetings with a watcher who takes no part: ∫ W T dz − N_j ∫ W C_ik dz.
         *
         * @param rules for each node, the rule of a closure that follows the pressure there
         */
        double[][] watchedBy(int watcher, Supplier<List<PressureClosure.Rule>> rules) {
            double[][] sums = terms.isPresent()
                    ? separable(watcher, terms.get())
                    : closure.followsPressure() ? pressed(watcher, rules.get()) : pointwise(watcher);
            double[] ones = Sites.filled(sites.density().length, 1);
            double[] distant = band.outer(total(1), ones);
            for (double[] sum : sums) {
                Vectors.addScaled(-1, distant, sum);
            }
            return Band.add(band.outer(sites.density(), species.get(watcher).density()), sums, band.zero());
        }

        private double[][] separable(int watcher, List<Term> all) {
            double[][] sums = band.zero();
            double[] ones = Sites.filled(sites.density().length, 1);
            for (Term term : all) {
                double[][] factors = raised(correlation(sites, watcher), term.ij(), 0);
                double[] total = band.outer(total(term.ik()), ones);
                double[][] chain = term.jk() == 0 ? new double[0][] : chain(watcher, term.ik(), term.jk());
                for (int displacement = 0; displacement < sums.length; displacement++) {
                    Band.addProducts(term.weight(), factors[displacement], total, sums[displacement]);
                    if (chain.length > 0) {
                        Band.addProducts(term.weight(), factors[displacement], chain[displacement], sums[displacement]);
                    }
                }
            }
            return sums;
        }

        /** A rule's means are over the actors that are there, so their weights are A_0 / P_0. */
        private double[][] pressed(int watcher, List<PressureClosure.Rule> rules) {
            double[][] gij = correlation(sites, watcher);
            double[][] nearWatcher = chain(watcher, 0, 1);
            double[][] nearBoth = chain(watcher, 1, 1);
            double[] evens = total(0);
            double[] met = total(1);
            double[][] sums = band.zero();
            for (int displacement = 0; displacement < sums.length; displacement++) {
                for (int entry = 0; entry < band.partners.length; entry++) {
                    int node = entry / band.width;
                    double even = evens[node];
                    sums[displacement][entry] = even > 0
                            ? even
                                    * rules.get(node)
                                            .at(
                                                    gij[displacement][entry],
                                                    met[node] / even,
                                                    1 + nearWatcher[displacement][entry] / even,
                                                    (met[node] + nearBoth[displacement][entry]) / even)
                            : 0;
                }
            }
            return sums;
        }

        /** Any other formula is summed triplet by triplet, which is affordable only on a line. */
        private double[][] pointwise(int watcher) {
            ToDoubleFunction<Triplet> formula = closure.formula(() -> Pressure.even(1));
            double[] gij = correlation(sites, watcher)[0];
            double[] gik = correlation(sites, actor)[0];
            double[] gjk = correlation(species.get(watcher), actor)[0];
            double[] sums = new double[gij.length];
            for (int ij = 0; ij < sums.length; ij++) {
                int row = ij / band.width;
                int j = band.partners[ij];
                double ni = sites.density()[row];
                double nj = j < 0 ? 0 : species.get(watcher).density()[j];
                for (int ik = row * band.width; ik < (row + 1) * band.width && ni * nj > 0; ik++) {
                    if (actors[0][ik] > 0) {
                        int k = band.partners[ik];
                        int jk = band.entry(j, k);
                        double nk = species.get(actor).density()[k];
                        var triplet = new Triplet(
                                ni,
                                nj,
                                nk,
                                ni * nj * gij[ij],
                                ni * nk * gik[ik],
                                nj * nk * (jk < 0 ? 1 : gjk[jk]),
                                band.distance(ij, 0),
                                band.distance(ik, 0),
                                band.gap(band.grid.cellOf[j], band.grid.cellOf[k]));
                        sums[ij] +=
                                band.volume(ik, 0) * actors[0][ik] * (formula.applyAsDouble(triplet) / (ni * nj * nk));
                    }
                }
            }
            return new double[][] {sums};
        }
    }
}
