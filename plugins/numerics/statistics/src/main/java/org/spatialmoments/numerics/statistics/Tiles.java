package org.spatialmoments.numerics.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Texts;
import org.spatialmoments.api.Window;

/** A region cut into a few thousand equal boxes, along the axes on which some fields vary, for local bounds of those fields. */
public final class Tiles {
    private static final int ABOUT = 4096;
    private static final int SAMPLES = 64;
    private static final int SAMPLES_OF_A_MEAN = 1 << 17;
    private static final int DEEPEST = 16;

    private final Window region;
    private final int[] cells;

    public Tiles(Window region, List<Surface> fields) {
        this.region = region;
        IntPredicate varies =
                axis -> region.outline().isPresent() || fields.stream().anyMatch(field -> field.variesAlong(axis));
        double[] lengths = IntStream.range(0, region.dimensions())
                .filter(varies)
                .mapToDouble(region::length)
                .toArray();
        double side = Math.pow(
                Arrays.stream(lengths).reduce(1, (first, second) -> first * second) / ABOUT,
                1.0 / Math.max(1, lengths.length));
        cells = IntStream.range(0, region.dimensions())
                .map(axis -> varies.test(axis) ? (int) Math.min(ABOUT, Math.ceil(region.length(axis) / side)) : 1)
                .toArray();
    }

    public int count() {
        return Arrays.stream(cells).reduce(1, Math::multiplyExact);
    }

    public Window box(int tile) {
        return region.cell(cells, tile);
    }

    public int tileAt(double[] place) {
        return region.cellAt(cells, place, 0);
    }

    /** For each tile, a bound of a field between two times. It is 0 outside the region. */
    public double[] bounds(Surface field, double from, double to) {
        return IntStream.range(0, count())
                .mapToDouble(tile -> bound(field, box(tile), from, to, 0))
                .toArray();
    }

    private double bound(Surface field, Window box, double from, double to, int depth) {
        if (!region.meets(box)) {
            return 0;
        }
        double high =
                field.enclose(box, from, to).map(Interval::high).orElseGet(() -> sampledBound(field, box, from, to));
        if (high < Double.POSITIVE_INFINITY || Double.isNaN(high)) {
            return high > 0 ? high : 0;
        }
        if (depth == DEEPEST) {
            throw new Refusal("no bound can be proven for the habitat " + Texts.quoted(field.describe()) + " near "
                    + Window.describe(box.centre()) + ". Limit it with min(..., ...)");
        }
        // Bounds tighten with the box and the time.
        int axis = depth % (cells.length + 1);
        int[] halves = IntStream.range(0, cells.length)
                .map(each -> each == axis ? 2 : 1)
                .toArray();
        double middle = (from + to) / 2;
        return axis < cells.length
                ? Math.max(
                        bound(field, box.cell(halves, 0), from, to, depth + 1),
                        bound(field, box.cell(halves, 1), from, to, depth + 1))
                : Math.max(bound(field, box, from, middle, depth + 1), bound(field, box, middle, to, depth + 1));
    }

    /** The greatest of some samples in and round the box, and as much again as they differ. */
    private double sampledBound(Surface field, Window box, double from, double to) {
        var seen = new DoubleSummaryStatistics();
        double[] place = new double[cells.length];
        int samples = count() > 1 ? SAMPLES : SAMPLES * SAMPLES;
        for (int point = 0; point < samples; point++) {
            for (int axis = 0; axis < place.length; axis++) {
                double coordinate =
                        box.lower(axis) + box.length(axis) * (2 * EvenPoints.share(point, samples, axis) - 0.5);
                place[axis] = Math.max(region.lower(axis), Math.min(region.upper(axis), coordinate));
            }
            double value = field.at(place, from + (to - from) * (point * 7 % samples) / (samples - 1));
            if (!Double.isNaN(value)) {
                seen.accept(value);
            }
        }
        return seen.getCount() == 0 ? 0 : 2 * seen.getMax() - seen.getMin();
    }

    /** The mean of a field over the region at one time. The samples go to the tiles in which it may vary. */
    public double mean(Surface field, double time) {
        Predicate<Window> isFlat = box -> region.outline().isEmpty()
                && field.enclose(box, time, time)
                        .filter(values -> values.high() - values.low() <= 1e-9 * values.high())
                        .isPresent();
        Map<Boolean, List<Window>> byFlatness =
                IntStream.range(0, count()).mapToObj(this::box).collect(Collectors.partitioningBy(isFlat));
        double sum = byFlatness.get(true).stream()
                .mapToDouble(box -> field.at(box.centre(), time))
                .sum();
        double inside = byFlatness.get(true).size();
        int samples = Integer.highestOneBit(
                Math.max(1, SAMPLES_OF_A_MEAN / (1 + byFlatness.get(false).size())));
        double[] place = new double[cells.length];
        for (Window box : byFlatness.get(false)) {
            for (int point = 0; point < samples; point++) {
                EvenPoints.place(box, point, samples, place);
                if (region.contains(place, 0)) {
                    sum += field.at(place, time) / samples;
                    inside += 1.0 / samples;
                }
            }
        }
        return sum / inside;
    }

    /** A habitat's value. Thinning is exact only while that is from 0 to its bound, and a fault would show nowhere else. */
    public static double checked(Surface habitat, double[] place, double time, double bound) {
        double value = habitat.at(place, time);
        if (!(value >= -1e-9 && value <= bound * (1 + 1e-9))) {
            throw new Refusal("the habitat " + Texts.quoted(habitat.describe()) + " is " + Numbers.brief(value) + " at "
                    + Window.describe(place) + ", t = " + Numbers.brief(time)
                    + (value > bound
                            ? ", above all that was found of it there. Simulation would be biased: have its plugin enclose it"
                            : ". It must be a number, 0 or more"));
        }
        return value;
    }
}
