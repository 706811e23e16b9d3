package org.spatialmoments.platform.manifest;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Outline;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.api.Window;
import org.spatialmoments.platform.tree.DottedPaths;
import org.spatialmoments.platform.tree.Node;

/** Reads the space of a manifest. */
public final class SpaceReader {
    private static final Parameter<Long> DIMENSIONS =
            Parameter.whole("dimensions", "1, 2 or 3", 1, 3).orElse(2L);
    private static final Parameter<Double> SIDE =
            Parameter.positive("side", "the side of a square, from 0").optional();
    private static final Parameter<List<Double>> SIZE = Parameter.list(
                    "size", "the box's length along each axis, from 0", ValueType.Real.POSITIVE)
            .optional();
    private static final Parameter<List<Double>> WINDOW = Parameter.list(
                    "window", "the box in a survey's own coordinates, as X0, X1, Y0, Y1", ValueType.Real.ANY)
            .optional();
    private static final Parameter<List<String>> EDGES = Parameter.list(
                    "edges",
                    "what the box's edges do, or a list with one for each axis; periodic if left out",
                    new ValueType.Choice(Arrays.stream(Window.Edge.values())
                            .map(Window.Edge::toString)
                            .toList()))
            .optional();
    static final Parameter<Outline> OUTLINE = Parameter.of(
                    "outline", "a file of polygons, in the place of a box", new ValueType.OutlineFile())
            .optional();
    public static final List<Parameter<?>> KEYS = List.of(DIMENSIONS, SIDE, SIZE, WINDOW, EDGES, OUTLINE);

    private SpaceReader() {}

    static Optional<Bound<Domain>> read(Node node, Binder binder) {
        int listed = Math.max(
                node.get(SIZE.name()).items().size(),
                node.get(WINDOW.name()).items().size() / 2);
        boolean implied = listed >= 1 && listed <= 3 && !node.entries().containsKey(DIMENSIONS.name());
        Node whole = implied ? DottedPaths.expanded(node).with(DIMENSIONS.name(), listed) : node;
        return binder.arguments(KEYS, whole, "space", "space")
                .flatMap(given -> binder.answer(node, "space", "space", () -> given.map(SpaceReader::domain)));
    }

    private static Domain domain(Arguments given) {
        int dimensions = given.get(DIMENSIONS).intValue();
        Optional<Window> box = box(given, dimensions);
        Optional<List<Window.Edge>> edges = given.find(EDGES)
                .map(names ->
                        forEachAxis(
                                        EDGES,
                                        names.size() == 1 ? Collections.nCopies(dimensions, names.get(0)) : names,
                                        dimensions)
                                .stream()
                                .map(name -> Window.Edge.valueOf(name.toUpperCase(Locale.ROOT)))
                                .toList());
        if (given.find(OUTLINE).isPresent()) {
            if (!edges.orElse(List.of()).stream().allMatch(Window.Edge.ABSORBING::equals)) {
                throw new Refusal(EDGES.name(), "the edges of an outline absorb. Leave this key out");
            }
            return Domain.of(outlined(given.get(OUTLINE), box, dimensions));
        }
        if (box.isEmpty() && edges.isPresent()) {
            throw new Refusal(EDGES.name(), "edges need a box: give side, size or window");
        }
        return box.map(each -> Domain.of(edges.map(each::withEdges).orElse(each.joined())))
                .orElse(new Domain(dimensions, OptionalDouble.empty()));
    }

    private static Optional<Window> box(Arguments given, int dimensions) {
        if (Stream.of(SIDE, SIZE, WINDOW)
                        .filter(key -> given.find(key).isPresent())
                        .count()
                > 1) {
            throw new Refusal("give only one of side, size and window");
        }
        Function<List<Double>, Window> fromZero = lengths -> Window.box(
                new double[dimensions],
                forEachAxis(SIZE, lengths, dimensions).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
        return given.find(SIDE)
                .map(side -> Window.torus(dimensions, side))
                .or(() -> given.find(SIZE).map(fromZero))
                .or(() -> given.find(WINDOW).map(ends -> box(ends, dimensions)));
    }

    private static <T> List<T> forEachAxis(Parameter<?> key, List<T> values, int dimensions) {
        if (values.size() != dimensions) {
            throw new Refusal(
                    key.name(),
                    "needs one entry for each of the space's " + Remarks.counted(dimensions, "dimension") + ", and has "
                            + values.size());
        }
        return values;
    }

    static Window outlined(Outline outline, Optional<Window> box, int dimensions) {
        if (dimensions != 2) {
            throw new Refusal(OUTLINE.name(), "an outline needs a space of 2 dimensions");
        }
        Window bounds = Window.around(outline.rings(), 2);
        Window frame = box.orElse(bounds);
        if (IntStream.range(0, 2)
                .anyMatch(axis -> bounds.lower(axis) < frame.lower(axis) || bounds.upper(axis) > frame.upper(axis))) {
            throw new Refusal(
                    OUTLINE.name(),
                    "it spans " + bounds + ", which isn't inside the box, " + frame + ". Leave the box out");
        }
        return frame.within(outline);
    }

    /** The box with the edges X0, X1, Y0, Y1, …, if they make one. */
    public static Optional<Window> box(List<Double> edges) {
        IntFunction<double[]> ends = end -> IntStream.range(0, edges.size() / 2)
                .mapToDouble(axis -> edges.get(2 * axis + end))
                .toArray();
        return Optional.of(Window.box(ends.apply(0), ends.apply(1)))
                .filter(box -> List.of(2, 4, 6).contains(edges.size()) && box.shortestSide() > 0);
    }

    /** The same under the key "window" of a manifest. */
    static Window box(List<Double> edges, int dimensions) {
        String wanted = "must be [X0, X1, Y0, Y1] with X0 < X1 and Y0 < Y1: two numbers for each of the space's ";
        return box(edges)
                .filter(box -> box.dimensions() == dimensions)
                .orElseThrow(() -> new Refusal("window", wanted + Remarks.counted(dimensions, "dimension")));
    }
}
