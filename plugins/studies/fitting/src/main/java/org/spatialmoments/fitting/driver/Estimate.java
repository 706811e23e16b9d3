package org.spatialmoments.fitting.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;

/**
 * What the search found for the real data.
 *
 * @param searchSpace with the guesses for which it was last scaled
 * @param data the data as numbers, if the fit has them so, and then those that the fitted model predicts
 * @param said the search's own tables, warnings and note
 */
public record Estimate(
        SearchSpace searchSpace,
        double[] point,
        boolean converged,
        List<Doubt> doubts,
        double[] data,
        double[] predicted,
        Solution said) {
    private static final double ON_BOUND = 2e-3;
    private static final Schema AXES = Schema.named("search-axes")
            .note("doubt")
            .note("converged")
            .value("guess")
            .value("point");
    private static final Schema NUMBERS =
            Schema.named("search-numbers").value("data").value("predicted");

    public double[] values() {
        return searchSpace.values(point);
    }

    /** As the result of a stage. */
    public Solution stored() {
        var axes = new Table(AXES);
        double[] guesses = searchSpace.guesses();
        IntStream.range(0, point.length)
                .forEach(axis -> axes.add(
                        List.of(doubts.get(axis).name(), Boolean.toString(converged)), guesses[axis], point[axis]));
        var numbers = new Table(NUMBERS);
        IntStream.range(0, data.length).forEach(at -> numbers.add(List.of(), data[at], predicted[at]));
        return Solution.of(List.of(axes, numbers)).plus(said);
    }

    static Estimate of(Solution stored, SearchSpace first) {
        List<Table.Row> axes = stored.rows(AXES.name());
        List<Table.Row> numbers = stored.rows(NUMBERS.name());
        return new Estimate(
                first.guessing(column(axes, 0)),
                column(axes, 1),
                Boolean.parseBoolean(axes.get(0).texts().get(1)),
                axes.stream().map(row -> Doubt.valueOf(row.texts().get(0))).toList(),
                column(numbers, 0),
                column(numbers, 1),
                new Solution(
                        stored.tables().subList(2, stored.tables().size()),
                        Optional.empty(),
                        stored.warnings(),
                        stored.note()));
    }

    private static double[] column(List<Table.Row> rows, int column) {
        return rows.stream().mapToDouble(row -> row.numbers()[column]).toArray();
    }

    /** All that the search itself gives cause to doubt. */
    List<String> warnings() {
        var warnings = new ArrayList<String>();
        if (!converged) {
            warnings.add(
                    "the search didn't converge, so better values may exist. Narrow the bounds, or start from these");
        }
        IntStream.range(0, point.length)
                .filter(axis -> Math.min(point[axis], 1 - point[axis]) < ON_BOUND)
                .forEach(axis ->
                        warnings.add(searchSpace.path(axis) + " lies on its " + (point[axis] < 0.5 ? "lower" : "upper")
                                + " bound, " + Numbers.brief(searchSpace.value(axis, Math.rint(point[axis])))
                                + ": the data may want a value beyond it"));
        paths(Doubt.UNSEEN)
                .ifPresent(paths ->
                        warnings.add("the data can't identify " + paths + ": very different values fit about as well"));
        paths(Doubt.ENTANGLED)
                .ifPresent(
                        paths -> warnings.add(
                                "the data can't separate " + paths
                                        + ": a change in one is made up for by other fitted values, so these estimates aren't identified. Fix one of them, or add data of another kind"));
        return warnings;
    }

    private Optional<String> paths(Doubt doubt) {
        return IntStream.range(0, point.length)
                .filter(axis -> doubts.get(axis) == doubt)
                .mapToObj(searchSpace::path)
                .reduce((some, next) -> some + ", " + next);
    }
}
