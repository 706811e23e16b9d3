package org.spatialmoments.platform.manifest;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.platform.tree.Mistakes;
import org.spatialmoments.platform.tree.Node;

/** Evenly spaced numbers, written {from, to, count}. */
public final class Range {
    private static final Parameter<Double> FROM = Parameter.number("from", "the first value");
    private static final Parameter<Double> TO = Parameter.number("to", "the last value");
    private static final Parameter<Long> COUNT = Parameter.whole("count", "how many values", 1, 100_000);
    private static final Parameter<String> SPACING = Parameter.choice(
                    "spacing", "even steps, or even ratios", "linear", "log")
            .orElse("linear");

    public static final List<Parameter<?>> KEYS = List.of(FROM, TO, COUNT, SPACING);

    private Range() {}

    /** The items of a list or a range; anything else is a list of one. */
    static Optional<List<Node>> items(Node node, String path, Binder binder) {
        if (node instanceof Node.Mapping) {
            return binder.arguments(KEYS, node, path, "a range")
                    .flatMap(bound -> values(bound.value(), node, path, binder.mistakes()));
        }
        return Optional.of(node instanceof Node.Sequence ? node.items() : List.of(node));
    }

    private static Optional<List<Node>> values(Arguments given, Node node, String path, Mistakes mistakes) {
        double from = given.get(FROM);
        double to = given.get(TO);
        boolean log = given.get(SPACING).equals("log");
        if (log && !(from > 0 && to > 0)) {
            mistakes.add(node, path, "a log range must lie above 0");
            return Optional.empty();
        }
        double steps = Math.max(1, given.get(COUNT).intValue() - 1);
        return Optional.of(LongStream.range(0, given.get(COUNT))
                .mapToDouble(i -> log ? from * Math.pow(to / from, i / steps) : (from * (steps - i) + to * i) / steps)
                .mapToObj(value -> Node.literal(Numbers.rounded(value, 12)).at(node.place()))
                .toList());
    }
}
