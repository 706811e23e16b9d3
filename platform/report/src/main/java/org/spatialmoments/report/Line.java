package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.platform.tree.Node;

/** The points of one curve. A long one is thinned as it grows, so that neither memory nor the page grows with the table. */
final class Line {
    private static final int MOST_POINTS = 600;

    private final List<double[]> points = new ArrayList<>();
    private double[] last;
    private int seen;
    private int stride = 1;

    void add(double x, double y, double error) {
        last = new double[] {x, y, error};
        if (seen++ % stride == 0) {
            points.add(last);
        }
        if (points.size() > MOST_POINTS) {
            List<double[]> kept = IntStream.range(0, points.size())
                    .filter(i -> i % 2 == 0)
                    .mapToObj(points::get)
                    .toList();
            points.clear();
            points.addAll(kept);
            stride *= 2;
        }
    }

    List<double[]> points() {
        return (seen - 1) % stride == 0 || seen == 0
                ? points
                : Stream.concat(points.stream(), Stream.<double[]>of(last)).toList();
    }

    boolean isBlank() {
        return points.stream().allMatch(point -> Double.isNaN(point[1]));
    }

    /** The curve as the page's script wants it, perhaps with a cross at its end. */
    Node series(String name, int colour, boolean stopped) {
        Node.Mapping series = Node.mapping()
                .with("name", name)
                .with("colour", colour)
                .with("points", Node.list(points().stream().map(Line::numbers)));
        return stopped ? series.with("stop", numbers(last[0], last[1])) : series;
    }

    /** Numbers, with no more digits than a screen can use. */
    static Node numbers(double... values) {
        return Node.list(Arrays.stream(values)
                .mapToObj(value -> Node.literal(Double.isFinite(value) ? Numbers.rounded(value, 6) : "null")));
    }

    static Node.Mapping chart(String title, String x, String y, Stream<Node> series) {
        return Node.mapping()
                .with("kind", "lines")
                .with("title", title)
                .with("x", x)
                .with("y", y)
                .with("series", Node.list(series));
    }
}
