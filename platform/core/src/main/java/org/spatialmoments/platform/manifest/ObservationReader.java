package org.spatialmoments.platform.manifest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.tree.DottedPaths;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Scalars;

/** Reads what a manifest observes, and asks each estimator for its measurements. */
final class ObservationReader {
    private final Binder binder;
    private final Optional<Problem> problem;
    private final List<Measurement> measurements = new ArrayList<>();
    private final Map<String, Node> resolved = new LinkedHashMap<>();

    /** Without a problem, only the estimators' parameters are checked. */
    ObservationReader(Binder binder, Optional<Problem> problem) {
        this.binder = binder;
        this.problem = problem;
    }

    Bound<List<Measurement>> read(Node section) {
        if (!section.isNull() && !section.flow().equals("{}")) {
            binder.keys().labelled(section, "observe").forEach(this::estimator);
        }
        return new Bound<>(measurements, new Node.Mapping(resolved, section.place()));
    }

    private void estimator(String name, Node value) {
        String path = DottedPaths.join("observe", name);
        boolean bare = value.isNull() || value.text().equals(name);
        if (!bare && !(value instanceof Node.Mapping)) {
            binder.mistakes()
                    .add(
                            value.place(),
                            path,
                            "must be a mapping of the estimator's parameters, " + Scalars.found(value));
        }
        Node node = new Node.Mapping(value.entries(), value.place())
                .with(
                        DottedPaths.USE,
                        value.entries()
                                .getOrDefault(DottedPaths.USE, Node.of(name).at(value.place())));
        binder.provider(node, path, Kind.ESTIMATOR).ifPresent(provider -> ask(name, provider, node, path));
    }

    private void ask(String name, Provider provider, Node node, String path) {
        Optional<Bound<Arguments>> given = binder.arguments(provider, node, path);
        given.ifPresent(bound -> resolved.put(name, bound.resolved()));
        if (given.isPresent() && problem.isPresent()) {
            var estimator = (Estimator) provider.plugin();
            binder.ask(
                            node,
                            path,
                            provider.toString(),
                            () -> checked(estimator.observe(given.get().value(), problem.get()), problem.get()))
                    .ifPresent(measurements::addAll);
        }
    }

    private static List<Measurement> checked(List<Measurement> measurements, Problem problem) {
        for (Measurement each : measurements) {
            if (!(each.time() >= 0 && each.lag() >= 0 && each.time() + each.lag() <= problem.end() * (1 + 1e-12))) {
                throw new Refusal("time " + Numbers.brief(each.time() + each.lag()) + " lies outside the run");
            }
        }
        return List.copyOf(measurements);
    }
}
