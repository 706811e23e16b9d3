package org.spatialmoments.platform.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.spatialmoments.api.Texts;

/** Dotted paths into a tree, such as {@code model.dispersal-kernel.sigma} or {@code changes.0.at}. */
public final class DottedPaths {
    /** The key that names a plugin. A bare name is short for a mapping with this key alone. */
    public static final String USE = "use";

    private static final int DEEPEST = 32;
    private static final Set<String> LABELLED = Set.of("methods", "observe");

    private DottedPaths() {}

    public static String join(String path, String key) {
        return path.isEmpty() || key.isEmpty() ? path + key : path + "." + key;
    }

    /** A copy of the tree with a value at a path. What is missing on the way is made, and is checked later like all else. */
    public static Node set(Node tree, String path, Node value, Mistakes mistakes) {
        if (path.isEmpty()
                || path.endsWith(".")
                || path.chars().filter(c -> c == '.').count() > DEEPEST) {
            mistakes.add(value, "", Texts.quoted(path) + " isn't a path, such as model.birth");
            return tree;
        }
        String head = head(tree, path);
        String rest = rest(path, head);
        UnaryOperator<Node> inner = child -> rest.isEmpty()
                ? value
                : set(LABELLED.contains(head) ? labelled(child, rest) : child, rest, value, mistakes);
        if (tree instanceof Node.Sequence) {
            int index = isIndex(head) ? Integer.parseInt(head) : -1;
            var items = new ArrayList<>(tree.items());
            if (index >= 0 && index < items.size()) {
                items.set(index, inner.apply(items.get(index)));
            } else {
                mistakes.add(
                        value, "", Texts.quoted(head) + " must be a place in a list, from 0 to " + (items.size() - 1));
            }
            return new Node.Sequence(items, tree.place());
        }
        Node child = tree.entries().getOrDefault(head, Node.literal("").at(value.place()));
        return expanded(tree).with(head, inner.apply(child));
    }

    /** A section as a mapping, unless the path into it goes by number. A faulty one is left for its reader to refuse. */
    private static Node labelled(Node section, String path) {
        var faults = new Mistakes();
        Map<String, Node> entries = byLabel(section, "", faults);
        return entries.isEmpty() || faults.count() > 0 || isIndex(head(section, path))
                ? section
                : new Node.Mapping(entries, section.place());
    }

    /** A mapping's entries. A list of names is short for each name under itself. */
    public static Map<String, Node> byLabel(Node node, String path, Mistakes mistakes) {
        var entries = new LinkedHashMap<>(node.entries());
        for (Node item : node instanceof Node.Scalar && !node.isNull() ? List.of(node) : node.items()) {
            if (!(item instanceof Node.Scalar)) {
                mistakes.add(
                        item,
                        path,
                        "a list holds only names. To give parameters, write lines of label: {use: ..., ...} with no dash");
            } else if (entries.put(item.text(), item) != null) {
                mistakes.add(item, path, Texts.quoted(item.text()) + " is given twice");
            }
        }
        return entries;
    }

    /** A copy with several values set. Where one path lies inside another, the inner one is applied last. */
    public static Node setAll(Node tree, Map<String, Node> values, Mistakes mistakes) {
        Node changed = tree;
        for (String path : values.keySet().stream()
                .sorted(Comparator.comparing(inner -> depthAmong(values.keySet(), inner)))
                .toList()) {
            changed = set(changed, path, values.get(path), mistakes);
        }
        return changed;
    }

    public static Node setNumbers(Node tree, Map<String, Double> values, Place place, Mistakes mistakes) {
        var nodes = new LinkedHashMap<String, Node>();
        values.forEach((path, value) -> nodes.put(path, Node.of(value).at(place)));
        return setAll(tree, nodes, mistakes);
    }

    private static long depthAmong(Set<String> paths, String path) {
        return paths.stream().filter(outer -> isInside(path, outer)).count();
    }

    public static boolean isInside(String path, String outer) {
        return path.startsWith(outer) && path.startsWith(".", outer.length());
    }

    /** The paths into a tree's mappings of which a shorter one is the end. */
    public static List<String> endingWith(Node tree, String end) {
        return all(tree, "").filter(path -> path.endsWith("." + end)).toList();
    }

    private static Stream<String> all(Node tree, String path) {
        return Stream.concat(
                Stream.of(path),
                tree.entries().entrySet().stream().flatMap(entry -> all(entry.getValue(), join(path, entry.getKey()))));
    }

    /** The place of the deepest node that lies on a path. */
    public static Place place(Node tree, String path) {
        String head = head(tree, path);
        String rest = rest(path, head);
        if (isIndex(head) && !tree.entries().containsKey(head)) {
            // One value may stand for a list of one.
            int index = Integer.parseInt(head);
            return place(index < tree.items().size() ? tree.items().get(index) : tree, rest);
        }
        Node child = tree.entries().get(head);
        return child == null ? tree.place() : place(child, rest);
    }

    /** A plugin's mapping, from that or its bare name. */
    public static Node.Mapping expanded(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        return new Node.Mapping(node.isNull() ? Map.of() : Map.of(USE, node), node.place());
    }

    /** A label may hold dots itself, so the longest key that fits comes first. */
    private static String head(Node tree, String path) {
        return tree.entries().keySet().stream()
                .filter(key -> path.equals(key) || path.startsWith(key + "."))
                .max(Comparator.comparingInt(String::length))
                .orElse(path.contains(".") ? path.substring(0, path.indexOf('.')) : path);
    }

    private static String rest(String path, String head) {
        return path.substring(Math.min(path.length(), head.length() + 1));
    }

    private static boolean isIndex(String key) {
        return key.matches("\\d{1,8}");
    }
}
