package org.spatialmoments.spread;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Precision;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Window;

/** How far the mean profile reaches some level at one time, in each direction of each species' {@link Course}. */
final class FrontPosition extends CellDensities {
    static final Schema SCHEMA = Schema.named("front")
            .titled("Front")
            .label("species")
            .coordinate("time")
            .value("position")
            .error("se")
            .value("speed");

    // In standard deviations of a slice's mean: the half-width of the band in which a slice counts in part, and the
    // height above
    // the level from which it surely lies behind the front.
    private static final double BAND = 2;
    private static final double SURE = 4;

    private final List<Course> courses;
    private final double level;

    FrontPosition(List<Species> species, Cells slices, double time, List<Course> courses, double level) {
        super(SCHEMA, species, slices, time, courses.get(0).axis());
        this.courses = courses;
        this.level = level;
    }

    @Override
    public List<Table.Row> keys() {
        return IntStream.range(0, species.size())
                .boxed()
                .flatMap(each -> courses.get(each).directions().stream()
                        .map(any -> Table.Row.of(List.of(species.get(each).name()), time())))
                .toList();
    }

    @Override
    public double[] estimate(double[] means) {
        return distances(means, 0);
    }

    /** From one slice to the next, the counts of a replicate differ at least as Poisson numbers do. */
    @Override
    public double[] estimate(double[] means, int replicates) {
        return distances(means, Math.sqrt(level / replicates / StatUtils.mean(cells.volumes())));
    }

    private double[] distances(double[] means, double noise) {
        int count = cells.numbers().length;
        return IntStream.range(0, species.size())
                .boxed()
                .flatMapToDouble(each -> courses.get(each).directions().stream()
                        .mapToDouble(direction -> distance(
                                Arrays.copyOfRange(means, each * count, (each + 1) * count),
                                noise,
                                courses.get(each),
                                direction)))
                .toArray();
    }

    /**
     * The furthest crossing of a ragged profile would lie too far ahead. So from the last slice that is surely behind the front, this
     * adds up the length that is above the level, with the profile straight between the middles of its slices.
     */
    private double distance(double[] profile, double noise, Course course, int direction) {
        if (StatUtils.max(profile) < level) {
            return Double.NaN;
        }
        int[] order = order(profile, course, direction);
        double sure = Math.min(level + SURE * noise, (level + StatUtils.max(profile)) / 2);
        int last = order.length - 1;
        while (profile[order[last]] < sure) {
            last--;
        }
        if (profile[order[order.length - 1]] >= level
                && (course.region().periodic(course.axis()) || order.length - 1 == last)) {
            return course.room(direction);
        }
        double slices = 0;
        for (int at = last; at + 1 < order.length; at++) {
            slices += shareAbove(
                    profile[order[at]] - level, profile[order[at + 1]] - level, Math.min(BAND * noise, level));
        }
        Window behind = cells.box(order[last]);
        return course.distance(
                behind.centre()[course.axis()] + direction * slices * behind.length(course.axis()), direction);
    }

    /** The slices in the direction of travel. A ring is cut in the middle of its longest stretch below the level. */
    private int[] order(double[] profile, Course course, int direction) {
        int count = profile.length;
        int cut = direction > 0 ? count - 1 : 0;
        for (int at = 0, run = 0, longest = 0; course.region().periodic(course.axis()) && at < 2 * count; at++) {
            run = profile[at % count] < level ? run + 1 : 0;
            if (run > longest) {
                longest = run;
                cut = at - run / 2;
            }
        }
        int end = cut;
        return IntStream.rangeClosed(1, count)
                .map(step -> Math.floorMod(end + direction * step, count))
                .toArray();
    }

    /** The mean, along a straight line between two heights, of a ramp that rises from 0 at −band to 1 at band. */
    private static double shareAbove(double from, double to, double band) {
        DoubleUnaryOperator integral = height ->
                Math.abs(height) < band ? (height + band) * (height + band) / (4 * band) : Math.max(0, height);
        double low = Math.min(from, to) - 1e-9 * band;
        double high = Math.max(from, to) + 1e-9 * band;
        return high == low
                ? (high >= 0 ? 1 : 0)
                : (integral.applyAsDouble(high) - integral.applyAsDouble(low)) / (high - low);
    }

    @Override
    public Table table(double[] values, IntToDoubleFunction errors) {
        var table = new Table(SCHEMA);
        List<Table.Row> keys = keys();
        IntStream.range(0, values.length)
                .forEach(key -> table.add(keys.get(key).plus(values[key], errors.applyAsDouble(key), Double.NaN)));
        return table;
    }

    /** Takes for each species the first of its fronts that ever leaves the end of the space. */
    @Override
    public List<Table> joined(Table rows) {
        Map<List<String>, List<Table.Row>> bySpecies =
                rows.rows().stream().collect(Collectors.groupingBy(Table.Row::texts));
        var all = new ArrayList<Table.Row>();
        for (int each = 0; each < species.size(); each++) {
            List<Table.Row> own = bySpecies.get(List.of(species.get(each).name()));
            Course course = courses.get(each);
            int sides = course.directions().size();
            List<List<Table.Row>> fronts = IntStream.range(0, sides)
                    .mapToObj(side -> front(
                            IntStream.range(0, own.size() / sides)
                                    .mapToObj(time -> own.get(time * sides + side))
                                    .toList(),
                            course,
                            course.directions().get(side)))
                    .toList();
            all.addAll(fronts.stream()
                    .filter(front -> front.stream().anyMatch(row -> Double.isFinite(row.numbers()[3])))
                    .findFirst()
                    .orElse(fronts.get(0)));
        }
        var table = new Table(SCHEMA);
        all.stream().sorted(Comparator.comparingDouble(row -> row.numbers()[0])).forEach(table::add);
        return List.of(table);
    }

    /** The rows of one front, with coordinates in place of distances, and with speeds. */
    private static List<Table.Row> front(List<Table.Row> rows, Course course, int direction) {
        var front = new ArrayList<Table.Row>();
        double[] before = {Double.NaN, Double.NaN};
        for (Table.Row row : rows) {
            double[] now = row.numbers();
            boolean isAtEnd = Precision.equalsWithRelativeTolerance(now[1], course.room(direction), 1e-6);
            double speed = isAtEnd ? Double.NaN : course.advance(before[1], now[1]) / (now[0] - before[0]);
            front.add(Table.Row.of(row.texts(), now[0], course.coordinate(now[1], direction), now[2], speed));
            before = now;
        }
        return front;
    }
}
