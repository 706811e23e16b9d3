package org.spatialmoments.platform.manifest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spatialmoments.platform.tree.DottedPaths;
import org.spatialmoments.platform.tree.Mistakes;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Scalars;

/** Reads which rows of a file to keep: {COLUMN: VALUE}, with a list for several values; or COLUMN=VALUE, or a list of those. */
public final class Conditions {
    private static final Pattern CONDITION = Pattern.compile("([^=]*?)((?<![!<>])=.*|[<>]=?[^=<>]+)", Pattern.DOTALL);

    private Conditions() {}

    /** The column and the value of a condition such as status=alive or dbh>=10. A comparison's sign begins its value. */
    public static Optional<Map.Entry<String, String>> parse(String text) {
        return Optional.of(CONDITION.matcher(text))
                .filter(Matcher::matches)
                .map(parts -> Map.entry(
                        parts.group(1).strip(),
                        parts.group(2).replaceFirst("^=", "").strip()));
    }

    static Bound<Map<String, List<String>>> bind(Node node, String path, Mistakes mistakes) {
        var kept = new LinkedHashMap<String, List<String>>();
        BiConsumer<String, String> keep = (column, value) -> kept.merge(
                column,
                List.of(value),
                (old, one) ->
                        Stream.concat(old.stream(), one.stream()).distinct().toList());
        node.entries()
                .forEach((column, values) -> items(values).forEach(value -> {
                    if (!(value instanceof Node.Scalar)) {
                        mistakes.add(
                                value,
                                DottedPaths.join(path, column),
                                "must be a value, or a list of some, " + Scalars.found(value));
                    }
                    keep.accept(column, value.text());
                }));
        for (Node each : node instanceof Node.Mapping || node.isNull() ? List.<Node>of() : items(node)) {
            Optional<Map.Entry<String, String>> parts = parse(each.text());
            parts.ifPresent(found -> keep.accept(found.getKey(), found.getValue()));
            if (parts.isEmpty()) {
                mistakes.add(
                        each, path, "must give values to columns, such as {status: alive}, " + Scalars.found(each));
            }
        }
        var resolved = new LinkedHashMap<String, Node>();
        kept.forEach((column, values) -> resolved.put(column, Node.texts(values)));
        return new Bound<>(kept, new Node.Mapping(resolved, node.place()));
    }

    private static List<Node> items(Node node) {
        return node.items().isEmpty() ? List.of(node) : node.items();
    }
}
