package org.spatialmoments.platform.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Schema;
import org.spatialmoments.platform.host.PluginJar;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.host.Release;
import org.spatialmoments.platform.manifest.Method;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Node;

/** Gathers what goes into run.json. */
public final class RunRecord {
    private final Collection<Provider> plugins;
    private List<String> headlines = List.of();
    private Node.Mapping fields;
    private boolean isCrossChecked;
    private final Map<String, Node> methods = new LinkedHashMap<>();
    private final Warnings warnings = new Warnings();

    public RunRecord(String name, Collection<Provider> plugins) {
        this.plugins = plugins;
        Stream<Legend> legends = plugins.stream().flatMap(each -> each.plugin().legends().stream());
        fields = Node.mapping()
                .with("format", ResultsFolder.FORMAT)
                .with("version", Release.version())
                .with("name", name)
                .with("plugins", Node.list(plugins, RunRecord::plugin))
                .with("legends", Node.list(legends.map(RunRecord::legend)));
    }

    Collection<Provider> plugins() {
        return plugins;
    }

    private static Node legend(Legend legend) {
        Node.Mapping words = Node.mapping();
        for (String term : new TreeSet<>(legend.words().keySet())) {
            words = words.with(term, legend.words().get(term));
        }
        return Node.mapping()
                .with("of", legend.table())
                .with("caption", legend.caption())
                .with("words", words);
    }

    private static Node plugin(Provider provider) {
        PluginJar jar = provider.jar();
        return Node.mapping()
                .with("kind", provider.kind().toString())
                .with("name", provider.name())
                .with("version", provider.version().toString())
                .with("sha256", jar.sha256())
                .with("origin", jar.bundled() ? Results.BUNDLED : jar.path())
                .with("citation", String.valueOf(provider.plugin().citation()));
    }

    public void put(String key, Node value) {
        fields = fields.with(key, value);
    }

    void lead(List<String> sentences) {
        headlines = sentences;
    }

    public void warn(String warning) {
        warnings.add(warning, "");
    }

    void warn(String warning, String point) {
        warnings.add(warning, point);
    }

    /** Adds to a method's cost. Its note and seed are those of the first scenario. */
    void spend(Method method, Node arguments, String note, long events, double seconds) {
        isCrossChecked |= method.role() == Method.Role.CROSS_CHECK;
        Node known = methods.get(method.label());
        Node.Mapping entry = known instanceof Node.Mapping mapping
                ? mapping
                : Node.mapping()
                        .with("label", method.label())
                        .with("stochastic", Node.literal(Boolean.toString(method.isStochastic())))
                        .with("plugin", arguments.text("use").replaceFirst("@.*", ""))
                        .with("seed", arguments.get("seed"))
                        .with("note", note)
                        .with("events", 0)
                        .with("seconds", 0);
        Node allEvents = Node.literal(Long.toString(Long.parseLong(entry.text("events")) + events));
        double allSeconds = Double.parseDouble(entry.text("seconds")) + seconds;
        methods.put(method.label(), entry.with("events", allEvents).with("seconds", allSeconds));
    }

    void write(Path folder, List<Schema> tables) throws IOException {
        var own = new LinkedHashMap<>(methods);
        Node.Mapping checked =
                isCrossChecked ? fields.with(Results.CROSS_CHECK, own.remove(Results.CROSS_CHECK)) : fields;
        Node whole = checked.with("methods", Node.list(own.values().stream()))
                .with("headlines", Node.texts(headlines))
                .with(
                        "warnings",
                        Node.texts(Stream.concat(headlines.stream(), warnings.texts().stream())
                                .toList()))
                .with("tables", Node.list(tables.stream().map(RunRecord::table)));
        Files.writeString(folder.resolve(ResultsFolder.RUN), Json.indented(whole));
    }

    /** A table's name, its title, and the role of each column. */
    public static Node.Mapping table(Schema schema) {
        Node.Mapping columns = Node.mapping();
        for (Schema.Column column : schema.columns()) {
            columns = columns.with(column.name(), column.role().name().toLowerCase(Locale.ROOT));
        }
        return Node.mapping()
                .with("name", schema.name())
                .with("title", schema.title())
                .with("columns", columns);
    }
}
