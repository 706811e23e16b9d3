package org.spatialmoments.platform.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.findings.Finding;
import org.spatialmoments.api.findings.Reporting;
import org.spatialmoments.api.findings.ResultTables;
import org.spatialmoments.api.findings.Scenarios;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.text.Failure;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Scalars;

/** A results folder as plugins see it. */
public final class WrittenTables implements ResultTables {
    private final Results results;
    private final List<Schema> tables;
    private final Scenarios scenarios;

    public WrittenTables(Results results) {
        this.results = results;
        tables = results.tables();
        scenarios = new Scenarios(results.record().get("sweep").items().stream()
                .map(WrittenTables::axis)
                .toList());
    }

    private static Scenarios.Axis axis(Node axis) {
        List<List<String>> steps =
                axis.get("steps").items().stream().map(WrittenTables::texts).toList();
        List<Double> values = steps.stream()
                .flatMap(step -> Scalars.number(Node.of(step.get(0))).stream())
                .map(Number::doubleValue)
                .toList();
        return new Scenarios.Axis(
                axis.text("name"), axis.texts("columns"), steps, values.size() == steps.size() ? values : List.of());
    }

    private static List<String> texts(Node list) {
        return list.items().stream().map(Node::text).toList();
    }

    /** What some plugins make of it. One that fails costs only its own finding. */
    List<Finding> findings(Collection<Provider> plugins) {
        var findings = new ArrayList<Finding>();
        for (Provider provider : plugins) {
            try {
                if (provider.plugin() instanceof Reporting reporting) {
                    reporting.finding(this).ifPresent(findings::add);
                }
            } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
                List<String> why =
                        List.of("The " + provider + " failed to describe its results: " + Failure.explain(e));
                findings.add(new Finding(why, List.of(), why, Set.of(), true));
            }
        }
        return findings;
    }

    @Override
    public List<Schema> tables() {
        return tables;
    }

    @Override
    public List<String> methods() {
        return results.methods();
    }

    @Override
    public Scenarios scenarios() {
        return scenarios;
    }

    @Override
    public List<String> setting(String path) {
        Node node = results.record().get("manifest");
        for (String key : path.split("\\.", 0)) {
            node = node.get(key);
        }
        return node instanceof Node.Scalar && !node.isNull() ? List.of(node.text()) : texts(node);
    }

    @Override
    public void forEach(String table, Consumer<ResultTables.Row> reader) {
        results.forEach(table, reader::accept);
    }

    @Override
    public Legend legend(String table) {
        Node stored = results.record().get("legends").items().stream()
                .filter(legend -> legend.text("of").equals(table))
                .findFirst()
                .orElse(Node.mapping());
        var words = new HashMap<String, String>();
        stored.get("words").entries().forEach((term, meaning) -> words.put(term, meaning.text()));
        return new Legend(table, stored.text("caption"), words);
    }
}
