package org.spatialmoments.analysis.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Follows an equilibrium in one direction, round any folds. Each guess lies on the line through the last two points, and whatever
 * changes most along that line is held while it is corrected (Rheinboldt's local parameterisation). Steps shorten where the path bends.
 */
final class Continuation {
    private static final double FIRST_STEP = 1e-3;
    private static final double SHORTEST_STEP = 1e-7;
    // A correction may be this share of its step, or else this small, as it must be to get round a corner.
    private static final double BEND = 0.25;
    private static final double CORNER = 1e-3;
    // The most that a density may lose in one step.
    private static final double STEEPEST_FALL = 0.85;
    // A threshold is extrapolated from this share of the peak density, once it is also so near in value.
    private static final double NEARLY_EXTINCT = 1e-4;
    private static final double VAST = 1e12;
    private static final int MOST_POINTS = 1000;

    private final Newton newton;
    private final Axis axis;
    private final double longestStep;
    private final double[] peaks;
    private final Function<List<Point>, Optional<String>> flaw;
    private final List<Point> points = new ArrayList<>();
    private Optional<Event> ending = Optional.empty();
    private boolean isLoop;

    /**
     * @param direction 1 towards greater values, or −1
     * @param flaw gives any reason to go no further, from the points so far
     */
    Continuation(
            Newton newton,
            Axis axis,
            double longestStep,
            Point seed,
            int direction,
            Function<List<Point>, Optional<String>> flaw) {
        this.flaw = flaw;
        this.newton = newton;
        this.axis = axis;
        this.longestStep = longestStep;
        peaks = seed.densities().clone();
        points.add(seed);
        if (!axis.isPoint() && seed.place() != (direction > 0 ? 1 : 0)) {
            firstStep(seed, direction * FIRST_STEP)
                    .or(() -> firstStep(seed, direction * FIRST_STEP / 1000))
                    .ifPresentOrElse(this::follow, () -> lose(newton.objection().orElse("")));
        }
    }

    List<Point> points() {
        return points;
    }

    /** What ended it, if not the end of the axis. */
    Optional<Event> ending() {
        return ending;
    }

    /** Whether it came back to its seed. */
    boolean isLoop() {
        return isLoop;
    }

    private Optional<Point> firstStep(Point seed, double step) {
        return newton.correct(seed.at(Math.max(0, Math.min(1, seed.place() + step))), Newton.PLACE)
                .filter(found -> seed.change(found) < 0.2);
    }

    private Point fromEnd(int back) {
        return points.get(points.size() - 1 - back);
    }

    private void follow(Point second) {
        add(second);
        double step = longestStep / 2;
        while (fromEnd(0).place() > 0 && fromEnd(0).place() < 1 && !hasEnded()) {
            Point before = fromEnd(1);
            Point last = fromEnd(0);
            Point guess = before.towards(last, 1 + Math.min(step / distance(before, last), room(before, last)));
            int held = last.heldTowards(guess);
            if (guess.place() <= 0 || guess.place() >= 1) {
                double end = guess.place() <= 0 ? 0 : 1;
                guess = before.towards(last, (end - before.place()) / (last.place() - before.place()))
                        .at(end);
                held = Newton.PLACE;
            }
            double length = distance(last, guess);
            Optional<Point> found = newton.correct(guess, held);
            double correction =
                    found.isPresent() && guess.change(found.get()) < 1 ? distance(guess, found.get()) : Double.NaN;
            if (correction <= Math.max(CORNER, BEND * length)) {
                add(found.get());
                step = Math.min(longestStep, correction < BEND / 3 * length ? 2 * step : step);
            } else {
                step = Math.min(step, length) / 3;
                if (!(step > SHORTEST_STEP)) {
                    lose(newton.objection().orElse(""));
                }
            }
        }
    }

    private void add(Point point) {
        Point seed = points.get(0);
        Point last = fromEnd(0);
        double share = (seed.place() - last.place()) / (point.place() - last.place());
        isLoop = points.size() > 3
                && share > 0
                && share <= 1
                && (point.place() - last.place()) * (points.get(1).place() - seed.place()) > 0
                && last.towards(point, share).change(seed) < 0.05;
        points.add(isLoop ? seed : point);
        Arrays.setAll(peaks, i -> Math.max(peaks[i], point.densities()[i]));
    }

    /** The whole axis is as long as four times a peak density. */
    private double distance(Point from, Point to) {
        return IntStream.range(0, peaks.length)
                .mapToDouble(i -> Math.abs(to.densities()[i] - from.densities()[i]) / peaks[i] / 4)
                .reduce(Math.abs(to.place() - from.place()), Math::max);
    }

    /** How many times the last step can be made again before some density has fallen too far. */
    private double room(Point before, Point last) {
        return STEEPEST_FALL
                * IntStream.range(0, peaks.length)
                        .mapToDouble(i -> stepsToZero(before, last, i))
                        .min()
                        .orElseThrow();
    }

    private static double stepsToZero(Point before, Point last, int resident) {
        double fall = before.densities()[resident] - last.densities()[resident];
        return fall > 0 ? last.densities()[resident] / fall : Double.POSITIVE_INFINITY;
    }

    private boolean hasEnded() {
        Point before = fromEnd(1);
        Point last = fromEnd(0);
        for (int i = 0; i < peaks.length && ending.isEmpty(); i++) {
            double steps = stepsToZero(before, last, i);
            double share = last.densities()[i] / peaks[i];
            double value = axis.value(last.place());
            if (share < NEARLY_EXTINCT
                    && steps * Math.abs(value - axis.value(before.place())) < NEARLY_EXTINCT * axis.size(value)) {
                endAtExtinction(before, last, steps);
            } else if (share < 1 / VAST) {
                lose("a density falls ever nearer to 0 with no threshold");
            } else if (last.densities()[i] > VAST * points.get(0).densities()[i]) {
                lose("a density grows without bound");
            }
        }
        if (ending.isEmpty() && !isLoop) {
            flaw.apply(points).ifPresent(reason -> {
                points.remove(points.size() - 1);
                lose(reason);
            });
        }
        if (ending.isEmpty() && points.size() > MOST_POINTS) {
            lose("it winds on for over " + MOST_POINTS + " steps");
        }
        return ending.isPresent() || isLoop;
    }

    private void endAtExtinction(Point before, Point last, double steps) {
        List<Integer> dying = IntStream.range(0, peaks.length)
                .filter(i -> stepsToZero(before, last, i) < 10 * steps
                        && last.densities()[i] < Math.sqrt(NEARLY_EXTINCT) * peaks[i])
                .boxed()
                .toList();
        Point end = before.towards(last, 1 + steps);
        dying.forEach(i -> end.densities()[i] = 0);
        ending =
                Optional.of(new Event(Event.Kind.EXTINCTION, end.at(Math.max(0, Math.min(1, end.place()))), dying, ""));
    }

    private void lose(String reason) {
        ending = Optional.of(Event.lost(fromEnd(0), reason));
    }
}
