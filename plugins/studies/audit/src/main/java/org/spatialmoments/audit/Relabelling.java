package org.spatialmoments.audit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;
import org.spatialmoments.audit.Subject.Sides;

/** The paper's figure 3: a population at equilibrium is split into two identical types, at random or by crowding, and followed. */
final class Relabelling {
    static final String TABLE = "relabelling";

    private static final Schema SCHEMA = Schema.named(TABLE)
            .titled("Relabelling")
            .label("quantity")
            .series("labelling")
            .coordinate("time")
            .value("value");
    private static final List<String> QUANTITIES = List.of(
            "deviation of the triplet term",
            "density of type 2",
            "total density",
            "gap in growth rates",
            "least relative triplet density");
    private static final int DEVIATION = 0;
    private static final int GROWTH_GAP = 3;
    private static final int LEAST_TRIPLET = 4;
    private static final double RELABELLED = 50;
    private static final double REACH = 2.4;
    private static final int STEPS = 2400;
    private static final List<Double> BREAKS = List.of(0.07, 0.18, 0.3, 0.5, 0.8, 1.4, REACH);
    private static final List<Double> TIMES =
            IntStream.rangeClosed(0, 60).mapToObj(half -> half / 2.0).toList();
    private static final List<Double> LENGTHS = List.of(0.0, Arena.SIGMA, 2 * Arena.SIGMA);
    private static final List<Sides> CLOSE_TRIPLETS = LENGTHS.stream()
            .flatMap(ij -> LENGTHS.stream()
                    .flatMap(ik -> Stream.of(0.0, Math.PI / 2, Math.PI).map(angle -> Sides.withAngle(ij, ik, angle))))
            .toList();
    // A discrepancy has died out when it is down to this share of its peak.
    private static final double FADED = 0.1;

    private final Subject subject;
    private final Map<String, Arena.Run> runs = new LinkedHashMap<>();
    private final Arena.Run settled;

    Relabelling(Subject subject, Function<Problem, Computation> equations) {
        this.subject = subject;
        Function<Moments, double[]> pairsAndDensity = moments -> IntStream.range(0, STEPS + 2)
                .mapToDouble(i -> i > STEPS ? moments.density(0) : moments.correlation(0, 0, REACH * i / STEPS))
                .toArray();
        settled = Arena.solve(equations, 1, new Bump(0), List.of(), List.of(0.0, 200.0), STEPS + 2, pairsAndDensity);
        if (settled.breakdown().isEmpty() && settled.readings().get(1)[STEPS + 1] > RELABELLED) {
            for (String labelling : List.of("random", "non-random")) {
                var start = new Labelled(settled.readings().get(1), labelling.equals("random"));
                runs.put(labelling, Arena.solve(equations, 2, start, BREAKS, TIMES, QUANTITIES.size(), this::read));
            }
        }
    }

    /** D1 fails outright if the closure goes negative in these runs. */
    Optional<Verdict> negativeTriplet() {
        for (Map.Entry<String, Arena.Run> run : runs.entrySet()) {
            double[] least = series(run.getValue(), LEAST_TRIPLET);
            for (int i = 0; i < least.length; i++) {
                if (least[i] < 0) {
                    return Optional.of(new Verdict(
                            "no",
                            Arrays.stream(least).min().orElseThrow(),
                            "the least T / (N_i N_j N_k); negative for close triplets from time "
                                    + Numbers.brief(TIMES.get(i)) + " after " + run.getKey() + " relabelling"));
                }
            }
        }
        return Optional.empty();
    }

    /** D7b: the types' triplets must add up to those of the whole. */
    Verdict invariance() {
        return judged(run -> {
            double[] deviation =
                    Arrays.stream(series(run, DEVIATION)).map(Math::abs).toArray();
            double peak = Arrays.stream(deviation).max().orElseThrow();
            double last = deviation[deviation.length - 1];
            String measure = "the greatest relative deviation of the summed triplet term at distance 0";
            if (peak < 1e-8) {
                return new Verdict("yes", peak, measure);
            }
            return new Verdict(
                    last <= FADED * peak && run.breakdown().isEmpty() ? "partly" : "no",
                    peak,
                    measure + "; after non-random relabelling it starts at " + Numbers.brief(deviation[0])
                            + " and ends at " + Numbers.brief(last));
        });
    }

    /** D8: the types' growth rates per individual must become equal. */
    Verdict equalGrowth() {
        return judged(run -> {
            double[] gap = Arrays.stream(series(run, GROWTH_GAP)).map(Math::abs).toArray();
            // The last third is taken whole, so that a gap that merely passes through 0 doesn't count.
            double late =
                    Arrays.stream(gap, gap.length * 2 / 3, gap.length).max().orElseThrow();
            String measure = "the late gap in growth rates per individual, relative to the first";
            if (late <= FADED * gap[0] && run.breakdown().isEmpty()) {
                return new Verdict("yes", late / gap[0], measure);
            }
            return new Verdict(
                    "no",
                    late / gap[0],
                    measure + "; after non-random relabelling it starts at " + Numbers.brief(gap[0]) + " and ends at "
                            + Numbers.brief(gap[gap.length - 1]));
        });
    }

    private Verdict judged(Function<Arena.Run, Verdict> judge) {
        Arena.Run run = runs.get("non-random");
        if (run == null || run.readings().isEmpty()) {
            return Verdict.notApplicable("the closure reaches no equilibrium to relabel in the test model"
                    + settled.breakdown().map(stop -> ": " + stop.reason()).orElse(""));
        }
        Verdict verdict = judge.apply(run);
        String stop = run.breakdown()
                .map(at -> "; the run broke down at time " + Numbers.brief(at.time()))
                .orElse("");
        return new Verdict(verdict.holds(), verdict.measure(), verdict.evidence() + stop);
    }

    Table table() {
        var table = new Table(SCHEMA);
        for (int quantity = 0; quantity < QUANTITIES.size(); quantity++) {
            for (Map.Entry<String, Arena.Run> run : runs.entrySet()) {
                double[] values = series(run.getValue(), quantity);
                for (int i = 0; i < values.length; i++) {
                    table.add(List.of(QUANTITIES.get(quantity), run.getKey()), TIMES.get(i), values[i]);
                }
            }
        }
        return table;
    }

    private static double[] series(Arena.Run run, int quantity) {
        return run.readings().stream().mapToDouble(reading -> reading[quantity]).toArray();
    }

    private double[] read(Moments types) {
        Subject.Triplets parts = subject.on(types, 2);
        Subject.Triplets whole = subject.on(new Merged(types), 1);
        double summed = Arena.weighted(r -> IntStream.range(0, 8)
                .mapToDouble(ijk -> parts.at(ijk / 4, ijk / 2 % 2, ijk % 2, new Sides(0, r, r)))
                .sum());
        double least = Double.POSITIVE_INFINITY;
        for (int ijk = 0; ijk < 8; ijk++) {
            double product = types.density(ijk / 4) * types.density(ijk / 2 % 2) * types.density(ijk % 2);
            for (Sides sides : CLOSE_TRIPLETS) {
                least = Math.min(least, parts.at(ijk / 4, ijk / 2 % 2, ijk % 2, sides) / product);
            }
        }
        IntToDoubleFunction crowding =
                type -> Arena.weighted(r -> types.pairDensity(type, 0, r) + types.pairDensity(type, 1, r))
                        / types.density(type);
        return new double[] {
            summed / Arena.weighted(r -> whole.at(0, 0, 0, new Sides(0, r, r))) - 1,
            types.density(1),
            types.density(0) + types.density(1),
            Arena.COMPETITION * (crowding.applyAsDouble(0) - crowding.applyAsDouble(1)),
            least
        };
    }

    /** An equilibrium, given as g at even steps and then N, split into two types as in the paper's section 5.1. */
    private record Labelled(double[] equilibrium, boolean random) implements Moments {
        @Override
        public int dimensions() {
            return 2;
        }

        @Override
        public double density(int type) {
            return type == 1 ? RELABELLED : equilibrium[STEPS + 1] - RELABELLED;
        }

        @Override
        public double covariance(int from, int to, double distance) {
            double place = Math.min(distance / REACH * STEPS, STEPS - 1);
            int step = (int) place;
            double g = equilibrium[step] + (place - step) * (equilibrium[step + 1] - equilibrium[step]);
            // What the two mixed pairs lose goes to the pairs of type 1 and type 2 in the ratio 1 : 3.
            double moved = random ? 0 : 0.5 * RELABELLED * RELABELLED * Math.exp(-5 * distance) * g;
            return density(from) * density(to) * (g - 1) + moved * (from != to ? -1 : 0.5 + from);
        }
    }

    /** Two types with their labels forgotten. */
    private record Merged(Moments types) implements Moments {
        @Override
        public int dimensions() {
            return 2;
        }

        @Override
        public double density(int species) {
            return types.density(0) + types.density(1);
        }

        @Override
        public double covariance(int from, int to, double distance) {
            return IntStream.range(0, 4)
                    .mapToDouble(pair -> types.covariance(pair / 2, pair % 2, distance))
                    .sum();
        }
    }
}
