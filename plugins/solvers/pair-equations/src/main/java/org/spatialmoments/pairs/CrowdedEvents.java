package org.spatialmoments.pairs;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Optional;
import org.spatialmoments.api.Problem;
import org.spatialmoments.numerics.equations.CrowdedReaction;
import org.spatialmoments.numerics.equations.PairFields;
import org.spatialmoments.numerics.equations.PlacedCrowding;
import org.spatialmoments.numerics.equations.PlacedReaction;
import org.spatialmoments.numerics.reactions.Role;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Space;
import org.spatialmoments.numerics.triplets.TripletIntegral;

/**
 * The events of a reaction that depends on neighbours, in three stages: the subjects attempt it at the rate that their
 * neighbours set; the attempts are carried to the places of arrival, and turned by any bias; and there some fail.
 */
final class CrowdedEvents {
    private final Space space;
    private final TripletIntegral integral;
    private final int species;
    private final int level;
    private final Turning turning;
    private final IdentityHashMap<PlacedCrowding, MeanResponse> responses = new IdentityHashMap<>();

    CrowdedEvents(Space space, TripletIntegral integral, Problem problem, int level) {
        this.space = space;
        this.integral = integral;
        this.level = level;
        species = problem.species().size();
        turning = new Turning(space, integral, problem.dimensions());
    }

    /** Drops what it keeps for each reaction. */
    void forget() {
        responses.clear();
    }

    /** Adds what the events do to the pairs, and returns their number per unit of space and time. */
    double add(CrowdedReaction reaction, double[] densities, PairFields covariances, PairFields changes) {
        Trigger trigger = reaction.trigger();
        Sites subjects = trigger.roles().isEmpty()
                ? new Sites(1, new double[species][space.size()])
                : Sites.of(trigger.species(Role.SUBJECT), densities, covariances, species);
        Sites attempts = reaction.neighbours()
                .map(crowding -> response(crowding, Optional.empty())
                        .at(subjects, densities)
                        .events())
                .orElseGet(() -> subjects.times(trigger.rate()));
        Sites arrivals = carried(reaction, subjects, attempts, densities);
        Optional<MeanResponse.Result> landed = reaction.landing()
                .map(crowding -> response(crowding, reaction.parent().filter(parent -> landsByACurve(reaction)))
                        .at(arrivals, densities));
        Sites events = landed.map(MeanResponse.Result::events).orElse(arrivals);
        for (int watcher = 0; watcher < species; watcher++) {
            double[] left = landed.isPresent()
                    ? successful(reaction, attempts, landed.get(), watcher, densities)
                    : attempts.covariances()[watcher];
            reaction.addWatched(watcher, left, events.covariances()[watcher], changes);
        }
        return events.density();
    }

    private static boolean landsByACurve(CrowdedReaction reaction) {
        return reaction.landing()
                .filter(crowding -> !crowding.dependence().isLinear())
                .isPresent();
    }

    private MeanResponse response(PlacedCrowding crowding, Optional<CrowdedReaction.Parent> parent) {
        return responses.computeIfAbsent(crowding, key -> new MeanResponse(crowding, parent, space, integral, level));
    }

    private Sites carried(CrowdedReaction reaction, Sites subjects, Sites attempts, double[] densities) {
        double[][] fields = new double[species][];
        for (int watcher = 0; watcher < species; watcher++) {
            fields[watcher] = reaction.atArrival(attempts.covariances()[watcher]);
            if (!landsByACurve(reaction)) {
                reaction.addParent(watcher, attempts.density(), fields[watcher]);
            }
            if (reaction.bias().isPresent()) {
                PlacedReaction.add(
                        1,
                        turning.drift(reaction.bias().get(), subjects, attempts, watcher, densities),
                        fields[watcher]);
            }
        }
        return new Sites(attempts.density(), fields);
    }

    /** The attempts that succeed, as seen from where they began. A watcher changes the chance by its distance from where they end. */
    private static double[] successful(
            CrowdedReaction reaction, Sites attempts, MeanResponse.Result landed, int watcher, double[] densities) {
        double[] field = reaction.atSubject(landed.changes()[watcher]);
        Arrays.setAll(
                field,
                node -> landed.mean() * attempts.covariances()[watcher][node]
                        + attempts.pairs(watcher, densities, node) * field[node]);
        return field;
    }
}
