package org.spatialmoments.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.spatialmoments.audit.Subject.Sides;
import org.spatialmoments.numerics.space.GaussRule;

/** The qualities that can be read off a closure's values on made-up patterns. */
final class TestPatterns {
    private static final double CUBE = Math.pow(Bump.DENSITY, 3);
    private static final double FAR = 1000 * Bump.WIDTH;
    private static final double EXACT = 1e-8;
    private static final List<Double> MODERATE = List.of(-0.25, 0.5, 3.0);
    private static final List<Double> OVERDISPERSED = List.of(-0.5, -0.75, -1.0);
    private static final List<Double> LENGTHS = Stream.of(0.1, 0.5, 1.0, 1.7, 3.0)
            .map(widths -> widths * Bump.WIDTH)
            .toList();
    private static final List<Sides> TRIANGLES = LENGTHS.stream()
            .flatMap(ij -> LENGTHS.stream()
                    .flatMap(ik -> Stream.of(0.3, 1.2, 2.8).map(angle -> Sides.withAngle(ij, ik, angle))))
            .toList();

    /** A measure on one pattern and triplet. */
    @FunctionalInterface
    private interface Probe {
        double at(Bump pattern, ToDoubleFunction<Sides> relative, Sides sides);
    }

    /** The greatest value of a probe, and where it was found. */
    private record Worst(double value, String place) {}

    private final Subject subject;

    TestPatterns(Subject subject) {
        this.subject = subject;
    }

    Map<String, Verdict> verdicts() {
        List<Sides> watcherFar =
                LENGTHS.stream().map(length -> new Sides(FAR, length, FAR)).toList();
        List<Sides> actorFar =
                LENGTHS.stream().map(length -> new Sides(length, FAR, FAR)).toList();
        var verdicts = new HashMap<String, Verdict>();
        verdicts.put("D1", positivity());
        verdicts.put(
                "D2",
                vanishes(
                        "the change in T / N^3 when corners are swapped",
                        TRIANGLES,
                        (pattern, t, s) -> asymmetry(t, s)));
        Probe excess = (pattern, t, s) -> t.applyAsDouble(s) - 1;
        verdicts.put("D3", vanishes("|T / N^3 - 1| in a random pattern", EXACT, List.of(0.0), TRIANGLES, excess));
        Probe withoutWatcher = (pattern, t, s) -> t.applyAsDouble(s) / pattern.correlation(0, 0, s.ik()) - 1;
        verdicts.put("D4", vanishes("|T / (N C_ik) - 1| with j far away", watcherFar, withoutWatcher));
        Probe overWatchers = (pattern, t, s) -> mean((r, angle) -> t.applyAsDouble(Sides.withAngle(r, s.ik(), angle)))
                        / pattern.correlation(0, 0, s.ik())
                - 1;
        String measure = "|mean of T over the places of j / (N C_ik) - 1|";
        verdicts.put("D5a", vanishes(measure, 1e-3, MODERATE, watcherFar, overWatchers));
        Probe overActors = (pattern, t, s) -> mean((r, angle) -> t.applyAsDouble(Sides.withAngle(s.ij(), r, angle)))
                        / pattern.correlation(0, 0, s.ij())
                - 1;
        measure = "|mean of T over the places of k / (N C_ij) - 1|";
        verdicts.put("D5b", vanishes(measure, 1e-3, MODERATE, actorFar, overActors));
        verdicts.put("D6a", verdicts.get("D4"));
        Probe withoutActor = (pattern, t, s) -> t.applyAsDouble(s) / pattern.correlation(0, 0, s.ij()) - 1;
        verdicts.put("D6b", vanishes("|T / (N C_ij) - 1| with k far away", actorFar, withoutActor));
        verdicts.put("long-range", new TestPatterns(subject.atLongRange()).longRange());
        return verdicts;
    }

    /** D7a: under random labels, T_ijk must be p_i p_j p_k T. */
    Verdict randomLabels() {
        List<Double> shares = List.of(0.3, 0.7);
        return vanishes(
                "the change in T / N^3 under random labels with shares 0.3 and 0.7", TRIANGLES, (pattern, t, s) -> {
                    Subject.Triplets labelled = subject.on(new Bump(pattern.height(), shares), shares.size());
                    double change = 0;
                    for (int ijk = 0; ijk < 8; ijk++) {
                        double random = CUBE * shares.get(ijk / 4) * shares.get(ijk / 2 % 2) * shares.get(ijk % 2);
                        double own = labelled.at(ijk / 4, ijk / 2 % 2, ijk % 2, s) / random;
                        change = Math.max(change, Math.abs(own - t.applyAsDouble(s)));
                    }
                    return change;
                });
    }

    private Verdict positivity() {
        Probe negativity = (pattern, t, sides) -> -t.applyAsDouble(sides);
        Worst moderate = worst(MODERATE, TRIANGLES, negativity);
        Worst strong = worst(OVERDISPERSED, TRIANGLES, negativity);
        String measure = "the least T / N^3";
        if (moderate.value() > EXACT) {
            return new Verdict("no", -moderate.value(), measure + moderate.place());
        }
        if (strong.value() > EXACT) {
            return new Verdict(
                    "partly",
                    -strong.value(),
                    measure + ", negative only under strong overdispersion" + strong.place());
        }
        return new Verdict("yes", -Math.max(moderate.value(), strong.value()), measure);
    }

    /** With faint structure, T / N³ − 1 must be the sum of the three g − 1. One side is short at a time, and then all. */
    private Verdict longRange() {
        double near = Bump.WIDTH / 5;
        List<Sides> sides = List.of(
                new Sides(near, FAR, FAR),
                new Sides(FAR, near, FAR),
                new Sides(FAR, FAR, near),
                new Sides(near, near, near));
        return vanishes("|slope of T / N^3 in g - 1| about g = 1", 1e-3, List.of(1e-5), sides, (pattern, t, s) -> {
            DoubleUnaryOperator g = side -> pattern.correlation(0, 0, side);
            return (t.applyAsDouble(s) - 1)
                            / (g.applyAsDouble(s.ij()) + g.applyAsDouble(s.ik()) + g.applyAsDouble(s.jk()) - 3)
                    - 1;
        });
    }

    private Verdict vanishes(String measure, List<Sides> triangles, Probe probe) {
        return vanishes(measure, EXACT, MODERATE, triangles, probe);
    }

    private static double asymmetry(ToDoubleFunction<Sides> relative, Sides s) {
        double swapped = relative.applyAsDouble(new Sides(s.ik(), s.ij(), s.jk()));
        double turned = relative.applyAsDouble(new Sides(s.jk(), s.ij(), s.ik()));
        return Math.max(Math.abs(swapped - relative.applyAsDouble(s)), Math.abs(turned - relative.applyAsDouble(s)));
    }

    /** The mean of a function of distance and angle over a disc far wider than the structure. */
    private static double mean(DoubleBinaryOperator function) {
        GaussRule rule = GaussRule.of(4);
        double sum = 0;
        for (double outer = FAR; outer > Bump.WIDTH / 100; outer /= 2) {
            sum += rule.integrate(
                    r -> 2 * r * rule.integrate(angle -> function.applyAsDouble(r, angle), 0, Math.PI),
                    outer / 2,
                    outer);
        }
        return sum / (Math.PI * FAR * FAR);
    }

    private Verdict vanishes(
            String measure, double tolerance, List<Double> heights, List<Sides> triangles, Probe probe) {
        Worst worst = worst(heights, triangles, (pattern, t, sides) -> Math.abs(probe.at(pattern, t, sides)));
        return worst.value() <= tolerance
                ? new Verdict("yes", worst.value(), measure)
                : new Verdict("no", worst.value(), measure + worst.place());
    }

    private Worst worst(List<Double> heights, List<Sides> triangles, Probe probe) {
        var worst = new Worst(Double.NEGATIVE_INFINITY, "");
        for (double height : heights) {
            var pattern = new Bump(height);
            Subject.Triplets triplets = subject.on(pattern, 1);
            for (Sides sides : triangles) {
                double value = probe.at(pattern, asked -> triplets.at(0, 0, 0, asked) / CUBE, sides);
                if (!(value <= worst.value())) {
                    worst = new Worst(
                            Double.isNaN(value) ? Double.POSITIVE_INFINITY : value,
                            "; worst with " + pattern + ", at " + sides);
                }
            }
        }
        return worst;
    }
}
