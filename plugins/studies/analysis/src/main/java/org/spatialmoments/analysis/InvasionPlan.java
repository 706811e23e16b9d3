package org.spatialmoments.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.spatialmoments.analysis.invasion.Invader;
import org.spatialmoments.analysis.invasion.SimulatedInvasion;
import org.spatialmoments.analysis.invasion.SolvedInvasion;
import org.spatialmoments.analysis.states.Presence;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Spelling;
import org.spatialmoments.api.Study;
import org.spatialmoments.api.Texts;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.numerics.equations.Integrable;
import org.spatialmoments.numerics.reactions.Effect;
import org.spatialmoments.numerics.reactions.Reactions;

/** The checked keys of analyse.invasion. */
final class InvasionPlan {
    private static final Parameter<List<String>> SPECIES = Parameter.list(
            "species", "the invader, or its stages with that of the founders first", new ValueType.Text());
    private static final Parameter<Double> FOR =
            Parameter.positive("for", "how long the founders' families are followed");
    private static final Parameter<String> FROM = Parameter.text(
                    "from", "the species whose members become the founders; if left out, they are scattered at random")
            .optional();
    private static final Parameter<Long> ROUNDS = Parameter.whole(
                    "rounds", "how many times a simulation invades each replicate's pattern", 1, 100_000)
            .orElse(4L);
    private static final Parameter<Double> SPACING = Parameter.positive(
                    "spacing",
                    "the least distance between a simulation's founders; if left out, it follows from how far a family spreads")
            .optional();
    static final Parameter<Arguments> KEYS = Parameter.group(
                    "invasion",
                    "find the growth rate of a species that arrives at time.end, while it is rare",
                    SPECIES,
                    FOR,
                    FROM,
                    ROUNDS,
                    SPACING)
            .optional();

    private final Arguments given;
    private final Study.Variations scenario;
    private final Problem problem;
    private final Invader invader;

    InvasionPlan(Arguments given, Study.Variations scenario, Problem problem) {
        this.given = given;
        this.scenario = scenario;
        this.problem = problem;
        List<Integer> stages = given.get(SPECIES).stream()
                .distinct()
                .map(name -> index(SPECIES, name))
                .toList();
        if (stages.isEmpty()) {
            throw refusal(SPECIES, "needs a species");
        }
        BitSet present = Presence.of(problem);
        for (int stage : stages) {
            if (present.get(stage)) {
                throw refusal(
                        SPECIES,
                        problem.species().get(stage) + " is already present, so it can't be rare when it arrives: "
                                + (problem.start().density(stage) > 0
                                        ? "give it a density of 0 at the start"
                                        : "it immigrates, or the residents give rise to it"));
            }
        }
        OptionalInt from =
                given.find(FROM).stream().mapToInt(name -> index(FROM, name)).findFirst();
        if (from.isPresent() && !present.get(from.getAsInt())) {
            throw refusal(
                    FROM,
                    problem.species().get(from.getAsInt())
                            + " isn't among the residents, so no founder can come from it");
        }
        invader = new Invader(stages, from, given.get(FOR));
        if (!problem.habitats().isEmpty()) {
            // This checks them up to the end of the invasion.
            scenario.problem(Map.of("time.end", problem.end() + invader.duration()));
        }
        Reactions.all(problem)
                .filter(reaction -> reaction.trigger().roles().stream()
                        .anyMatch(role -> stages.contains(reaction.trigger().species(role))))
                .flatMap(reaction -> reaction.arrivals().stream())
                .map(Effect.Arrival::species)
                .filter(species -> !present.get(species) && !stages.contains(species))
                .distinct()
                .forEach(
                        species -> scenario.note(
                                problem.species().get(species)
                                        + " may arise from the invader, but isn't counted. If it is one of its stages, add it to analyse.invasion.species"));
    }

    private int index(Parameter<?> key, String name) {
        List<String> names = problem.species().stream().map(Species::name).toList();
        if (!names.contains(name)) {
            throw refusal(key, "the model has no species " + Texts.quoted(name) + ". " + Spelling.advice(name, names));
        }
        return names.indexOf(name);
    }

    private static Refusal refusal(Parameter<?> key, String cause) {
        return new Refusal(KEYS.name() + "." + key.name(), cause);
    }

    Computation solved(String label) {
        var method = (Integrable) scenario.method(
                label, Map.of(), own -> own.over(List.of(0.0, own.end() + invader.duration())));
        return new SolvedInvasion(invader, method, problem.end());
    }

    Computation.Ensemble simulated(String label) {
        return new SimulatedInvasion(
                invader,
                problem,
                given.get(ROUNDS).intValue(),
                given.find(SPACING).stream().mapToDouble(Double::doubleValue).findFirst(),
                change -> (Computation.Ensemble) scenario.method(label, Map.of(), change));
    }
}
