package org.spatialmoments.platform.manifest;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.platform.points.CensusLayout;
import org.spatialmoments.platform.sheets.Reading;
import org.spatialmoments.platform.sheets.Reading.Choice;
import org.spatialmoments.platform.tree.DottedPaths;
import org.spatialmoments.platform.tree.Mistakes;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Scalars;

/** Reads a data file's place in a manifest: its name, or a mapping that also says how to read it. */
record FileBinder(Mistakes mistakes, String timeUnit, List<String> species) {
    static final String FILE = "file";
    static final String WHERE = "where";
    static final String WINDOW = "window";
    static final String DENSITY = "density";
    static final String TIME = "time";
    static final String PER = "per";
    static final String ORIGIN = "origin";

    /** A file, and how to read it. */
    record Request(String name, Reading reading, List<Double> window, CensusLayout layout) {}

    /** The guesses that can be overruled for a kind of file. */
    static List<Choice> choices(ValueType<?> type) {
        if (type instanceof ValueType.CensusFile) {
            return List.of(Choice.SPECIES, Choice.SHEET, Choice.SEPARATOR);
        }
        return type instanceof ValueType.CurveFile ? List.of(Choice.SHEET, Choice.SEPARATOR) : List.of(Choice.values());
    }

    static boolean hasWindow(ValueType<?> type) {
        return type instanceof ValueType.SurveyFile || type instanceof ValueType.PointFile;
    }

    Optional<Bound<Request>> bind(ValueType<?> type, Node node, String path) {
        if (!(node instanceof Node.Mapping given)) {
            return text(node, path)
                    .map(name -> new Bound<>(
                            new Request(name, Reading.OF_MANIFEST, List.of(), layout(type, Node.mapping(), path)),
                            Node.of(name)));
        }
        // A path that is set within a bare name leaves that name under "use".
        Node.Mapping mapping = given.entries().containsKey(DottedPaths.USE)
                ? given.without(DottedPaths.USE)
                        .with(FILE, given.entries().getOrDefault(FILE, given.get(DottedPaths.USE)))
                : given;
        int before = mistakes.count();
        var keys = new ArrayList<>(List.of(FILE));
        choices(type).forEach(choice -> keys.add(choice.key()));
        if (!(type instanceof ValueType.CurveFile)) {
            keys.add(WHERE);
        }
        if (hasWindow(type)) {
            keys.add(WINDOW);
        }
        if (type instanceof ValueType.CensusFile) {
            keys.addAll(List.of(TIME, DENSITY, PER, ORIGIN));
        }
        new Keys(mistakes).unknown(mapping, path, "a file has no key ", keys);
        Optional<String> name = text(mapping.get(FILE), DottedPaths.join(path, FILE));
        Reading reading = Reading.OF_MANIFEST;
        for (Choice choice : choices(type)) {
            Node value = mapping.get(choice.key());
            if (mapping.entries().containsKey(choice.key())) {
                // A separator may be a blank.
                reading = reading.with(
                        choice,
                        value.text().isEmpty()
                                ? text(value, DottedPaths.join(path, choice.key()))
                                        .orElse("")
                                : value.text());
            }
        }
        reading = where(reading, mapping.get(WHERE), DottedPaths.join(path, WHERE));
        List<Double> window = window(mapping.get(WINDOW), DottedPaths.join(path, WINDOW));
        CensusLayout layout = layout(type, mapping, path);
        return mistakes.count() > before
                ? Optional.empty()
                : Optional.of(new Request(name.orElseThrow(), reading, window, layout))
                        .map(request -> new Bound<>(request, resolved(request)));
    }

    private CensusLayout layout(ValueType<?> type, Node.Mapping mapping, String path) {
        if (!(type instanceof ValueType.CensusFile)) {
            return CensusLayout.UNKNOWN;
        }
        Function<String, Optional<String>> given =
                key -> Optional.ofNullable(mapping.entries().get(key))
                        .flatMap(node -> text(node, DottedPaths.join(path, key)));
        List<String> density = mapping.entries().containsKey(DENSITY)
                ? items(mapping.get(DENSITY)).stream()
                        .flatMap(item -> text(item, DottedPaths.join(path, DENSITY)).stream())
                        .toList()
                : List.of();
        return new CensusLayout(given.apply(TIME), density, given.apply(PER), given.apply(ORIGIN), timeUnit, species);
    }

    private List<Double> window(Node node, String path) {
        List<Double> edges = node.items().stream()
                .map(item -> Scalars.number(item).map(BigDecimal::doubleValue).orElse(Double.NaN))
                .toList();
        if (!node.isNull()
                && (edges.isEmpty()
                        || edges.size() % 2 != 0
                        || !IntStream.range(0, edges.size() / 2)
                                .mapToDouble(axis -> edges.get(2 * axis + 1) - edges.get(2 * axis))
                                .allMatch(side -> side > 0 && Double.isFinite(side)))) {
            mistakes.add(
                    node.place(),
                    path,
                    "must be [X0, X1, Y0, Y1] with X0 < X1 and Y0 < Y1: two numbers for each dimension");
        }
        return edges;
    }

    private static Node resolved(Request request) {
        Reading reading = request.reading();
        Node.Mapping resolved = Node.mapping().with(FILE, request.name());
        if (!request.window().isEmpty()) {
            resolved = resolved.with(WINDOW, Node.list(request.window().stream().map(Node::of)));
        }
        for (Map.Entry<Choice, String> choice : new TreeMap<>(reading.choices()).entrySet()) {
            resolved = resolved.with(choice.getKey().key(), choice.getValue());
        }
        CensusLayout layout = request.layout();
        resolved = layout.time().isEmpty()
                ? resolved
                : resolved.with(TIME, layout.time().get());
        resolved = layout.density().isEmpty() ? resolved : resolved.with(DENSITY, Node.texts(layout.density()));
        resolved = layout.per().isEmpty()
                ? resolved
                : resolved.with(PER, layout.per().get());
        resolved = layout.origin().isEmpty()
                ? resolved
                : resolved.with(ORIGIN, layout.origin().get());
        Node.Mapping where = Node.mapping();
        for (Map.Entry<String, List<String>> kept : reading.where().entrySet()) {
            where = where.with(kept.getKey(), Node.texts(kept.getValue()));
        }
        return reading.where().isEmpty() ? resolved : resolved.with(WHERE, where);
    }

    /** Takes {COLUMN: VALUE}, with a list for several values; or COLUMN=VALUE as on the command line, or a list of those. */
    private Reading where(Reading reading, Node node, String path) {
        Reading more = reading;
        for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
            for (Node value : items(entry.getValue())) {
                if (value instanceof Node.Scalar) {
                    more = more.keeping(entry.getKey(), value.text());
                } else {
                    mistakes.add(
                            value.place(),
                            DottedPaths.join(path, entry.getKey()),
                            "must be a value, or a list of some, " + Scalars.found(value));
                }
            }
        }
        for (Node condition : node instanceof Node.Mapping || node.isNull() ? List.<Node>of() : items(node)) {
            Optional<Map.Entry<String, String>> parts = Reading.condition(condition.text());
            if (parts.isPresent()) {
                more = more.keeping(parts.get().getKey(), parts.get().getValue());
            } else {
                mistakes.add(
                        condition.place(),
                        path,
                        "must give values to columns, such as {status: alive}, " + Scalars.found(condition));
            }
        }
        return more;
    }

    private static List<Node> items(Node node) {
        return node.items().isEmpty() ? List.of(node) : node.items();
    }

    private Optional<String> text(Node node, String path) {
        return new ScalarBinder(mistakes).text(node, path).map(bound -> node.text());
    }
}
