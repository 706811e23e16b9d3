package org.spatialmoments.analysis.equilibria;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.spatialmoments.analysis.states.Layout;
import org.spatialmoments.api.Problem;
import org.spatialmoments.numerics.equations.Equations;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Vectors;
import org.spatialmoments.numerics.stepping.Stepper;

/**
 * One method's equations at one place of the axis, in the form whose zeros are sought.
 *
 * <p>The unknowns are ln N for each resident, and then each other component of the state over its {@link Layout#unit}. The residual
 * is each rate over the same unit. Both stay finite as a density falls to 0, and an empty space is no solution.
 *
 * <p>Three things would leave an equilibrium undetermined, and each is pulled to its right value by a term that vanishes there. A
 * conserved sum is pulled to the start's, which moves its eigenvalue from 0 to far left, and leaves the others as they are. The
 * covariance at the greatest distance is pulled to 0, since a constant one would be a spread among whole populations. On a grid, that of a species with itself is pulled to be even.
 */
final class Balance {
    // In units of the pace.
    private static final double PULL = 10;
    private static final double DWINDLED = 1e-9;

    private final Problem problem;
    private final Equations equations;
    private final Residents residents;
    private final Layout layout;
    private final int[] components;
    private final double[] start;
    private final double pace;

    Balance(Problem problem, Equations equations, Residents residents, Layout layout) {
        this.problem = problem;
        this.equations = equations;
        this.residents = residents;
        this.layout = layout;
        components = IntStream.range(0, layout.length())
                .filter(component -> !layout.involves(
                        component, species -> !residents.present().get(species)))
                .toArray();
        start = equations.start();
        pace = pace(problem);
        enterLastPhase();
    }

    private void enterLastPhase() {
        equations.enter(problem.phases().size() - 1, problem.end());
    }

    private static double pace(Problem problem) {
        double[] densities = problem.startingDensities();
        double[] hazards = new double[densities.length];
        for (Reaction reaction :
                Reactions.of(problem.phases().get(problem.phases().size() - 1).dynamics())) {
            Trigger trigger = reaction.trigger();
            trigger.roles()
                    .forEach(role -> hazards[trigger.species(role)] +=
                            trigger.isPair() ? trigger.meanHazard(role, densities) : trigger.rate());
        }
        return Arrays.stream(hazards).filter(hazard -> hazard > 0).max().orElse(1 / problem.end());
    }

    /** Roughly the greatest rate at which things happen to an individual. Residuals and eigenvalues are in this unit. */
    double pace() {
        return pace;
    }

    double[] state(double[] unknowns) {
        double[] state = new double[layout.length()];
        for (int k = 0; k < components.length; k++) {
            state[components[k]] =
                    k < residents.count() ? Math.exp(unknowns[k]) : unknowns[k] * layout.unit(components[k], state);
        }
        return state;
    }

    Point point(double place, double[] state) {
        double[] unknowns = new double[components.length];
        Arrays.setAll(
                unknowns,
                k -> k < residents.count()
                        ? Math.log(state[components[k]])
                        : state[components[k]] / layout.unit(components[k], state));
        return new Point(
                place,
                unknowns,
                residents.present().stream()
                        .mapToDouble(species -> equations.density(state, species))
                        .toArray());
    }

    /** The guess with some densities of the residents, and no structure. */
    Point unstructured(double place, double[] densities) {
        double[] state = new double[layout.length()];
        IntStream.range(0, densities.length).forEach(k -> state[components[k]] = densities[k]);
        return point(place, state);
    }

    double[] residual(double[] unknowns) {
        double[] state = state(unknowns);
        return scaledRates(state, state);
    }

    /** The rates of a state, in the units of another. */
    private double[] scaledRates(double[] state, double[] reference) {
        double[] rates = new double[state.length];
        equations.rates(state, rates);
        if (residents.overall().count() > 0) {
            double[] drift = layout.relabelled(
                    MathArrays.ebeSubtract(state, start),
                    residents.overall().projection(reference),
                    residents.inPlace().projection(reference));
            Vectors.addScaled(-PULL * pace, drift, rates);
        }
        double[] scaled = new double[components.length];
        for (int k = 0; k < scaled.length; k++) {
            int component = components[k];
            double rate = layout.isOutermost(component)
                    ? -PULL * state[component]
                    : rates[component] / pace - PULL * (state[component] - state[layout.mirror(component)]) / 2;
            scaled[k] = rate / layout.unit(component, reference);
        }
        return scaled;
    }

    /** The rates near an equilibrium, by the departure from it. Both are in its units, which leaves the eigenvalues as they are. */
    UnaryOperator<double[]> near(Point equilibrium) {
        double[] centre = state(equilibrium.unknowns());
        return departure -> {
            double[] state = centre.clone();
            for (int k = 0; k < components.length; k++) {
                state[components[k]] += departure[k] * layout.unit(components[k], centre);
            }
            return scaledRates(state, centre);
        };
    }

    Optional<String> objection(Point point) {
        return equations.objection(state(point.unknowns()));
    }

    /** What the method has to say of an equilibrium, such as that it is beyond the range of its approximations. */
    List<String> doubts(Point point) {
        equations.report(problem.end(), state(point.unknowns()));
        return equations.warnings();
    }

    double[] start() {
        return start.clone();
    }

    /** Steps a state on under the last model, for so many times 1 / pace, and returns false if the equations break down. */
    boolean advance(double[] state, double generations) {
        double lastChange = problem.phases().get(problem.phases().size() - 1).from();
        return advance(state, lastChange, lastChange + generations / pace);
    }

    private boolean advance(double[] state, double from, double to) {
        var leg = new Problem(
                problem.domain(),
                problem.phases(),
                problem.start(),
                List.of(0.0, to),
                OptionalDouble.empty(),
                List.of(),
                20_000);
        boolean stopped = new Stepper(leg, 1e-3)
                .advance(
                        equations,
                        state,
                        from,
                        to,
                        (began, ended, stateAt) ->
                                equations.objection(stateAt.apply(ended)).isEmpty())
                .isPresent();
        enterLastPhase();
        return !stopped && equations.objection(state).isEmpty();
    }

    /** Steps on from the start, ever further, and shows each state to a viewer until it has seen enough. */
    void walk(double place, int rounds, Predicate<Point> isEnough) {
        double[] state = start.clone();
        double lastChange = problem.phases().get(problem.phases().size() - 1).from();
        double reached = 0;
        for (int round = 0; round < rounds; round++) {
            double end = lastChange + 10 * Math.pow(4, round) / pace;
            boolean goesOn = advance(state, reached, end);
            reached = end;
            boolean isDyingOut =
                    residents.present().stream().anyMatch(species -> state[species] < DWINDLED * start[species]);
            if (!goesOn || isDyingOut || isEnough.test(point(place, state))) {
                return;
            }
        }
    }
}
