package org.spatialmoments.audit;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.IntegralClosure;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.PointwiseClosure;
import org.spatialmoments.api.PressureClosure;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Triplet;
import org.spatialmoments.numerics.equations.PlacedKernel;
import org.spatialmoments.numerics.equations.PressureGauge;
import org.spatialmoments.numerics.reactions.PressurePart;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.space.RadialSpace;
import org.spatialmoments.numerics.space.Space;

/** A closure under audit, in two dimensions. */
record Subject(Closure closure) {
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
        return closure instanceof PressureClosure pressed ? new Subject(new UnderEvenPressure(pressed)) : this;
    }

    private record UnderEvenPressure(PressureClosure closure) implements PointwiseClosure {
        @Override
        public String name() {
            return closure.name();
        }

        @Override
        public double density(Triplet triplet) {
            return closure.density(triplet);
        }
    }

    /** Why the closure can't be used with so many species, if it can't. */
    Optional<String> refusal(int species) {
        try {
            if (closure instanceof IntegralClosure integral) {
                integral.check(species, 2);
            }
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(refusal.getMessage());
        }
    }

    /** The closure for one pattern, whose species all compete as in the {@link Arena}. */
    Triplets on(Moments moments, int species) {
        if (closure instanceof PressureClosure pressed) {
            Space space = RadialSpace.of(
                    2, List.of(Arena.KERNEL), List.of(), new RadialSpace.Resolution(4, 1, 1e-6, Arena.SIGMA));
            List<Reaction> reactions = Reactions.of(Arena.dynamics(species));
            var gauge = new PressureGauge(
                    space,
                    PlacedKernel.sharedOn(space),
                    2,
                    species,
                    reactions,
                    PressurePart.ofContacts(reactions, species).get(0));
            List<PressureGauge.Reading> readings = IntStream.range(0, species)
                    .mapToObj(each -> gauge.read(moments, species, each))
                    .toList();
            return (i, j, k, sides) ->
                    pressed.under(readings.get(i).with(j, k)).density(triplet(moments, i, j, k, sides));
        }
        ToDoubleFunction<Triplet> formula = closure instanceof IntegralClosure integral
                ? integral.fit(moments)::density
                : ((PointwiseClosure) closure)::density;
        return (i, j, k, sides) -> formula.applyAsDouble(triplet(moments, i, j, k, sides));
    }

    private static Triplet triplet(Moments moments, int i, int j, int k, Sides sides) {
        return new Triplet(
                moments.density(i),
                moments.density(j),
                moments.density(k),
                Math.max(0, moments.pairDensity(i, j, sides.ij)),
                Math.max(0, moments.pairDensity(i, k, sides.ik)),
                Math.max(0, moments.pairDensity(j, k, sides.jk)),
                sides.ij,
                sides.ik,
                sides.jk);
    }
}
