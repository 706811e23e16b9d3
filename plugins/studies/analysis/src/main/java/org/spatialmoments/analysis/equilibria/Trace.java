package org.spatialmoments.analysis.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;

/**
 * What one level hands on to the next, which is another unit of work. Its stored points have no pairs, and its nodes no eigenvalues.
 *
 * @param seeds where its branches were begun
 * @param refused equilibria that it didn't follow
 */
record Trace(List<Point> seeds, List<Event> refused, Diagram diagram) {
    static final String TABLE = "trace";

    private static final String SEED = "seed";
    private static final String REFUSED = "refused";
    private static final String NODE = "node";
    private static final String ASKED = "asked";
    private static final String EVENT = "event";
    private static final int LOGARITHMS = 2;

    /** A row's detail is a reason, a branch's number or a kind of event. It ends with the logarithms of its point, and then the densities. */
    Table table(int residents) {
        var table = new Table(Schema.named(TABLE)
                .label("what")
                .note("detail")
                .value("value")
                .value("place")
                .values(2 * residents));
        seeds.forEach(seed -> table.add(row(SEED, "", Double.NaN, seed)));
        refused.forEach(event -> table.add(row(REFUSED, event.reason(), Double.NaN, event.point())));
        diagram.events().forEach(event -> table.add(row(EVENT, event.kind().name(), Double.NaN, event.point())));
        for (int branch = 0; branch < diagram.branches().size(); branch++) {
            for (Branch.Node node : diagram.branches().get(branch)) {
                table.add(row(
                        node.asked().isPresent() ? ASKED : NODE,
                        Integer.toString(branch),
                        node.asked().orElse(Double.NaN),
                        node.point()));
            }
        }
        return table;
    }

    private static Table.Row row(String what, String detail, double value, Point point) {
        return Table.Row.of(List.of(what, detail), value, point.place())
                .plus(Arrays.copyOf(point.unknowns(), point.densities().length))
                .plus(point.densities());
    }

    /** @param reported the axis of its diagram */
    static Trace of(Solution level, Axis reported) {
        var seeds = new ArrayList<Point>();
        var refused = new ArrayList<Event>();
        var events = new ArrayList<Event>();
        var branches = new LinkedHashMap<String, List<Branch.Node>>();
        for (Table.Row row : level.rows(TABLE)) {
            double[] numbers = row.numbers();
            int densities = (LOGARITHMS + numbers.length) / 2;
            var point = new Point(
                    numbers[1],
                    Arrays.copyOfRange(numbers, LOGARITHMS, densities),
                    Arrays.copyOfRange(numbers, densities, numbers.length));
            String what = row.texts().get(0);
            String detail = row.texts().get(1);
            switch (what) {
                case SEED -> seeds.add(point);
                case REFUSED -> refused.add(Event.lost(point, detail));
                case EVENT -> events.add(Event.of(Event.Kind.valueOf(detail), point));
                default ->
                    branches.computeIfAbsent(detail, any -> new ArrayList<>())
                            .add(new Branch.Node(
                                    point,
                                    what.equals(ASKED) ? OptionalDouble.of(numbers[0]) : OptionalDouble.empty(),
                                    Optional.empty()));
            }
        }
        return new Trace(seeds, refused, new Diagram(reported, List.copyOf(branches.values()), events));
    }
}
