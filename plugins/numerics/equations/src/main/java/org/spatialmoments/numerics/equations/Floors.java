package org.spatialmoments.numerics.equations;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Problem;
import org.spatialmoments.numerics.reactions.Dependence;
import org.spatialmoments.numerics.reactions.Role;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Space;

/** Equations take a linear response for rate + x, even where that is below 0. This finds how much that matters. */
final class Floors {
    private static final double NOTABLE = 0.01;

    private final Problem problem;
    private final Space space;
    private final IdentityHashMap<PlacedCrowding, PoissonCrowding> laws = new IdentityHashMap<>();
    private double worst = NOTABLE;
    private Optional<String> warning = Optional.empty();

    Floors(Problem problem, Space space) {
        this.problem = problem;
        this.space = space;
    }

    void see(double time, CrowdedReaction reaction, double[] densities, PairFields covariances) {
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
        reaction.neighbours().ifPresent(each -> see(time, each, "rate", subjects, round, densities));
        reaction.landing().ifPresent(each -> see(time, each, "chance of landing", subjects, roundArrival, densities));
    }

    /** For sites of some density, with their covariance with each species. */
    private void see(
            double time,
            PlacedCrowding crowding,
            String what,
            double sites,
            IntFunction<double[]> covariances,
            double[] densities) {
        Dependence dependence = crowding.dependence();
        if (!dependence.isLinear() || !dependence.neighbourhood().canBeNegative() || !(sites > 0)) {
            return;
        }
        PoissonCrowding law =
                laws.computeIfAbsent(crowding, key -> new PoissonCrowding(crowding, dependence::at, space, 0));
        law.see(k -> Arrays.stream(covariances.apply(k))
                .map(covariance -> densities[k] + covariance / sites)
                .toArray());
        double background = crowding.background(densities);
        double floored = law.response(background);
        double taken = dependence.at(background
                + IntStream.range(0, crowding.counted().length)
                        .mapToDouble(law::mean)
                        .sum());
        double share = (floored - taken) / Math.max(floored, NOTABLE * dependence.rate());
        if (share > worst) {
            worst = share;
            warning = Optional.of("a linear response to "
                    + dependence.neighbourhood().parts().stream()
                            .map(part -> problem.species().get(part.species()).name())
                            .distinct()
                            .collect(Collectors.joining(" and "))
                    + " often falls to its floor of 0, which the equations ignore: at time " + Numbers.brief(time)
                    + " they take the " + what + " about " + Numbers.rounded(100 * share, 2) + " % too low");
        }
    }

    void forget() {
        laws.clear();
    }

    Optional<String> warning() {
        return warning;
    }
}
