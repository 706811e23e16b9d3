package org.spatialmoments.platform.manifest;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.spatialmoments.api.Study;
import org.spatialmoments.platform.host.Catalogue;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.tree.DottedPaths;
import org.spatialmoments.platform.tree.Mistakes;
import org.spatialmoments.platform.tree.Node;

/** Fills in the sections that a manifest may leave to the plugins. */
record Omissions(Catalogue catalogue, Resources resources) {
    static final String METHODS = "methods";
    static final String TIME = "time";

    /** It comes before any values are set, so that those may change the recommended methods. */
    Node withMethods(Node.Mapping manifest, List<String> overrides) {
        if (manifest.entries().containsKey(METHODS)
                || overrides.stream().anyMatch(each -> each.matches("(?s)\\s*methods\\s*=.*"))) {
            return manifest;
        }
        resources.leaveOut(METHODS);
        Node.Mapping methods = Node.mapping();
        for (Provider each : catalogue.recommended()) {
            methods = methods.with(each.name(), Node.of(each.name()).at(manifest.place()));
        }
        return manifest.with(METHODS, methods.at(manifest.place()));
    }

    /** A study may choose the end, unless there are changes or observations, whose times would mean nothing without one. */
    Node withTime(Node manifest) {
        Set<String> keys = manifest.entries().keySet();
        if (Stream.of(TIME, "changes", "observe").anyMatch(keys::contains)) {
            return manifest;
        }
        DoubleFunction<Node> until = end -> DottedPaths.expanded(manifest)
                .with(TIME, Node.mapping().with(Sections.END.name(), end).at(manifest.place()));
        for (Provider study : catalogue.studies()) {
            if (keys.contains(study.listing().section())) {
                // Any mistakes are reported when it is read in earnest.
                var binder = new Binder(catalogue, resources, new Mistakes());
                Optional<OptionalDouble> end = new ProblemReader(until.apply(1), binder, List.of())
                        .read()
                        .flatMap(problem -> binder.ask(
                                manifest, TIME, study.toString(), () -> ((Study) study.plugin()).usualEnd(problem)));
                if (end.isEmpty() || end.get().isPresent()) {
                    resources.leaveOut(TIME);
                    return until.apply(end.map(OptionalDouble::getAsDouble).orElse(1.0));
                }
            }
        }
        return manifest;
    }
}
