package org.spatialmoments.platform.manifest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Model;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.text.Texts;
import org.spatialmoments.platform.tree.Mistakes;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Paths;
import org.spatialmoments.platform.tree.Scalars;

/** Reads what a manifest asks of every method: model, space, start, time, changes and observations. */
final class ProblemReader {
    private final Node manifest;
    private final Binder binder;
    private final Mistakes mistakes;
    private Node.Mapping resolved = Node.mapping();
    private Optional<Domain> domain = Optional.empty();

    ProblemReader(Node manifest, Binder binder) {
        this.manifest = manifest;
        this.binder = binder;
        this.mistakes = binder.mistakes();
    }

    /** The sections that were read, with defaults filled in. */
    Node.Mapping resolved() {
        return resolved;
    }

    /** The space, if that much was in order. */
    Optional<Domain> domain() {
        return domain;
    }

    /** Each section is checked as far as it can be, even if another has mistakes. */
    Optional<Problem> read() {
        domain = keep("space", binder.arguments(Sections.SPACE, manifest.get("space"), "space", "space"))
                .map(given ->
                        new Domain(given.get(Sections.DIMENSIONS).intValue(), Sections.optional(given, Sections.SIDE)));
        domain.ifPresent(space -> binder.setDimensions(space.dimensions()));
        Optional<Dynamics> dynamics = section("model").flatMap(node -> keep("model", model(node)));
        dynamics.ifPresent(model -> binder.setSpecies(model.species()));
        Optional<Start.State> start = section("start").flatMap(node -> start(node, dynamics));
        Optional<Arguments> time =
                section("time").flatMap(node -> keep("time", binder.arguments(Sections.TIME, node, "time", "time")));
        Optional<List<Double>> times =
                time.flatMap(given -> binder.ask(manifest.get("time"), "time", "time", () -> Sections.times(given)));
        times.ifPresent(list -> resolved =
                resolved.with("time", Paths.expanded(resolved.get("time")).with(Sections.EVERY.name(), list.get(1))));
        List<Problem.Phase> phases =
                phases(dynamics, time.map(given -> given.get(Sections.END)).orElse(Double.POSITIVE_INFINITY));
        Optional<Problem> problem = start.flatMap(state -> times.map(list -> new Problem(
                domain.orElseThrow(),
                phases,
                state,
                list,
                Sections.optional(time.orElseThrow(), Sections.EQUILIBRIUM),
                List.of())));
        List<Measurement> measurements = observe(problem);
        return problem.map(whole -> whole.observing(measurements));
    }

    private Optional<Node> section(String key) {
        return Optional.ofNullable(manifest.entries().get(key));
    }

    private <T> Optional<T> keep(String key, Optional<Bound<T>> bound) {
        bound.ifPresent(found -> resolved = resolved.with(key, found.resolved()));
        return bound.map(Bound::value);
    }

    private Optional<Bound<Dynamics>> model(Node node) {
        return binder.provider(node, "model", Kind.MODEL)
                .flatMap(provider -> binder.build(
                        provider,
                        node,
                        "model",
                        given -> Objects.requireNonNull(((Model) provider.plugin()).dynamics(given))));
    }

    /** Without "use", the start is the implicit one that knows most of the keys. */
    private Optional<Start.State> start(Node node, Optional<Dynamics> dynamics) {
        Comparator<Provider> fit = Comparator.comparingLong(provider -> 2
                        * provider.parameters().stream()
                                .filter(parameter -> node.entries().containsKey(parameter.name()))
                                .count()
                - (provider.parameters().stream().anyMatch(Parameter::required) ? 1 : 0));
        boolean named = node.entries().containsKey(Paths.USE) || (!(node instanceof Node.Mapping) && !node.isNull());
        Optional<Provider> implicit = named
                ? Optional.empty()
                : binder.ask(
                                node,
                                "start",
                                "the catalogue",
                                () -> binder.catalogue().implicit(Kind.START))
                        .flatMap(all -> all.stream().max(fit));
        return implicit.or(() -> binder.provider(node, "start", Kind.START))
                .flatMap(provider -> keep("start", binder.arguments(provider, node, "start"))
                        .filter(given -> dynamics.isPresent() && domain.isPresent())
                        .flatMap(given -> binder.ask(
                                node,
                                "start",
                                provider.toString(),
                                () -> ((Start) provider.plugin())
                                        .state(given, dynamics.orElseThrow().species(), domain.orElseThrow()))));
    }

    private List<Problem.Phase> phases(Optional<Dynamics> first, double end) {
        Node changes = manifest.get("changes");
        if (!changes.isNull() && !(changes instanceof Node.Sequence)) {
            mistakes.add(
                    changes.place(),
                    "changes",
                    "must be a list of {at: TIME, set: {PATH: VALUE}}, " + Scalars.found(changes));
        }
        var timed = new TreeMap<Double, List<Node>>();
        for (Node change : changes.items()) {
            time(change, end)
                    .ifPresent(at ->
                            timed.computeIfAbsent(at, key -> new ArrayList<>()).add(change.get("set")));
        }
        var phases = new ArrayList<Problem.Phase>();
        first.ifPresent(dynamics -> phases.add(new Problem.Phase(0, dynamics)));
        var later = new ArrayList<Node>();
        Node tree = manifest;
        for (Map.Entry<Double, List<Node>> entry : timed.entrySet()) {
            for (Node set : entry.getValue()) {
                for (Map.Entry<String, Node> value : set.entries().entrySet()) {
                    tree = Paths.set(tree, value.getKey(), value.getValue(), mistakes);
                }
            }
            model(tree.get("model")).ifPresent(bound -> {
                if (first.isPresent()
                        && !first.get().species().equals(bound.value().species())) {
                    mistakes.add(entry.getValue().get(0).place(), "changes", "the species can't change");
                } else if (first.isPresent()) {
                    phases.add(new Problem.Phase(entry.getKey(), bound.value()));
                }
                later.add(Node.mapping()
                        .with("at", entry.getKey())
                        .with("set", Node.mapping().with("model", bound.resolved())));
            });
        }
        if (!later.isEmpty()) {
            resolved = resolved.with("changes", Node.list(later.stream()));
        }
        return List.copyOf(phases);
    }

    private Optional<Double> time(Node change, double end) {
        int before = mistakes.count();
        binder.keys().unknown(change, "changes", "a change has no key ", List.of("at", "set"));
        Optional<Double> at = binder.bind(ValueType.Real.NOT_NEGATIVE, change.get("at"), "changes.at")
                .map(Bound::value);
        if (at.orElse(0.0) > end) {
            mistakes.add(change.get("at").place(), "changes.at", "lies after the end, " + Numbers.brief(end));
        }
        if (change.get("set").entries().isEmpty()) {
            mistakes.add(change.place(), "changes.set", "must give values to paths, such as {model.birth: 0.3}");
        }
        change.get("set").entries().forEach((path, value) -> {
            if (!path.equals("model") && !path.startsWith("model.")) {
                mistakes.add(
                        value.place(),
                        "changes.set",
                        "only the model can change, so the path must begin with \"model.\", unlike "
                                + Texts.quoted(path));
            }
            if (path.equals("model") && !Paths.expanded(value).entries().containsKey(Paths.USE)) {
                mistakes.add(value.place(), "changes.set", "write each path whole, such as model.birth");
            }
        });
        return mistakes.count() > before ? Optional.empty() : at;
    }

    private List<Measurement> observe(Optional<Problem> problem) {
        var measurements = new ArrayList<Measurement>();
        Node section = manifest.get("observe");
        if (section.isNull() || section.flow().equals("{}")) {
            return measurements;
        }
        var all = new LinkedHashMap<String, Node>();
        binder.keys().labelled(section, "observe").forEach((name, value) -> {
            String path = Paths.join("observe", name);
            boolean bare = value.isNull() || value.text().equals(name);
            if (!bare && !(value instanceof Node.Mapping)) {
                mistakes.add(
                        value.place(),
                        path,
                        "must be a mapping of the estimator's parameters, " + Scalars.found(value));
            }
            Node node = new Node.Mapping(value.entries(), value.place())
                    .with(
                            Paths.USE,
                            value.entries()
                                    .getOrDefault(Paths.USE, Node.of(name).at(value.place())));
            binder.provider(node, path, Kind.ESTIMATOR)
                    .ifPresent(provider -> binder.arguments(provider, node, path)
                            .ifPresent(bound -> {
                                all.put(name, bound.resolved());
                                problem.flatMap(whole -> binder.ask(
                                                node,
                                                path,
                                                provider.toString(),
                                                () -> checked(
                                                        ((Estimator) provider.plugin()).observe(bound.value(), whole),
                                                        whole)))
                                        .ifPresent(measurements::addAll);
                            }));
        });
        resolved = resolved.with("observe", new Node.Mapping(all, section.place()));
        return measurements;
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
