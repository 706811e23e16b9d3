package org.spatialmoments.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.spatialmoments.analysis.equilibria.Axis;
import org.spatialmoments.analysis.equilibria.Equilibria;
import org.spatialmoments.analysis.equilibria.SimulatedBranch;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Spelling;
import org.spatialmoments.api.Study;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Texts;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.numerics.equations.Integrable;

/** The checked keys of analyse.equilibria. */
final class EquilibriaPlan {
    private static final Parameter<String> ALONG = Parameter.text(
                    "along", "the path of the number that varies; if left out, only the manifest's own values are used")
            .optional();
    private static final Parameter<List<Double>> AT = Parameter.list(
                    "at",
                    "the values to report; branches are followed from the least to the greatest",
                    ValueType.Real.ANY)
            .optional();
    private static final Parameter<List<Double>> SIMULATE = Parameter.list(
                    "simulate",
                    "values at which each simulation is also run, to draw its last densities beside the branches",
                    ValueType.Real.ANY)
            .optional();
    static final Parameter<Arguments> KEYS = Parameter.group(
                    "equilibria",
                    "find the equilibria at which all the start's species are present",
                    ALONG,
                    AT,
                    SIMULATE)
            .optional();

    private static final int MOST_VALUES = 2000;
    private static final int MOST_SIMULATED = 100;
    private static final int MOST_SPECIES = 100;
    private static final int MOST_SPECIES_WITH_PAIRS = 20;
    private static final double SOLVES = 20;

    private final Study.Variations scenario;
    private final List<Species> species;
    private final Optional<String> path;
    private final Axis axis;
    private final List<Double> simulated;

    EquilibriaPlan(Arguments given, Study.Variations scenario, Problem problem) {
        this.scenario = scenario;
        species = problem.species();
        path = given.find(ALONG);
        if (problem.habitats().stream().anyMatch(Surface::variesInTime)) {
            throw new Refusal(KEYS.name(), "a habitat follows the time, so the model never comes to rest");
        }
        for (Parameter<List<Double>> values : List.of(AT, SIMULATE)) {
            int most = values.equals(AT) ? MOST_VALUES : MOST_SIMULATED;
            if (given.find(values).isPresent() && path.isEmpty()) {
                throw refusal(values, "needs along, the path of the number that takes these values");
            }
            if (given.find(values)
                    .filter(list -> list.isEmpty() || list.size() > most)
                    .isPresent()) {
                throw refusal(values, "takes from 1 to " + most + " values");
            }
        }
        double own = path.map(this::ownValue).orElse(Double.NaN);
        axis = new Axis(
                given.find(AT).orElse(List.of(own)).stream().distinct().sorted().toList(), own);
        simulated = given.find(SIMULATE).orElse(List.of());
        if (scenario.methods().values().stream().noneMatch(Integrable.class::isInstance)) {
            throw new Refusal(KEYS.name(), "needs a method that solves equations, such as a closure or the mean field");
        }
        if (!simulated.isEmpty()
                && scenario.methods().values().stream().noneMatch(Computation.Ensemble.class::isInstance)) {
            throw refusal(SIMULATE, "needs a simulation among the methods");
        }
        if (path.isPresent()) {
            double low = axis.asked().get(0);
            double high = axis.asked().get(axis.asked().size() - 1);
            // The last is there to be no whole number.
            DoubleStream.of(low, high, low + (high - low) / Math.PI)
                    .forEach(value -> checked(AT, value, () -> scenario.problem(values(value))));
        }
    }

    private double ownValue(String along) {
        Map<String, Double> numbers = scenario.numbers();
        List<String> offered = numbers.keySet().stream()
                .filter(each -> each.matches("(model|fields|start|changes|methods)\\..*"))
                .toList();
        if (!offered.contains(along)) {
            throw refusal(
                    ALONG,
                    Texts.quoted(along)
                            + " isn't the path of a number of the model, a field, the start, a change or a method. "
                            + Spelling.advice(
                                    along,
                                    offered.stream()
                                            .filter(each -> each.startsWith("methods.") == along.startsWith("methods."))
                                            .limit(200)
                                            .toList()));
        }
        if (scenario.isSwept(along)) {
            throw refusal(ALONG, along + " is swept too. Sweep it, or follow the equilibria along it");
        }
        return numbers.get(along);
    }

    private Map<String, Double> values(double value) {
        return path.map(along -> Map.of(along, value)).orElse(Map.of());
    }

    private static <T> T checked(Parameter<?> key, double value, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (Refusal refusal) {
            throw refusal(
                    key,
                    "the manifest can't have the value " + Numbers.brief(value) + " there: " + refusal.getMessage());
        }
    }

    private static Refusal refusal(Parameter<?> key, String cause) {
        return new Refusal(KEYS.name() + "." + key.name(), cause);
    }

    Computation solved(String label, Integrable method) {
        int most = method.refinement().isPresent() ? MOST_SPECIES_WITH_PAIRS : MOST_SPECIES;
        if (species.size() > most) {
            throw new Refusal(
                    KEYS.name(),
                    species.size() + " species are over the limit of " + most + " for the equilibria of " + label);
        }
        try {
            return new Equilibria(
                    axis,
                    value ->
                            (Integrable) scenario.method(label, values(value), problem -> problem.observing(List.of())),
                    problem -> (Integrable) scenario.method(label, Map.of(), any -> problem),
                    SOLVES * method.seconds());
        } catch (Refusal refusal) {
            throw new Refusal(KEYS.name(), "for " + label + ", " + refusal.getMessage());
        }
    }

    Computation.Ensemble simulated(String label, Computation.Ensemble simulation) {
        if (simulated.isEmpty()) {
            if (axis.asked().size() > 1) {
                scenario.note(
                        label
                                + " runs only at the manifest's own values. To draw it beside the equilibria, list some values under analyse.equilibria.simulate");
            }
            return simulation;
        }
        List<Computation.Ensemble> others = simulated.stream()
                .map(value -> checked(SIMULATE, value, () -> (Computation.Ensemble)
                        scenario.method(label, values(value), problem -> problem.over(List.of(0.0, problem.end())))))
                .toList();
        return new SimulatedBranch(simulation, simulated, others, species);
    }
}
