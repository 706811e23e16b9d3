package org.spatialmoments.analysis.simulated;

import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Stages;
import org.spatialmoments.numerics.sampling.Simulable;

/**
 * Narrows the bracket between a value at which some species persist and one at which they die out. A probe very near the threshold may stay
 * undecided, and the next then halves the wider gap beside all such.
 *
 * @param problems gives the problem at a value, starting from the densities of the side that persists
 * @param width gives the width that is wanted round a value
 */
record Bisection(Simulable simulation, DoubleFunction<Problem> problems, DoubleUnaryOperator width, double firstEnd) {
    // The most of the budget that one probe may take at first.
    private static final double SHARE = 0.2;
    private static final int MOST_PROBES = 40;

    /** The bracket of some species. Its value is the middle of those that were undecided, or else its own. */
    record Bracket(List<Integer> species, double persists, double diesOut, double value) {
        double low() {
            return Math.min(persists, diesOut);
        }

        double high() {
            return Math.max(persists, diesOut);
        }
    }

    /** Species that part company on the way get a bracket each. */
    List<Bracket> narrowed(Stages stages, List<Integer> species, double persisting, double dying, double budget) {
        double persists = persisting;
        double diesOut = dying;
        var undecided = new TreeSet<Double>();
        double spent = 0;
        double allowed = SHARE * budget;
        boolean isLastTry = false;
        for (int probes = 0; probes < MOST_PROBES && spent < (1 - SHARE) * budget; probes++) {
            OptionalDouble next = next(Math.min(persists, diesOut), Math.max(persists, diesOut), undecided);
            if (next.isEmpty() && undecided.size() > 1 && !isLastTry) {
                // Those to each side of the likeliest value are tried again, with all that is left.
                double middle = (undecided.first() + undecided.last()) / 2;
                undecided.clear();
                undecided.add(middle);
                allowed = Math.max(allowed, (budget - spent) / 1.5);
                isLastTry = true;
                continue;
            }
            if (next.isEmpty()) {
                break;
            }
            double value = next.getAsDouble();
            String name = "at " + value + " from " + persisting + ": ";
            Probe.Found found = new Probe(
                            simulation,
                            name,
                            problems.apply(value),
                            species,
                            firstEnd,
                            Math.min(allowed, budget - spent))
                    .solve(stages);
            spent += found.spent();
            Function<Probe.Fate, List<Integer>> those = fate -> IntStream.range(0, species.size())
                    .filter(at -> found.fates().get(at) == fate)
                    .mapToObj(species::get)
                    .toList();
            if (found.fates().contains(Probe.Fate.UNDECIDED)) {
                undecided.add(value);
            } else if (!found.fates().contains(Probe.Fate.DIES_OUT)) {
                persists = value;
            } else if (!found.fates().contains(Probe.Fate.PERSISTS)) {
                diesOut = value;
            } else {
                double half = (budget - spent) / 2;
                return Stream.concat(
                                narrowed(stages, those.apply(Probe.Fate.DIES_OUT), persists, value, half).stream(),
                                narrowed(stages, those.apply(Probe.Fate.PERSISTS), value, diesOut, half).stream())
                        .toList();
            }
            undecided.retainAll(
                    List.copyOf(undecided.subSet(Math.min(persists, diesOut), Math.max(persists, diesOut))));
        }
        double middle = undecided.isEmpty() ? (persists + diesOut) / 2 : (undecided.first() + undecided.last()) / 2;
        return List.of(new Bracket(species, persists, diesOut, middle));
    }

    /** None once the bracket is narrow enough, or can't be. Probes keep as far from the threshold as the width allows, where they cost least. */
    private OptionalDouble next(double low, double high, NavigableSet<Double> undecided) {
        double wanted = width.applyAsDouble((low + high) / 2);
        if (high - low <= wanted) {
            return OptionalDouble.empty();
        }
        if (undecided.isEmpty()) {
            return OptionalDouble.of(tidied((low + high) / 2));
        }
        double below = undecided.first() - low;
        double above = high - undecided.last();
        double step =
                Math.min(Math.max(below, above) / 2, Math.max(0.48 * wanted, undecided.last() - undecided.first()));
        double reach = Math.max(below, above) > 0.5 * wanted && undecided.size() == 1 ? 0.48 * wanted : step;
        return reach < wanted / 4
                ? OptionalDouble.empty()
                : OptionalDouble.of(tidied(below > above ? undecided.first() - reach : undecided.last() + reach));
    }

    private static double tidied(double value) {
        return Double.parseDouble(Numbers.rounded(value, 5));
    }
}
