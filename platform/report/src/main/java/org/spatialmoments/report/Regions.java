package org.spatialmoments.report;

import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.platform.tree.Node;

/** The frame of a map over two parameters, whose cells each answer a question with yes, partly or no. */
record Regions(String x, List<String> columns, String y, List<String> rows) {
    static final int UNKNOWN = -1;
    static final int YES = 0;
    static final int PARTLY = 1;
    static final int NO = 2;

    private static final List<String> COLOURS = List.of("#1b3a5c", "#e69f00", "#ececec");

    static Regions of(Scenarios.Axis first, String y, List<String> rows) {
        return new Regions(first.title(), first.labels(), y, rows);
    }

    /** The first two axes of a sweep, if it has two. */
    static Optional<Regions> ofSweep(Scenarios scenarios) {
        List<Scenarios.Axis> axes = scenarios.axes();
        return axes.size() < 2
                ? Optional.empty()
                : Optional.of(of(axes.get(0), axes.get(1).title(), axes.get(1).labels()));
    }

    /** @param words what yes, partly and no mean here */
    Node chart(String title, List<String> words, IntBinaryOperator answers) {
        Stream<Node> cells = IntStream.range(0, columns.size())
                .boxed()
                .flatMap(column -> IntStream.range(0, rows.size()).mapToObj(row -> {
                    int answer = answers.applyAsInt(column, row);
                    return answer == UNKNOWN
                            ? Line.numbers(column, row, Double.NaN, 1)
                            : Line.numbers(column, row, answer, 0);
                }));
        return Node.mapping()
                .with("kind", "heat")
                .with("title", title)
                .with("x", x)
                .with("y", y)
                .with("columns", Node.texts(columns))
                .with("rows", Node.texts(rows))
                .with("cells", Node.list(cells))
                .with(
                        "classes",
                        Node.list(IntStream.range(0, words.size())
                                .mapToObj(i -> new Palette.Look(COLOURS.get(i), List.of()).named(words.get(i)))));
    }
}
