package org.spatialmoments.platform.manifest;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.DataReader;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Plugin;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.api.Window;
import org.spatialmoments.platform.host.Catalogue;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.tree.DottedPaths;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Node;

/** Reads a data file's place in a manifest, which is its name or a mapping that also says how to read it, and hands it to a reader. */
public record FileBinder(Binder binder, Node node, String path) {
    private static final Parameter<String> FILE = Parameter.text("file", "its name, relative to the manifest");
    private static final Parameter<List<Double>> WINDOW = Parameter.list(
                    "window", "the box that was surveyed, as X0, X1, Y0, Y1", ValueType.Real.ANY)
            .optional();
    private static final Parameter<String> READER = Parameter.text(
                    "reader", "the plugin that reads it; else one that recognises it")
            .optional();

    private static final Map<ValueType<?>, Class<? extends Plugin>> FORMS = Map.of(
            new ValueType.PointFile(), DataReader.Points.class,
            new ValueType.SurveyFile(), DataReader.Points.class,
            new ValueType.CensusFile(), DataReader.Censuses.class,
            new ValueType.CurveFile(), DataReader.Curves.class,
            new ValueType.RasterFile(), DataReader.Rasters.class,
            new ValueType.OutlineFile(), DataReader.Outlines.class);

    /** The form of reader that a type of value takes, if it is a file. */
    public static Optional<Class<? extends Plugin>> form(ValueType<?> type) {
        return Optional.ofNullable(FORMS.get(type));
    }

    /** The keys of a file's mapping under a reader. */
    public static List<Parameter<?>> keys(Provider reader) {
        List<Parameter<?>> own =
                reader.plugin() instanceof DataReader.Points ? List.of(FILE, WINDOW, READER) : List.of(FILE, READER);
        return Stream.concat(own.stream(), reader.parameters().stream()).toList();
    }

    /** A path that is set within a bare name leaves that name under "use". */
    private Node.Mapping mapping() {
        Node.Mapping given = DottedPaths.expanded(node);
        return given.without(DottedPaths.USE)
                .with(FILE.name(), given.entries().getOrDefault(FILE.name(), given.get(DottedPaths.USE)));
    }

    /** Reads a file of a manifest, once however many scenarios name it. */
    Optional<Bound<?>> bind(ValueType<?> type, Function<String, DataFile> opener) {
        return binder.bind(
                        FILE.type(),
                        mapping().get(FILE.name()),
                        node instanceof Node.Mapping ? DottedPaths.join(path, FILE.name()) : path)
                .flatMap(name -> binder.answer(node, path, "the file", () -> opener.apply(name.value())))
                .flatMap(file -> prepare(form(type).orElseThrow(), file).flatMap(reading -> {
                    Node resolved = node instanceof Node.Mapping ? reading.given.resolved() : Node.of(file.name());
                    String key =
                            List.of(type, file.dimensions(), file.species(), file.timeUnit()) + Json.compact(resolved);
                    return binder.resources()
                            .file(key, () -> value(type, reading).map(value -> new Bound<>(value, resolved)));
                }));
    }

    /** Reads a file of points for a command. */
    public Optional<DataReader.Patterns> patterns(DataFile file) {
        return prepare(DataReader.Points.class, file)
                .flatMap(reading ->
                        read(reading, reader -> ((DataReader.Points) reader).read(reading.given.value(), file)));
    }

    private record Reading(Provider reader, Bound<Arguments> given, DataFile file) {}

    private Optional<Reading> prepare(Class<? extends Plugin> form, DataFile file) {
        return binder.ask(node, path, "a reader", () -> reader(form, file)).flatMap(reader -> {
            binder.note(reader);
            return binder.arguments(keys(reader), mapping(), path, "a file")
                    .map(given -> new Reading(reader, given, file));
        });
    }

    private Provider reader(Class<? extends Plugin> form, DataFile file) {
        Catalogue catalogue = binder.catalogue();
        Node named = node.get(READER.name());
        List<Provider> found = named.isNull()
                ? catalogue.newest(Kind.READER).stream()
                        .filter(each ->
                                form.isInstance(each.plugin()) && ((DataReader<?>) each.plugin()).recognises(file))
                        .toList()
                : List.of(catalogue.find(named.text(), Kind.READER));
        if (found.size() > 1) {
            throw new Refusal(file.name() + " is recognised by each of " + found + ". Choose with "
                    + (file.inManifest() ? "{file: ..., reader: ...}" : "--reader"));
        }
        if (!found.stream().map(Provider::plugin).allMatch(form::isInstance)) {
            throw new Refusal(
                    READER.name(),
                    named.text() + " reads no " + form.getSimpleName().toLowerCase(Locale.ROOT));
        }
        return found.isEmpty()
                ? catalogue.only(Kind.READER, each -> form.isInstance(each.plugin()), "reader")
                : found.get(0);
    }

    /** A large file takes long to read, which is no sign of a loop in a reader that is known to be sound. */
    private <T> Optional<T> read(Reading reading, Function<DataReader<?>, T> question) {
        Supplier<T> work = () -> question.apply((DataReader<?>) reading.reader.plugin());
        String who = reading.reader.toString();
        return reading.reader.jar().bundled()
                ? binder.answer(node, path, who, work)
                : binder.ask(node, path, who, work);
    }

    private Optional<?> value(ValueType<?> type, Reading reading) {
        return read(reading, reader -> {
            var found = reader.read(reading.given.value(), reading.file);
            binder.resources().keep(reading.file.name(), reading.file.remarks());
            return found instanceof DataReader.Patterns patterns ? pattern(type, patterns, reading) : found;
        });
    }

    private PointPattern pattern(ValueType<?> type, DataReader.Patterns found, Reading reading) {
        if (!found.by().isEmpty()) {
            throw new Refusal("by", "a manifest takes one pattern. Keep its rows with where");
        }
        int dimensions = reading.file.dimensions().orElseThrow();
        Optional<Window> window = reading.given.value().find(WINDOW).map(ends -> Surveyed.box(ends, dimensions));
        if (window.isEmpty() && type instanceof ValueType.PointFile) {
            return found.first();
        }
        var said = new Remarks();
        PointPattern pattern =
                new Surveyed(reading.file, window, said).patterns(found).get(List.<String>of());
        // A density that is fitted in a guessed window is wrong.
        binder.resources()
                .keep(
                        reading.file.name(),
                        window.isPresent() || found.hasWindow() ? said : new Remarks(List.of(), said.notes()));
        return pattern;
    }
}
