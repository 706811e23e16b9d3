package org.spatialmoments.audit;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Pressure;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Triplet;
import org.spatialmoments.numerics.equations.PlacedKernel;
import org.spatialmoments.numerics.reactions.PressurePart;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.space.RadialSpace;
import org.spatialmoments.numerics.space.Space;
import org.spatialmoments.numerics.triplets.PressureGauge;
import org.spatialmoments.numerics.triplets.TripletClosure;

/**
 * A closure under audit, in two dimensions.
 *
 * @param endless whether the kernels have endless range, so that the pressure is even
 */
record Subject(TripletClosure closure, boolean endless) {
    /** The triplet density of one pattern, by species and sides. */
    @FunctionalInterface
    interface Triplets {
        double at(int i, int j, int k, Sides sides);
    }

    /** The sides of a triplet. */
    record Sides(double ij, double ik, double jk) {
        static Sides withAngle(double ij, double ik, double angle) {
            return new Sides(ij, ik, Math.sqrt(Math.max(0, ij * ij + ik * ik - 2 * ij * ik * Math.cos(angle))));
        }

        @Override
        public String toString() {
            return "sides ij, ik, jk of " + Numbers.brief(ij) + ", " + Numbers.brief(ik) + ", " + Numbers.brief(jk);
        }
    }

    /** The closure as it is under kernels of endless range. */
    Subject atLongRange() {
        return new Subject(closure, true);
    }

    /** Why the closure can't be used with so many species, if it can't. */
    Optional<String> refusal(int species) {
        try {
            closure.check(species, 2);
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(refusal.getMessage());
        }
    }

    /** The closure for one pattern, whose species all compete as in the {@link Arena}. */
    Triplets on(Moments moments, int species) {
        TripletClosure fitted = closure.fitted(moments);
        List<PressureGauge.Reading> readings = closure.followsPressure() && !endless
                ? readings(moments, species)
                : Collections.nCopies(species, (watcher, actor) -> Pressure.even(2));
        return (i, j, k, sides) ->
                fitted.formula(() -> readings.get(i).with(j, k)).applyAsDouble(triplet(moments, i, j, k, sides));
    }

    private static List<PressureGauge.Reading> readings(Moments moments, int species) {
        Space space = RadialSpace.of(
                2, List.of(Arena.KERNEL), List.of(), new RadialSpace.Resolution(4, 1, 1e-6, Arena.SIGMA));
        List<Reaction> reactions = Reactions.of(Arena.dynamics(species));
        List<PressurePart> parts = PressurePart.ofContacts(reactions, species).get(0);
        var gauge = new PressureGauge(space, PlacedKernel.sharedOn(space), 2, species, reactions, parts);
        return IntStream.range(0, species)
                .mapToObj(each -> gauge.read(moments, species, each))
                .toList();
    }

    private static Triplet triplet(Moments moments, int i, int j, int k, Sides sides) {
        double cij = Math.max(0, moments.pairDensity(i, j, sides.ij));
        double cik = Math.max(0, moments.pairDensity(i, k, sides.ik));
        double cjk = Math.max(0, moments.pairDensity(j, k, sides.jk));
        double ni = moments.density(i);
        return new Triplet(ni, moments.density(j), moments.density(k), cij, cik, cjk, sides.ij, sides.ik, sides.jk);
    }
}
