package org.spatialmoments.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.spatialmoments.analysis.invasion.Invaded;
import org.spatialmoments.analysis.invasion.Invader;
import org.spatialmoments.analysis.invasion.SimulatedInvasion;
import org.spatialmoments.analysis.invasion.SolvedInvasion;
import org.spatialmoments.analysis.simulated.LongRuns;
import org.spatialmoments.analysis.states.AnalysisTables;
import org.spatialmoments.analysis.states.Presence;
import org.spatialmoments.analysis.states.Rest;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Spelling;
import org.spatialmoments.api.Study;
import org.spatialmoments.api.Texts;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.numerics.equations.Equations;
import org.spatialmoments.numerics.equations.Integrable;
import org.spatialmoments.numerics.equations.Level;
import org.spatialmoments.numerics.equations.MeanFieldEquations;
import org.spatialmoments.numerics.equations.Refinement;
import org.spatialmoments.numerics.equations.Trajectory;
import org.spatialmoments.numerics.reactions.Effect;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.sampling.Effort;
import org.spatialmoments.numerics.sampling.Simulable;

/** The checked keys of analyse.invasion. */
final class InvasionPlan {
    private static final Parameter<List<String>> SPECIES = Parameter.list(
            "species", "the invader, or its stages with that of the founders first", new ValueType.Text());
    private static final Parameter<Double> FOR = Parameter.positive(
                    "for", "how long the founders' families are followed; if left out, their lasting growth is found")
            .optional();
    private static final Parameter<Double> AT = Parameter.positive(
                    "at", "when the founders arrive; if left out, once the residents have settled")
            .optional();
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
                    "find the growth rate of a species while it is rare",
                    SPECIES,
                    FOR,
                    AT,
                    FROM,
                    ROUNDS,
                    SPACING)
            .optional();

    // A simulation first follows the families for so many lifetimes, or until the mean field has them grow by e to this
    // power.
    private static final double FIRST_LIFETIMES = 5;
    private static final double FIRST_GROWTH = 2.5;

    private final Arguments given;
    private final Study.Variations scenario;
    private final Problem problem;
    private final Invader invader;
    private final double arrival;
    private final double lifetime;
    private final SolvedInvasion meanField;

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
        invader = new Invader(stages, from, optional(AT), optional(FOR));
        Rest rest = Rest.ofMeanField(problem);
        arrival = invader.at().orElse(Math.max(problem.end(), rest.time()));
        lifetime = invader.lifetime(problem, rest.densities());
        meanField = new SolvedInvasion(
                invader, end -> new WithoutPairs(problem.over(List.of(0.0, end))), arrival, lifetime);
        if (!problem.habitats().isEmpty()) {
            // This checks them up to the end of the invasion.
            scenario.problem(Map.of("time.end", meanField.end(), "time.every", meanField.end()));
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

    private OptionalDouble optional(Parameter<Double> key) {
        return given.find(key).stream().mapToDouble(Double::doubleValue).findFirst();
    }

    Computation solved(String label) {
        return new SolvedInvasion(
                invader,
                end -> (Integrable) scenario.method(label, Map.of(), own -> own.over(List.of(0.0, end))),
                arrival,
                lifetime);
    }

    Computation simulated(LongRuns residents, Effort effort) {
        double growth = invader.duration().isPresent()
                ? 0
                : meanField.solve().rows(AnalysisTables.INVASION.name()).get(0).numbers()[0];
        double first =
                Math.min(FIRST_LIFETIMES * lifetime, growth > 0 ? FIRST_GROWTH / growth : Double.POSITIVE_INFINITY);
        return new SimulatedInvasion(
                residents,
                invader,
                effort,
                scenario.isOpenEnded() ? 0 : problem.end(),
                lifetime,
                Double.parseDouble(Numbers.rounded(first, 2)),
                rounds(),
                optional(SPACING));
    }

    private int rounds() {
        return given.get(ROUNDS).intValue();
    }

    /** As release 1.2 had it, at the end of the run. Only its tally is used. */
    Computation.Ensemble stored(Simulable simulation) {
        return new Invaded(
                simulation, invader, problem, invader.duration().orElseThrow(), rounds(), optional(SPACING), 0, 1);
    }

    private record WithoutPairs(Problem problem) implements Integrable {
        @Override
        public Equations on(Level level) {
            return new MeanFieldEquations(problem);
        }

        @Override
        public Optional<Refinement> refinement() {
            return Optional.empty();
        }

        @Override
        public Solution solve() {
            return Trajectory.of(problem, on(Level.WITHOUT_PAIRS), Level.WITHOUT_PAIRS.stepTolerance())
                    .solution(List.of(), "");
        }
    }
}
