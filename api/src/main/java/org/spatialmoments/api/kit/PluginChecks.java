package org.spatialmoments.api.kit;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Curve;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.EquationsClosure;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Field;
import org.spatialmoments.api.IntegralClosure;
import org.spatialmoments.api.Kernel;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Model;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Plugin;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.PointwiseClosure;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Response;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Triplet;
import org.spatialmoments.api.Window;

/** The checks that every plugin of a kind should pass. A failed check throws an AssertionError. */
public final class PluginChecks {
    private PluginChecks() {}

    /** A closure must give N³ for a random pattern, and not depend on the unit of density or on random labels. */
    public static void closure(Closure plugin, Arguments given) {
        declaration(plugin);
        Closure closure = plugin.with(given);
        if (closure instanceof PointwiseClosure formula) {
            close(formula.density(triplet(2, 3, 5, 1, 1, 1)), 30, 1e-9, "the triplet density of a random pattern");
            double relative = formula.density(triplet(2, 3, 5, 1.4, 1.2, 0.9)) / 30;
            require(
                    Double.isFinite(relative) && relative > 0,
                    "a mildly clustered triplet has density " + 30 * relative);
            close(
                    formula.density(triplet(2e3, 3e3, 5e3, 1.4, 1.2, 0.9)) / 30e9,
                    relative,
                    1e-9,
                    "T / N³ in another unit");
        } else if (closure instanceof IntegralClosure integral) {
            close(
                    integral.fit(new RandomMoments(2, 7)).density(triplet(7, 7, 7, 1, 1, 1)),
                    343,
                    1e-9,
                    "the triplet density of a random pattern");
        } else {
            require(closure instanceof EquationsClosure, "a closure must implement one of the forms of Closure");
        }
    }

    /** A kernel's sampler, density, bound and reach must describe one distribution. */
    public static void kernel(Kernel plugin, Arguments given, int dimensions) {
        declaration(plugin);
        Shape shape = plugin.shape(given, dimensions);
        require(shape.dimensions() == dimensions, "the shape has " + shape.dimensions() + " dimensions");
        require(shape.detail() > 0, "the shape's detail must be above 0");
        new ShapeCheck(shape).run();
    }

    /** A response must be a number for every crowding from 0 up, finite for a mild one, above 0 for some, and always the same. */
    public static void response(Response plugin, Arguments given) {
        declaration(plugin);
        Curve curve = plugin.curve(given);
        boolean ever = false;
        for (double x : new double[] {0, 1e-300, 1e-9, 0.01, 0.5, 1, 2, 10, 1e3, 1e9, 1e200}) {
            for (double rate : new double[] {0, 1, 7}) {
                double value = curve.at(rate, x);
                String where = "at rate " + rate + " and x = " + x + " the response ";
                require(x > 2 ? !Double.isNaN(value) : Double.isFinite(value), where + "is " + value);
                require(value == plugin.curve(given).at(rate, x), where + "changes from call to call");
                ever |= value > 0;
            }
        }
        require(ever, "the response is never above 0");
    }

    /** A field must be a number all over a region, keep within any bounds that it gives, and vary only as it says. */
    public static void field(Field plugin, Arguments given, Window region) {
        declaration(plugin);
        Surface surface = plugin.surface(given, () -> Domain.of(region));
        var random = new SplittableRandom(1);
        for (int trial = 0; trial < 1000; trial++) {
            double[] place = region.scatter(1, random);
            double time = random.nextExponential();
            double value = surface.at(place, time);
            String where = "at " + Window.describe(place) + " the field ";
            require(Double.isFinite(value), where + "is " + value);
            double[] other = region.scatter(1, random);
            surface.enclose(Window.around(List.of(place, other), place.length), 0, time)
                    .ifPresent(bounds ->
                            require(bounds.low() <= value && value <= bounds.high(), where + "is outside its bounds"));
            Arrays.setAll(other, axis -> surface.variesAlong(axis) ? place[axis] : other[axis]);
            require(
                    surface.at(other, surface.variesInTime() ? time : 0) == value,
                    where + "varies in a way that it denies");
        }
    }

    /** A model must give the same processes each time it is asked. */
    public static void model(Model plugin, Arguments given) {
        declaration(plugin);
        Dynamics dynamics = plugin.dynamics(given);
        require(!dynamics.processes().isEmpty(), "the model has no processes");
        require(
                dynamics.describeMeanField().equals(plugin.dynamics(given).describeMeanField()),
                "the model changes from call to call");
    }

    /** An estimator must fill its table, cope with an empty pattern, and on random patterns find what it predicts. */
    public static void estimator(Estimator plugin, Arguments given) {
        declaration(plugin);
        var random = new RandomMoments(2, 100);
        var species = new Species("population");
        Shape kernel = RadialShape.of(2, distance -> distance < 0.1 ? 1 : 0);
        var dynamics = Dynamics.of(Birth.of(species, 1, kernel), Contact.killing(species, species, 0.01, kernel));
        Problem problem = Problem.of(new Domain(2, OptionalDouble.of(1)), dynamics, random, List.of(0.0, 1.0));
        if (Arrays.stream(plugin.getClass().getMethods())
                .anyMatch(method ->
                        method.getName().equals("observe") && method.getDeclaringClass() == Estimator.class)) {
            // It is for mapped patterns alone, and must at least describe one.
            Window box = Window.torus(2, 1).box();
            var map = new PointPattern(box, List.of(species), List.of(box.scatter(100, new SplittableRandom(1))));
            Map<String, Surface> slope =
                    plugin.offers(given).contains(Need.TREND) ? Map.of("slope", (place, time) -> place[0]) : Map.of();
            require(!plugin.describe(given, map.withCovariates(slope)).isEmpty(), "the estimator describes nothing");
            return;
        }
        List<Measurement> measurements = plugin.observe(given, problem);
        require(!measurements.isEmpty(), "the estimator measures nothing");
        for (Measurement measurement : measurements) {
            new MeasurementCheck(measurement, random).run();
        }
    }

    /** A plugin must have a usable name, and parameters with distinct names and a description each. */
    public static void declaration(Plugin plugin) {
        require(plugin.name().matches("[\\p{L}\\p{N}._-]+"), "\"" + plugin.name() + "\" can't be typed as a name");
        var names = new HashSet<>(Set.of("use"));
        for (Parameter<?> parameter : plugin.parameters()) {
            require(names.add(parameter.name()), "the parameter name " + parameter.name() + " is taken");
            require(!parameter.description().isBlank(), parameter.name() + " has no description");
        }
    }

    private static Triplet triplet(double ni, double nj, double nk, double gij, double gik, double gjk) {
        return new Triplet(ni, nj, nk, gij * ni * nj, gik * ni * nk, gjk * nj * nk, 1, 1, 1);
    }

    private static void close(double actual, double expected, double tolerance, String what) {
        require(
                Math.abs(actual - expected) <= tolerance * Math.abs(expected),
                what + " is " + actual + ", not " + expected);
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
