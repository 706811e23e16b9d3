package org.spatialmoments.perturbative;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spatialmoments.api.Role;
import org.spatialmoments.numerics.equations.CrowdedReaction;
import org.spatialmoments.numerics.equations.PairFields;
import org.spatialmoments.numerics.equations.PlacedCrowding;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Space;
import org.spatialmoments.numerics.space.Vectors;

/**
 * A reaction that depends on neighbours, expanded about the mean field. Attempts come at f(x) for each subject, and succeed with
 * the chance p(y), where x and y are the crowdings at the subject and at the place of arrival.
 */
final class Linearised {
    /** A surplus of each species that goes with one watcher: a field, and a spike at the watcher's own place. */
    record Surplus(IntFunction<double[]> field, IntToDoubleFunction spike) {
        /** At one time, the spike is the watcher itself. */
        static Surplus round(int watcher, double[] densities, PairFields covariances) {
            return new Surplus(
                    species -> covariances.of(species, watcher),
                    species -> species == watcher ? densities[watcher] : 0);
        }
    }

    private final CrowdedReaction reaction;
    private final Space space;
    private final double[] densities;
    private final double subjects;
    private final double rate;
    private final double chance;
    private final double rateSlope;
    private final double chanceSlope;

    Linearised(CrowdedReaction reaction, Space space, double[] densities) {
        this.reaction = reaction;
        this.space = space;
        this.densities = densities;
        Trigger trigger = reaction.trigger();
        subjects = trigger.participants(densities);
        rate = trigger.meanRate(densities);
        chance = trigger.meanChance(densities);
        rateSlope = trigger.neighbours().map(each -> each.slope(densities)).orElse(0.0);
        chanceSlope = trigger.landing().map(each -> each.slope(densities)).orElse(0.0);
    }

    /** Adds the events that follow a surplus of neighbours. Those that follow a surplus of subjects are as for any reaction. */
    void addDrift(int watcher, Surplus surplus, PairFields sum) {
        double[] attempts = attempts(surplus);
        double[] landings = crowding(reaction.landing(), surplus, subjects * rate * chanceSlope);
        double[] atSubject = reaction.atSubject(landings);
        Vectors.addScaled(chance, attempts, atSubject);
        Vectors.addScaled(chance, carried(attempts, surplus), landings);
        reaction.addWatched(watcher, 1, atSubject, landings, sum);
    }

    /** The events beyond those of the mean field: f′ and p′ times a covariance, and f″ / 2 and p″ / 2 times a variance. */
    double excess(PairFields covariances) {
        IntFunction<Surplus> round = watcher -> Surplus.round(watcher, densities, covariances);
        IntFunction<double[]> withSubjects =
                other -> covariances.of(reaction.trigger().species(Role.SUBJECT), other);
        double attempts = reaction.neighbours()
                .map(x -> rateSlope * over(x, withSubjects) + subjects * bend(x, round))
                .orElse(0.0);
        double landed = reaction.landing()
                .map(y -> chanceSlope * over(y, other -> arrivalsWith(other, round.apply(other)))
                        + subjects * rate * bend(y, round))
                .orElse(0.0);
        return chance * attempts + landed;
    }

    private double bend(PlacedCrowding crowding, IntFunction<Surplus> round) {
        double curvature = crowding.dependence().curvature(densities);
        return curvature == 0
                ? 0
                : over(crowding, other -> crowding(Optional.of(crowding), round.apply(other), curvature / 2));
    }

    /** The covariance of something with a crowding, from its covariance with each species. */
    private double over(PlacedCrowding crowding, IntFunction<double[]> covariance) {
        return IntStream.range(0, crowding.counted().length)
                .mapToDouble(number ->
                        space.integrate(crowding.height(number), covariance.apply(crowding.counted()[number])))
                .sum();
    }

    /** The whole covariance of the attempted arrivals with a species. */
    private double[] arrivalsWith(int watcher, Surplus surplus) {
        double[] attempts = attempts(surplus);
        for (Role role : reaction.trigger().roles()) {
            Vectors.addScaled(rate, surplus.field().apply(reaction.trigger().species(role)), attempts);
        }
        double[] arrivals = carried(attempts, surplus);
        reaction.addParent(watcher, subjects * rate, arrivals);
        return arrivals;
    }

    private double[] attempts(Surplus surplus) {
        return crowding(reaction.neighbours(), surplus, subjects * rateSlope);
    }

    /** A multiple of what a surplus adds to a crowding. */
    private double[] crowding(Optional<PlacedCrowding> crowding, Surplus surplus, double factor) {
        double[] sum = new double[space.size()];
        for (PlacedCrowding.Part part : crowding.map(PlacedCrowding::parts).orElse(List.of())) {
            Vectors.addScaled(
                    factor * part.weight(),
                    part.kernel().smoothed(surplus.field().apply(part.species())),
                    sum);
            Vectors.addScaled(
                    factor * part.weight() * surplus.spike().applyAsDouble(part.species()),
                    part.kernel().field(),
                    sum);
        }
        return sum;
    }

    /** A surplus of attempts at their places of arrival, with those that a bias turns there. Directions go as 1 + B · u. */
    private double[] carried(double[] attempts, Surplus surplus) {
        double[] arrivals = reaction.atArrival(attempts);
        reaction.bias().ifPresent(bias -> {
            for (int species : bias.pulls().keySet()) {
                Vectors.addScaled(
                        subjects * rate,
                        bias.driftRound(species, surplus.field().apply(species)),
                        arrivals);
                double spike = surplus.spike().applyAsDouble(species);
                Vectors.addScaled(subjects * rate * spike, bias.driftByOne(species), arrivals);
            }
        });
        return arrivals;
    }
}
