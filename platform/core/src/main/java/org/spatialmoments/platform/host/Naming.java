package org.spatialmoments.platform.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Node;

/**
 * How a build names its units of work, beside the hashes of its plugins.
 *
 * @param fingerprint the platform's own share in every name
 * @param release the earlier release whose names these are, or nothing
 * @param laterKeys keys that it didn't know, whose defaults are therefore no part of a name
 * @param laterLists keys that held one value there, and now hold a list
 * @param retiredParts for each study's section, the kinds of plugin that it once had keys for, each with what stood there
 * @param hasStages whether studies were planned in stages, as they have been since 1.3
 * @param isStored whether another build has done the work. Nothing is then computed, so nothing is refused for fear of a wrong result
 */
public record Naming(
        String fingerprint,
        String release,
        List<String> laterKeys,
        List<String> laterLists,
        Node retiredParts,
        boolean hasStages,
        boolean isStored) {
    static Naming current() {
        return new Naming(Release.fingerprint(), "", List.of(), List.of(), Node.mapping(), true, false);
    }

    public static Naming ofStored(String build, Node retiredParts, boolean hasStages) {
        return new Naming(build, "", List.of(), List.of(), retiredParts, hasStages, true);
    }

    public boolean isCurrent() {
        return release.isEmpty();
    }

    /** Whether every estimator's parameter counted for a simulation, and the plugins' hashes came before all values. */
    public boolean isOfFirstRelease() {
        return release.equals("1.0.0");
    }

    /** Checked values, as they go into a name. */
    public String text(Node values) {
        return Json.compact(laterKeys.isEmpty() ? values : withoutLaterKeys(values));
    }

    /** A section as it was written, less its retired parts. The manifest itself is the section with no name. */
    public Node withoutRetiredParts(String section, Node written) {
        Node rest = written;
        for (String key : retiredParts.get(section).entries().keySet()) {
            rest = rest instanceof Node.Mapping mapping ? mapping.without(key) : rest;
        }
        return rest;
    }

    /** A study's checked section, with the retired parts that went into its name. */
    public Node withRetiredParts(String section, Node.Mapping checked) {
        var entries = new LinkedHashMap<>(checked.entries());
        entries.putAll(retiredParts.get(section).entries());
        return new Node.Mapping(entries, checked.place());
    }

    private Node withoutLaterKeys(Node node) {
        if (!(node instanceof Node.Mapping)) {
            return node.items().isEmpty()
                    ? node
                    : Node.list(node.items().stream().map(this::withoutLaterKeys));
        }
        Node.Mapping rest = Node.mapping();
        for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
            Node value = entry.getValue();
            value = laterLists.contains(entry.getKey()) && value.items().size() == 1
                    ? value.items().get(0)
                    : value;
            rest = laterKeys.contains(entry.getKey()) ? rest : rest.with(entry.getKey(), withoutLaterKeys(value));
        }
        return rest;
    }
}
