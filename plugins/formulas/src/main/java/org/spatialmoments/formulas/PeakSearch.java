package org.spatialmoments.formulas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Refusal;

/**
 * Searches a kernel's formula for what samples would miss, by branch and bound: it halves the range of distance in which the most
 * weight is in doubt. No narrow peak with over a millionth of the weight can then have escaped it.
 */
final class PeakSearch {
    // The distances that any kernel is integrated over are 2 to these powers.
    private static final int OCTAVES = 100;
    private static final double DOUBT = 1e-6;
    private static final int MOST_HALVINGS = 200_000;
    private static final int HALVINGS_FOR_SIGN = 5000;
    private static final double ROUNDING = 1e-15;

    /** Distances, with bounds of the formula over them, and their volume up to a constant factor. */
    private record Piece(double from, double to, Interval values, double volume) {
        double doubt() {
            double doubt = (values.high() - values.low()) * volume;
            return Double.isNaN(doubt) ? Double.POSITIVE_INFINITY : doubt;
        }

        double leastWeight() {
            return values.low() > 0 && Double.isFinite(values.low() * volume) ? values.low() * volume : 0;
        }

        double negativeWeight() {
            return -values.low() * volume;
        }

        boolean isPoint() {
            return to - from < 8 * ROUNDING * to;
        }
    }

    private final Expression expression;
    private final Compiled compiled;
    private final int dimensions;
    private final Optional<Double> end;

    PeakSearch(Expression expression, int dimensions, Optional<Double> radius) {
        this.expression = expression;
        this.dimensions = dimensions;
        compiled = new Compiled(expression);
        end = radius.or(this::overflow);
    }

    /** The distance beyond which the kernel is 0, if there is one. */
    Optional<Double> end() {
        return end;
    }

    /** The formula's value, but 0 where only rounding makes it negative or no number. */
    double at(double distance) {
        double value = compiled.at(distance, 0);
        return value >= 0 || distance == 0 || !(enclose(distance, distance).high() >= 0) ? value : 0;
    }

    Interval enclose(double from, double to) {
        return Intervals.of(expression, new Interval(from * (1 - ROUNDING), to * (1 + ROUNDING)));
    }

    /** Where a formula that has long since vanished overflows, as r^20 exp(-r) does, to ∞ × 0. */
    private Optional<Double> overflow() {
        double greatest = 0;
        for (int octave = -OCTAVES; octave < OCTAVES; octave++) {
            double distance = Math.scalb(1.0, octave);
            double weight = at(distance) * Math.pow(distance, dimensions);
            greatest = Math.max(greatest, weight);
            if (weight < 1e-30 * greatest
                    && Double.isNaN(compiled.at(2 * distance, 0))
                    && !Double.isNaN(enclose(2 * distance, 2 * distance).high())) {
                return Optional.of(distance);
            }
        }
        return Optional.empty();
    }

    /** The distances of its peaks, their flanks, and its troughs. It refuses a formula that is negative, no number or unbounded at some distance. */
    List<Double> turns() {
        var samples = new TreeMap<Double, Double>();
        PriorityQueue<Piece> pieces = worstFirst(Piece::doubt);
        double last = end.orElse(Math.scalb(1.0, OCTAVES));
        for (double from = Math.min(Math.scalb(1.0, -OCTAVES), last / 2); from < last; from *= 2) {
            sample(Math.min(2 * from, last), samples);
            pieces.add(piece(from, Math.min(2 * from, last)));
        }
        double weight = pieces.stream().mapToDouble(Piece::leastWeight).sum();
        for (int halvings = 0; pieces.element().doubt() > DOUBT * weight; halvings++) {
            Piece worst = pieces.remove();
            if (worst.isPoint() || halvings > MOST_HALVINGS) {
                throw refusal("no bound can be proven for it near r = " + Numbers.brief(worst.to())
                        + ", and simulation is exact only under one. Only r = 0 may be a pole; if it has no other, write it"
                        + " so that fewer of its parts cancel, or end it with a radius");
            }
            List<Piece> halves = halves(worst, samples);
            pieces.addAll(halves);
            weight += halves.get(0).leastWeight() + halves.get(1).leastWeight() - worst.leastWeight();
        }
        PriorityQueue<Piece> dips = worstFirst(Piece::negativeWeight);
        dips.addAll(pieces);
        for (int halvings = 0; halvings < HALVINGS_FOR_SIGN && dips.element().negativeWeight() > 0; halvings++) {
            Piece worst = dips.remove();
            dips.addAll(worst.isPoint() ? List.of() : halves(worst, samples));
        }
        return turnsAmong(samples, weight);
    }

    private static PriorityQueue<Piece> worstFirst(ToDoubleFunction<Piece> fault) {
        // Of equals the narrowest goes first, so that a pole is soon cornered.
        return new PriorityQueue<>(
                Comparator.comparingDouble(fault).reversed().thenComparingDouble(piece -> piece.to() / piece.from()));
    }

    private Piece piece(double from, double to) {
        return new Piece(from, to, enclose(from, to), (to - from) * Math.pow(to, dimensions - 1));
    }

    private List<Piece> halves(Piece piece, Map<Double, Double> samples) {
        double middle = (piece.from() + piece.to()) / 2;
        sample(middle, samples);
        return List.of(piece(piece.from(), middle), piece(middle, piece.to()));
    }

    private void sample(double distance, Map<Double, Double> samples) {
        double value = at(distance);
        if (!(value >= 0)) {
            throw refusal("is " + (value < 0 ? "negative" : "not a number") + " at r = " + Numbers.brief(distance)
                    + ". End the kernel before that with a radius, or use max(0, ...)");
        }
        samples.put(distance, value);
    }

    /** A turn counts once the formula has gone back from it by more than rounding could, and by a weight that matters. */
    private List<Double> turnsAmong(NavigableMap<Double, Double> samples, double weight) {
        var turns = new ArrayList<Double>();
        Map.Entry<Double, Double> extreme = samples.firstEntry();
        double direction = 0;
        for (Map.Entry<Double, Double> sample : samples.entrySet()) {
            double change = sample.getValue() - extreme.getValue();
            boolean matters = Math.abs(change) * Math.pow(extreme.getKey(), dimensions) > 1e-9 * weight;
            if (change * direction < 0 && matters) {
                turns.add(extreme.getKey());
                halfway(samples.headMap(extreme.getKey(), false).descendingMap(), extreme.getValue())
                        .ifPresent(turns::add);
                halfway(samples.tailMap(extreme.getKey(), false), extreme.getValue())
                        .ifPresent(turns::add);
            }
            if (change * direction > 0 || matters || direction == 0) {
                direction = Math.signum(change);
                extreme = sample;
            }
        }
        return turns;
    }

    /** Where one flank of a peak is down to half its height, which tells quadrature how narrow it is. */
    private static Optional<Double> halfway(Map<Double, Double> flank, double height) {
        return flank.entrySet().stream()
                .takeWhile(sample -> sample.getValue() <= height)
                .filter(sample -> sample.getValue() < height / 2)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static Refusal refusal(String reason) {
        return new Refusal(FormulaKernel.PROFILE.name(), reason);
    }
}
