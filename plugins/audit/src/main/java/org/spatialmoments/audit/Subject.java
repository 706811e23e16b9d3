package org.spatialmoments.audit;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.IntegralClosure;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.PointwiseClosure;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Triplet;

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

    Triplets on(Moments moments) {
        ToDoubleFunction<Triplet> formula = closure instanceof IntegralClosure integral
                ? integral.fit(moments)::density
                : ((PointwiseClosure) closure)::density;
        return (i, j, k, sides) -> formula.applyAsDouble(new Triplet(
                moments.density(i),
                moments.density(j),
                moments.density(k),
                Math.max(0, moments.pairDensity(i, j, sides.ij)),
                Math.max(0, moments.pairDensity(i, k, sides.ik)),
                Math.max(0, moments.pairDensity(j, k, sides.jk)),
                sides.ij,
                sides.ik,
                sides.jk));
    }
}
