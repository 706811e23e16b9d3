package org.spatialmoments.platform.tree;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An immutable tree of YAML or JSON. A scalar stays text until a parameter says what it should be. */
public sealed interface Node {
    Place place();

    /** The same tree, as found somewhere else. */
    Node at(Place place);

    /** A scalar. A plain one was written without quotes, and so may be a number, a flag or nothing. */
    record Scalar(String text, boolean plain, Place place) implements Node {
        @Override
        public Node at(Place other) {
            return new Scalar(text, plain, other);
        }
    }

    /** A list. */
    record Sequence(List<Node> items, Place place) implements Node {
        @Override
        public Node at(Place other) {
            return new Sequence(items, other);
        }
    }

    /** A mapping, in the order in which it was written. */
    record Mapping(Map<String, Node> entries, Place place) implements Node {
        @Override
        public Node at(Place other) {
            return new Mapping(entries, other);
        }

        public Mapping with(String key, Node value) {
            var changed = new LinkedHashMap<>(entries);
            changed.put(key, value);
            return new Mapping(changed, place);
        }

        public Mapping with(String key, String value) {
            return with(key, Node.of(value));
        }

        public Mapping with(String key, double value) {
            return with(key, Node.of(value));
        }

        public Mapping without(String key) {
            var changed = new LinkedHashMap<>(entries);
            changed.remove(key);
            return new Mapping(changed, place);
        }
    }

    static Mapping mapping() {
        return new Mapping(Map.of(), Place.NOWHERE);
    }

    static Node of(String text) {
        return new Scalar(text, false, Place.NOWHERE);
    }

    /** A number, in the shortest digits that give it back; null if it isn't finite. */
    static Node of(double number) {
        boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
        return literal(
                !Double.isFinite(number)
                        ? "null"
                        : whole ? Long.toString((long) number) : NumberOutput.toString(number, true));
    }

    static Node literal(String text) {
        return new Scalar(text, true, Place.NOWHERE);
    }

    static Node list(Stream<? extends Node> items) {
        return new Sequence(items.map(Node.class::cast).toList(), Place.NOWHERE);
    }

    static Node texts(Collection<String> texts) {
        return list(texts.stream().map(Node::of));
    }

    static <T> Node list(Collection<T> items, Function<T, Node> each) {
        return list(items.stream().map(each));
    }

    /** The text under a key. */
    default String text(String key) {
        return get(key).text();
    }

    /** The texts in the list under a key. */
    default List<String> texts(String key) {
        return get(key).items().stream().map(Node::text).toList();
    }

    /** A scalar's text; empty for any other node. */
    default String text() {
        return "";
    }

    /** A list's items; none for any other node. */
    default List<Node> items() {
        return List.of();
    }

    /** A mapping's entries; none for any other node. */
    default Map<String, Node> entries() {
        return Map.of();
    }

    /** A mapping's value, or a null scalar. */
    default Node get(String key) {
        return entries().getOrDefault(key, new Scalar("", true, place()));
    }

    default boolean isNull() {
        return this instanceof Scalar scalar
                && scalar.plain()
                && Set.of("", "~", "null", "Null", "NULL").contains(scalar.text());
    }

    /** The tree on one line, in YAML's flow style. */
    default String flow() {
        if (this instanceof Sequence) {
            return items().stream().map(Node::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return this instanceof Scalar
                ? text()
                : entries().entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + entry.getValue().flow())
                        .collect(Collectors.joining(", ", "{", "}"));
    }
}
