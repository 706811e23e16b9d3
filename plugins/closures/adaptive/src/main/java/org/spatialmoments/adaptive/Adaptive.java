package org.spatialmoments.adaptive;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Pressure;
import org.spatialmoments.api.PressureClosure;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.ValueType;

/**
 * {@link Chains} whose four weights are polynomials in bounded measures of the pressure. Its constants were fitted to populations at their
 * usual densities alone, and its bounds aren't linear in the pairs, so that it loses rare species.
 */
public final class Adaptive implements PressureClosure {
    private static final Parameter<List<Double>> CONSTANTS = Parameter.list(
                    "constants", "40 numbers in place of the fitted ones", ValueType.Real.ANY)
            .optional();

    private static final double[] FITTED = {
        -2.36, 1.479, 2.209, -0.067, 1.163, -0.403, -0.642, 0.548, 0.798, -0.554, -0.109, -0.324, // side
        0.508, -0.446, -0.481, 0.34, 0.245, -0.494, -1.392, 0.707, -0.91, -0.415, // at the watcher
        0.067, -2.149, -2.171, 0.599, 2.797, -0.303, 0.704, 0.462, // at the actor
        0.697, 1.636, -1.3, -0.601, 0.157, 0.79, -0.4, 0.396, 1.638, 0.226, // at the reactor
    };

    // The side's weight fades to 1 beyond so many neighbours, so long ranges are exact to first order.
    private static final double MANY_NEIGHBOURS = 20;
    private static final double LARGE_CLUSTER = 4;

    // The states that it was fitted to, without their rare extremes.
    private static final double FEWEST_NEIGHBOURS = 0.5;
    private static final double LEAST_PRESSURE = 0.5;
    private static final double MOST_PRESSURE = 2.5;
    private static final double MOST_UNEVENNESS = 4;

    private final double[] constants;

    public Adaptive() {
        this(FITTED);
    }

    private Adaptive(double[] constants) {
        this.constants = constants;
    }

    @Override
    public String name() {
        return "adaptive";
    }

    @Override
    public String summary() {
        return "the first version, kept for the results that cite it; often wrong about rare species";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CONSTANTS);
    }

    @Override
    public Closure with(Arguments given) {
        List<Double> numbers =
                given.find(CONSTANTS).orElse(Arrays.stream(FITTED).boxed().toList());
        if (numbers.size() != FITTED.length) {
            throw new Refusal(CONSTANTS.name(), "there must be " + FITTED.length + ", and there are " + numbers.size());
        }
        return new Adaptive(numbers.stream().mapToDouble(Double::doubleValue).toArray());
    }

    @Override
    public List<String> warnings(Problem problem) {
        return problem.species().size() == 1
                ? List.of()
                : List.of("with several species, adaptive 1.1.0 is often wrong about which of them persist: it kills"
                        + " off rare invaders, the rarer of two identical species, and infections near their threshold."
                        + " Use its version 2, or simulate");
    }

    @Override
    public Rule under(Pressure pressure) {
        double x = 1 / (1 + pressure.neighbours());
        double i = contrast(pressure.onReactor());
        double j = contrast(pressure.onWatcher());
        double k = contrast(pressure.onActor());
        double s = bounded(pressure.neighbours() * (pressure.onReactor() - 1));
        double c = bounded(pressure.cluster() / LARGE_CLUSTER);
        double v = bounded(pressure.unevenness());
        double e = 2.0 / pressure.dimensions() - 1;
        return new Chains(
                1
                        + sum(0, x, x * x, i * i, j, k, s, s * s, s * s * s, c * c, v, e * x, e * s)
                                / (1 + pressure.neighbours() / MANY_NEIGHBOURS),
                sum(12, 1, x, x * x, i, i * i, j, s * s * s, c, c * c, c * x),
                sum(22, 1, x, i, i * i, k, s, s * s * s, e * x),
                sum(30, 1, x, i * i, s, s * s, s * s * s, c, c * c, c * x, v));
    }

    private double sum(int first, double... terms) {
        double sum = 0;
        for (int at = 0; at < terms.length; at++) {
            sum += constants[first + at] * terms[at];
        }
        return sum;
    }

    private static double contrast(double ratio) {
        return 1 - 2 / (1 + Math.max(0, ratio));
    }

    private static double bounded(double value) {
        return value / (1 + Math.abs(value));
    }

    @Override
    public Optional<String> doubt(Pressure pressure) {
        String found = "";
        if (pressure.neighbours() < FEWEST_NEIGHBOURS) {
            found = "an individual has only " + Numbers.rounded(pressure.neighbours(), 2)
                    + " neighbours in range, under " + FEWEST_NEIGHBOURS;
        } else if (pressure.onReactor() < LEAST_PRESSURE || pressure.onReactor() > MOST_PRESSURE) {
            found = "an individual meets " + Numbers.rounded(pressure.onReactor(), 2)
                    + " times the neighbours that it would at random, outside " + LEAST_PRESSURE + " to "
                    + MOST_PRESSURE;
        } else if (pressure.unevenness() > MOST_UNEVENNESS) {
            found = "the clusters are far tighter than the range of interaction";
        }
        return Optional.of(found)
                .filter(reason -> !reason.isEmpty())
                .map(reason -> "the state is outside those that adaptive was fitted to: " + reason
                        + ". Check it against simulation");
    }
}
