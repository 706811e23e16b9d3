package org.spatialmoments.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.Reaction;

/** One phase of a model on a torus, in the form that all replicates share. */
final class Rules {
    private final Window torus;
    private final List<Species> species;
    private final List<Reaction> reactions;
    private final List<Encounter> encounters;

    Rules(Problem problem, int phase, Window torus) {
        this.torus = torus;
        species = problem.species();
        reactions = Reaction.of(problem.phases().get(phase).dynamics());
        double turnover = Math.max(Reaction.turnover(reactions), 1 / problem.end());
        double density = IntStream.range(0, species.size())
                .mapToDouble(problem.start()::density)
                .sum();
        encounters = reactions.stream()
                .filter(Reaction::isContact)
                .map(contact -> new Encounter(contact, torus, turnover, density))
                .toList();
    }

    Window torus() {
        return torus;
    }

    List<Species> species() {
        return species;
    }

    List<Reaction> reactions() {
        return reactions;
    }

    List<Encounter> encounters() {
        return encounters;
    }

    /** Whether a species takes part in any contact, and so needs an index of cells. */
    boolean meetsOthers(int index) {
        return encounters.stream()
                .anyMatch(encounter -> encounter.contact().source() == index
                        || encounter.contact().actor() == index);
    }
}
