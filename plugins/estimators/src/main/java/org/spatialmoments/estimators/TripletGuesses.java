package org.spatialmoments.estimators;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.IntegralClosure;
import org.spatialmoments.api.PointwiseClosure;
import org.spatialmoments.api.PressureClosure;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Triplet;
import org.spatialmoments.numerics.equations.PlacedKernel;
import org.spatialmoments.numerics.equations.PressureGauge;
import org.spatialmoments.numerics.reactions.PressurePart;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Role;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.RadialSpace;
import org.spatialmoments.numerics.statistics.RingMoments;

/** What closures make of one contact's triplet term, given measured pairs. */
final class TripletGuesses {
    private final RingMoments pairs;
    private final int species;
    private final int subject;
    private final int actor;
    private final List<Reaction> reactions;
    private final List<PressurePart> pressing;
    private final RadialSpace space;
    private final double[] kernel;

    /** @param pressing all that is pooled with the contact in the pressure on its subject */
    TripletGuesses(
            RingMoments pairs,
            int species,
            Trigger contact,
            List<Reaction> reactions,
            List<PressurePart> pressing,
            double tail) {
        this.pairs = pairs;
        this.species = species;
        this.reactions = reactions;
        this.pressing = pressing;
        subject = contact.species(Role.SUBJECT);
        actor = contact.species(Role.ACTOR);
        space = RadialSpace.of(
                pairs.dimensions(),
                reactions.stream()
                        .flatMap(Reaction::kernels)
                        .filter(RadialShape.class::isInstance)
                        .map(RadialShape.class::cast)
                        .distinct()
                        .toList(),
                List.of(),
                new RadialSpace.Resolution(3, 1, tail, pairs.radii()[pairs.radii().length - 1]));
        kernel = space.kernel(contact.kernel());
    }

    /** The term for each watcher in turn, at each distance. */
    DoubleStream by(Closure closure, double[] distances) {
        IntFunction<double[]> terms;
        if (closure instanceof PressureClosure pressed) {
            PressureGauge.Reading reading = new PressureGauge(
                            space, PlacedKernel.sharedOn(space), pairs.dimensions(), species, reactions, pressing)
                    .read(pairs, species, subject);
            terms = watcher -> term(pressed.under(reading.with(watcher, actor)), watcher);
        } else {
            ToDoubleFunction<Triplet> formula = closure instanceof IntegralClosure integral
                    ? integral.fit(pairs)::density
                    : ((PointwiseClosure) closure)::density;
            terms = watcher -> term(formula, watcher);
        }
        return IntStream.range(0, species)
                .mapToObj(watcher -> product(watcher) > 0 ? terms.apply(watcher) : new double[space.size()])
                .flatMapToDouble(term -> Arrays.stream(distances).map(distance -> space.valueAt(term, distance)));
    }

    private double product(int watcher) {
        return pairs.density(subject) * pairs.density(watcher) * pairs.density(actor);
    }

    private double[] term(PressureClosure.Rule rule, int watcher) {
        double[] gij = correlation(subject, watcher);
        double[] gik = correlation(subject, actor);
        double[] gjk = correlation(watcher, actor);
        double[] nearWatcher = new double[space.size()];
        double[] nearBoth = new double[space.size()];
        space.convolve(kernel, gjk, nearWatcher);
        space.convolve(
                IntStream.range(0, gik.length)
                        .mapToDouble(node -> kernel[node] * gik[node])
                        .toArray(),
                gjk,
                nearBoth);
        double nearReactor = space.integrate(kernel, gik);
        return IntStream.range(0, gij.length)
                .mapToDouble(
                        node -> product(watcher) * rule.at(gij[node], nearReactor, nearWatcher[node], nearBoth[node]))
                .toArray();
    }

    private double[] term(ToDoubleFunction<Triplet> formula, int watcher) {
        double ni = pairs.density(subject);
        double nj = pairs.density(watcher);
        double nk = pairs.density(actor);
        double[] gij = correlation(subject, watcher);
        double[] gik = correlation(subject, actor);
        double[] gjk = correlation(watcher, actor);
        double[] term = new double[space.size()];
        space.addTriplets(
                kernel,
                (ij, ik, jk) -> formula.applyAsDouble(new Triplet(
                        ni,
                        nj,
                        nk,
                        ni * nj * gij[ij],
                        ni * nk * gik[ik],
                        nj * nk * gjk[jk],
                        space.distance(ij),
                        space.distance(ik),
                        space.distance(jk))),
                term);
        return term;
    }

    private double[] correlation(int from, int to) {
        double[] covariance = space.field(
                distance -> pairs.covariance(from, to, distance),
                Arrays.stream(pairs.radii()).boxed().toList());
        return Arrays.stream(covariance)
                .map(value -> Math.max(0, 1 + value / (pairs.density(from) * pairs.density(to))))
                .toArray();
    }
}
