package org.spatialmoments.numerics.equations;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spatialmoments.api.Role;
import org.spatialmoments.numerics.reactions.Dependence;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Space;

/** Finds how much a linear response's floor at 0 adds to its mean, which for the line rate + x needs nothing but the mean of x. */
public final class Floors {
    // A mean is judged against no less than this share of the declared rate.
    private static final double LEAST = 0.01;

    private final Space space;
    private final IdentityHashMap<PlacedCrowding, PoissonCrowding> laws = new IdentityHashMap<>();

    Floors(Space space) {
        this.space = space;
    }

    /** The greatest share of a reaction's rate, or of its chance of landing, that is due to the floor. */
    public double share(CrowdedReaction reaction, double[] densities, PairFields covariances) {
        Trigger trigger = reaction.trigger();
        double subjects = trigger.participants(densities);
        IntFunction<double[]> round = other -> trigger.roles().isEmpty()
                ? new double[space.size()]
                : covariances.of(trigger.species(Role.SUBJECT), other);
        IntFunction<double[]> roundArrival = other -> {
            double[] field = reaction.atArrival(round.apply(other));
            reaction.addParent(other, subjects, field);
            return field;
        };
        return Math.max(
                reaction.neighbours()
                        .map(each -> share(each, subjects, round, densities))
                        .orElse(0.0),
                reaction.landing()
                        .map(each -> share(each, subjects, roundArrival, densities))
                        .orElse(0.0));
    }

    /** For sites of some density, with their covariance with each species. */
    private double share(PlacedCrowding crowding, double sites, IntFunction<double[]> covariances, double[] densities) {
        Dependence dependence = crowding.dependence();
        if (!dependence.hasFloor() || !(sites > 0)) {
            return 0;
        }
        PoissonCrowding law =
                laws.computeIfAbsent(crowding, key -> new PoissonCrowding(crowding, dependence::at, space, 0));
        law.see(k -> Arrays.stream(covariances.apply(k))
                .map(covariance -> densities[k] + covariance / sites)
                .toArray());
        double background = crowding.background(densities);
        double floored = law.response(background);
        double straight = dependence.at(background
                + IntStream.range(0, crowding.counted().length)
                        .mapToDouble(law::mean)
                        .sum());
        return floored > straight ? (floored - straight) / Math.max(floored, LEAST * dependence.rate()) : 0;
    }

    void forget() {
        laws.clear();
    }
}
