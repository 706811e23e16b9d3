package org.spatialmoments.audit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;

/** The qualities that decide who invades. A random pattern grows with a share of it marked as a type of its own, which offspring inherit. */
final class RareTypes {
    static final String NEUTRAL = "neutral";
    static final String RARE_LIMIT = "rare-limit";

    private static final double END = 60;
    private static final List<Double> TIMES =
            IntStream.rangeClosed(0, 6).mapToObj(sixth -> sixth * END / 6).toList();
    private static final double COMMON = 0.1;
    private static final double RARE = 1e-6;
    private static final double RARER = 1e-9;
    // Twice the tolerance of a solve.
    private static final double UNCHANGED = 2e-3;
    private static final double CONVERGED = 0.01;
    // The readings: the total density, the marked type's share over its first, and its death rate from its own kind.
    private static final int TOTAL = 0;
    private static final int SHARE = 1;
    private static final int KIN = 2;

    private final Function<Problem, Computation> equations;

    RareTypes(Function<Problem, Computation> equations) {
        this.equations = equations;
    }

    Map<String, Verdict> verdicts() {
        try {
            Arena.Run whole = solve(List.of(1.0));
            if (whole.breakdown().isPresent()) {
                return both(Verdict.notApplicable("the closure breaks down in the test model: "
                        + whole.breakdown().get().reason()));
            }
            Arena.Run common = marked(COMMON);
            Arena.Run rare = marked(RARE);
            Arena.Run rarer = marked(RARER);
            return Map.of(NEUTRAL, neutral(whole, common, rare), RARE_LIMIT, rareLimit(rare, rarer));
        } catch (Refusal | ArithmeticException obstacle) {
            return both(Verdict.notApplicable(obstacle.getMessage()));
        }
    }

    private static Map<String, Verdict> both(Verdict verdict) {
        return Map.of(NEUTRAL, verdict, RARE_LIMIT, verdict);
    }

    private Arena.Run marked(double share) {
        return solve(List.of(share, 1 - share));
    }

    private Arena.Run solve(List<Double> shares) {
        var start = new Bump(0, shares);
        return Arena.solve(equations, shares.size(), start, List.of(), TIMES, KIN + 1, state -> read(state, shares));
    }

    private static double[] read(Moments moments, List<Double> shares) {
        double total =
                IntStream.range(0, shares.size()).mapToDouble(moments::density).sum();
        return new double[] {
            total,
            moments.density(0) / total / shares.get(0),
            Arena.COMPETITION * Arena.weighted(r -> moments.pairDensity(0, 0, r)) / moments.density(0)
        };
    }

    private static Verdict neutral(Arena.Run whole, Arena.Run common, Arena.Run rare) {
        int last = lastOfBoth(common, rare);
        double worst = 0;
        for (Arena.Run run : List.of(common, rare)) {
            for (int time = 0; time <= last; time++) {
                double[] reading = run.readings().get(time);
                worst = Math.max(worst, Math.abs(reading[SHARE] - 1));
                worst = Math.max(
                        worst, Math.abs(reading[TOTAL] / whole.readings().get(time)[TOTAL] - 1));
            }
        }
        String meaning = "the greatest relative change in the total, or in the share of an identical type";
        return worst <= UNCHANGED
                ? held(worst, meaning, common, rare)
                : new Verdict(
                        "no",
                        worst,
                        meaning + "; by time " + Numbers.brief(TIMES.get(last)) + ", shares of " + Numbers.brief(COMMON)
                                + " and " + Numbers.brief(RARE) + " have become "
                                + Numbers.brief(COMMON * common.readings().get(last)[SHARE]) + " and "
                                + Numbers.brief(RARE * rare.readings().get(last)[SHARE]));
    }

    /** However rare a type is, each of its members lives among relatives. A closure that loses them has no true limit. */
    private static Verdict rareLimit(Arena.Run rare, Arena.Run rarer) {
        int last = lastOfBoth(rare, rarer);
        double[] first = rare.readings().get(last);
        double[] second = rarer.readings().get(last);
        // At the start they have no relatives yet.
        double change = Math.max(
                Math.abs(second[SHARE] / first[SHARE] - 1), last == 0 ? 0 : Math.abs(second[KIN] / first[KIN] - 1));
        String meaning =
                "the relative change in a rare type's growth, or in its deaths by its own kind, when it is 1000 times rarer";
        if (change <= CONVERGED) {
            return held(change, meaning, rare, rarer);
        }
        Function<double[], String> growth = reading -> Numbers.brief(Math.log(reading[SHARE]) / TIMES.get(last));
        String rates = "; its growth rate goes from " + growth.apply(first) + " to " + growth.apply(second)
                + ", and that death rate from " + Numbers.brief(first[KIN]) + " to " + Numbers.brief(second[KIN]);
        return new Verdict("no", change, meaning + rates);
    }

    private static int lastOfBoth(Arena.Run first, Arena.Run second) {
        return Math.min(first.readings().size(), second.readings().size()) - 1;
    }

    /** A quality that held for as long as the runs went on. */
    private static Verdict held(double measure, String meaning, Arena.Run first, Arena.Run second) {
        return first.breakdown()
                .or(second::breakdown)
                .map(stop -> new Verdict(
                        lastOfBoth(first, second) > 0 ? "partly" : "no",
                        measure,
                        meaning + "; but at time " + Numbers.brief(stop.time()) + " " + stop.reason()))
                .orElse(new Verdict("yes", measure, meaning));
    }
}
