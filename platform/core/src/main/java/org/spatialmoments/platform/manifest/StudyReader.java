package org.spatialmoments.platform.manifest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Study;
import org.spatialmoments.platform.host.Hashes;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.tree.DottedPaths;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Node;

/** Reads the section of a {@link Study}, and puts the study's tasks in the place of their methods. */
final class StudyReader {
    private final Provider provider;
    private final Study study;
    private final String path;
    private final Node manifest;
    private final Binder binder;
    private final Map<Provider, Arguments> parts = new LinkedHashMap<>();
    private final List<Parameter<?>> keys = new ArrayList<>();
    private final Map<String, Node> named = new LinkedHashMap<>();
    private Node.Mapping resolved = Node.mapping();

    /** The manifest must list all the methods. */
    StudyReader(Provider provider, Node manifest, Binder binder) {
        this.provider = provider;
        this.manifest = manifest;
        this.binder = binder;
        study = (Study) provider.plugin();
        path = study.section();
    }

    Node resolved() {
        return resolved;
    }

    /** @param whole the scenario so far, with its defaults filled in */
    Optional<List<Method>> read(Problem problem, Node whole, List<Method> methods) {
        int before = binder.mistakes().count();
        Node.Mapping own = DottedPaths.expanded(binder.naming().withoutRetiredParts(path, manifest.get(path)));
        // The order of the keys is part of a unit's name.
        provider.parameters().stream().filter(Parameter::required).forEach(keys::add);
        for (Study.Part part : study.parts()) {
            Kind kind = Kind.of(part.service().getName()).orElseThrow();
            readPart(kind, part.sharesKeys());
            own = own.without(kind.toString());
        }
        provider.parameters().stream().filter(key -> !key.required()).forEach(keys::add);
        if (binder.mistakes().count() > before) {
            return Optional.empty();
        }
        binder.note(provider);
        return binder.arguments(keys, own, path, path).flatMap(given -> {
            resolved = DottedPaths.expanded(given.resolved());
            named.forEach((key, node) -> resolved = resolved.with(key, node));
            binder.note(Rereading.simulator(binder.catalogue()));
            String key = binder.evidence()
                    + Json.compact(resolved)
                    + methods.stream()
                            .map(each -> each.label() + identity(each))
                            .toList();
            var scenario = new Rereading(manifest, whole, methods, parts, binder);
            Supplier<List<Study.Task>> planner = () -> {
                var offers = new Offers(
                        binder.catalogue(), problem.observing(List.of()).needs());
                offers.require(provider, given.value());
                parts.keySet().forEach(part -> offers.require(part, given.value()));
                return study.plan(given.value(), scenario);
            };
            return binder.resources()
                    .plan(key, () -> binder.ask(manifest.get(path), path, provider.toString(), planner))
                    .map(tasks -> replaced(methods, tasks));
        });
    }

    private void readPart(Kind kind, boolean sharesKeys) {
        Node node = manifest.get(path).get(kind.toString());
        String inner = DottedPaths.join(path, kind.toString());
        Optional<Provider> chosen = node.isNull()
                ? binder.ask(node, path, "the catalogue", () -> implicit(kind))
                : binder.provider(node, inner, kind);
        chosen.ifPresent(part -> {
            binder.note(part);
            if (!sharesKeys) {
                binder.arguments(part, node, inner).ifPresent(given -> {
                    parts.put(part, given.value());
                    named.put(kind.toString(), given.resolved());
                });
                return;
            }
            parts.put(part, Arguments.none());
            keys.addAll(part.parameters());
            if (!node.isNull() || binder.catalogue().implicit(kind).size() > 1) {
                named.put(kind.toString(), Node.of(part.id()));
            }
        });
    }

    private Provider implicit(Kind kind) {
        var byKey = new TreeMap<String, Provider>();
        for (Provider each : binder.catalogue().implicit(kind)) {
            each.parameters().stream().filter(Parameter::required).forEach(key -> byKey.put(key.name(), each));
        }
        Set<String> given = manifest.get(path).entries().keySet();
        List<String> present = byKey.keySet().stream().filter(given::contains).toList();
        if (byKey.size() > 1 && present.size() != 1) {
            throw new Refusal("needs exactly one of the keys " + String.join(", ", byKey.keySet()) + " for what to "
                    + path + " to, and has " + (given.isEmpty() ? "none" : String.join(", ", given)));
        }
        return byKey.size() > 1
                ? byKey.get(present.get(0))
                : binder.catalogue().only(kind, any -> true, kind.toString());
    }

    private static String identity(Method method) {
        return method.key() + method.replicates();
    }

    private List<Method> replaced(List<Method> methods, List<Study.Task> tasks) {
        var byLabel = new LinkedHashMap<String, Method>();
        methods.forEach(method -> byLabel.put(method.label(), method));
        Node section = binder.naming().withRetiredParts(path, resolved);
        String evidence = binder.evidence() + binder.naming().text(withoutCounts(section));
        for (Study.Task planned : tasks) {
            Study.Task task = binder.naming().hasStages() ? planned : study.unstaged(planned);
            String uses = task.uses().stream()
                    .map(label -> identity(byLabel.get(label)))
                    .collect(Collectors.joining());
            String more =
                    task.follows().map(leader -> byLabel.get(leader).key()).orElse(task.detail() + evidence + uses);
            String key = Hashes.of(byLabel.get(task.label()).key() + more);
            byLabel.put(
                    task.label(),
                    new Method(
                            task.label(),
                            task.work(),
                            key,
                            byLabel.get(task.label()).role()));
        }
        return List.copyOf(byLabel.values());
    }

    /** More replicates, or another level, keep the units that are stored. */
    private static Node withoutCounts(Node node) {
        var entries = new LinkedHashMap<>(node.entries());
        entries.keySet().removeIf(Computation.AMOUNTS::contains);
        entries.replaceAll((key, value) -> withoutCounts(value));
        return node instanceof Node.Mapping ? new Node.Mapping(entries, node.place()) : node;
    }
}
