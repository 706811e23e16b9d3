package org.spatialmoments.platform.manifest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Spelling;
import org.spatialmoments.api.Texts;
import org.spatialmoments.platform.host.Hashes;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.text.Failure;
import org.spatialmoments.platform.tree.DottedPaths;
import org.spatialmoments.platform.tree.Mistakes;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Place;
import org.spatialmoments.platform.tree.Yaml;

/** Reads the manifest in one scenario of its sweep. */
final class ScenarioReader {
    private final Node manifest;
    private final List<String> compared;
    private final Binder binder;
    private final ProblemReader problemReader;
    private final List<Method> methods = new ArrayList<>();
    private final List<Method> audits = new ArrayList<>();
    private final Map<String, Node> resolved = new LinkedHashMap<>();
    private final Map<String, Node> written = new LinkedHashMap<>();
    private final List<Provider> plugins = new ArrayList<>();

    ScenarioReader(Node manifest, List<String> compared, Binder binder) {
        this.manifest = manifest;
        this.compared = compared;
        this.binder = binder;
        this.problemReader = new ProblemReader(manifest, binder, compared);
    }

    Optional<Scenario> read(List<String> cells) {
        Mistakes mistakes = binder.mistakes();
        int before = mistakes.count();
        Set<String> meant =
                binder.keys().unknown(manifest, "", "a manifest has no key ", Sections.keys(binder.catalogue()));
        Sections.REQUIRED.stream()
                .filter(key -> !manifest.entries().containsKey(key)
                        && !meant.contains(key)
                        && (compared.isEmpty() || !key.equals("methods")))
                .forEach(key -> mistakes.add(manifest, "", "the manifest needs \"" + key + "\""));
        Optional<Problem> problem = problemReader.read();
        plugins.addAll(problemReader.plugins());
        Optional<Bound<Arguments>> units = binder.arguments(Sections.UNITS, manifest.get("units"), "units", "units");
        binder.setTimeUnit(manifest.get("units").text("time"));
        Map<String, Node> declared = declared();
        Node audit = manifest.get("audit");
        Set<String> audited = audit.isNull()
                ? Set.of()
                : binder.keys().labelled(audit, "audit").keySet();
        audited.stream()
                .filter(label -> !declared.containsKey(label))
                .forEach(label -> noSuchMethod("audit", label, declared.keySet()));
        declared.forEach((label, node) -> method(label, orLabel(node, label), problem, audited.contains(label), false));
        for (String closure : compared) {
            if (resolved.containsKey(closure)) {
                mistakes.add(new Place("compare", 0), "", Texts.quoted(closure) + " is there twice");
            }
            method(closure, Yaml.value(closure, "compare", mistakes), problem, true, true);
        }
        if (mistakes.count() > before || problem.isEmpty()) {
            return Optional.empty();
        }
        Node.Mapping whole = problemReader.resolved().with("methods", new Node.Mapping(resolved, Place.NOWHERE));
        if (!manifest.get("units").isNull()) {
            whole = whole.with("units", units.orElseThrow().resolved());
        }
        Optional<Node.Mapping> studied = study(problem.get(), whole);
        if (studied.isEmpty()) {
            return Optional.empty();
        }
        whole = studied.get();
        if (methods.stream().noneMatch(Method::isStochastic)) {
            methods.replaceAll(Method::crossChecked);
        }
        if (!audits.isEmpty()) {
            whole = whole.with(
                    "audit", Node.texts(audits.stream().map(Method::label).toList()));
        }
        return Optional.of(new Scenario(
                problem.get(), Stream.concat(methods.stream(), audits.stream()).toList(), whole, cells, plugins));
    }

    /** Lets any study replace the methods, and returns the scenario with its section filled in. */
    private Optional<Node.Mapping> study(Problem problem, Node.Mapping whole) {
        var studies = new TreeMap<String, Provider>();
        binder.catalogue()
                .studies()
                .forEach(study -> studies.put(study.listing().section(), study));
        studies.keySet().retainAll(manifest.entries().keySet());
        if (studies.isEmpty()) {
            return Optional.of(whole);
        }
        String section = studies.lastKey();
        if (studies.size() > 1) {
            binder.mistakes()
                    .add(
                            manifest.get(section),
                            section,
                            "a manifest can't have both " + studies.firstKey() + " and " + section
                                    + ". Give each a manifest of its own");
            return Optional.empty();
        }
        Binder own = binder.fresh();
        var reader = new StudyReader(
                studies.get(section),
                DottedPaths.expanded(manifest).with("methods", new Node.Mapping(written, Place.NOWHERE)),
                own);
        return reader.read(problem, whole, List.copyOf(methods)).map(replaced -> {
            Collections.copy(methods, replaced);
            plugins.addAll(own.used());
            return whole.with(section, reader.resolved());
        });
    }

    /** One method, for a problem that may be changed, with none of the others prepared. */
    Optional<Method> readOnly(String label, UnaryOperator<Problem> change) {
        binder.keys().unknown(manifest, "", "a manifest has no key ", Sections.keys(binder.catalogue()));
        Optional<Problem> problem = problemReader
                .read()
                .map(change)
                .map(changed ->
                        binder.naming().isStored() ? changed.startingFrom(new StoredStart(changed.start())) : changed);
        Map<String, Node> declared = declared();
        if (declared.containsKey(label)) {
            method(label, orLabel(declared.get(label), label), problem, false, false);
        } else {
            noSuchMethod("methods", label, declared.keySet());
        }
        return methods.stream().findFirst();
    }

    private Map<String, Node> declared() {
        return manifest.entries().containsKey("methods")
                ? binder.keys().labelled(manifest.get("methods"), "methods")
                : Map.of();
    }

    private void noSuchMethod(String section, String label, Set<String> labels) {
        String cause = "there is no method " + Texts.quoted(label) + ". " + Spelling.advice(label, labels);
        binder.mistakes().add(manifest.get(section), section, cause);
    }

    /** A label with nothing after it names its plugin. */
    private static Node orLabel(Node node, String label) {
        return node.isNull() ? Node.of(label).at(node.place()) : node;
    }

    private void method(String label, Node node, Optional<Problem> problem, boolean audit, boolean isCompared) {
        written.put(label, node);
        Binder own = binder.fresh();
        var reader = new MethodReader(own, node, isCompared ? label : DottedPaths.join("methods", label));
        Optional<Computation> computation;
        try {
            boolean inOrder = isCompared ? reader.read(Kind.CLOSURE) : reader.read(Kind.SOLVER, Kind.CLOSURE);
            problemReader.domain().ifPresent(reader::check);
            computation = inOrder ? problem.flatMap(reader::prepare) : Optional.empty();
        } catch (Failure failure) {
            // A plugin's fault ends its own method, and no other.
            Computation.Single failing = () -> {
                throw failure;
            };
            methods.add(new Method(label, failing, Hashes.of(label + failure.getMessage()), false));
            resolved.put(label, Node.of(node.flow()));
            plugins.addAll(own.used());
            return;
        }
        computation
                .filter(work -> compared.isEmpty() || isCompared || work instanceof Computation.Ensemble)
                .ifPresent(work -> {
                    Node.Mapping arguments = DottedPaths.expanded(reader.resolved());
                    Node keyed = work instanceof Computation.Ensemble
                            ? arguments.without(Computation.Ensemble.REPLICATES.name())
                            : arguments;
                    methods.add(new Method(
                            label, work, Hashes.of(problemReader.evidence(work, own.evidence(), keyed)), false));
                    resolved.put(label, arguments);
                    if (audit) {
                        reader.audit(label).ifPresent(audits::add);
                    }
                    plugins.addAll(own.used());
                });
    }
}
