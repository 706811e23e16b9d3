package org.spatialmoments.platform.manifest;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Criterion;
import org.spatialmoments.api.Fitter;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Search;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.platform.host.Hashes;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.tree.DottedPaths;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Node;

/** Reads a scenario's fit, and puts a fit in the place of each method that solves equations. */
final class FitReader {
    static final Parameter<Map<String, Arguments>> VARY = Parameter.of(
            "vary",
            "the paths of the numbers to find, each with its bounds",
            new ValueType.Named<>(new ValueType.Group(List.of(VaryReader.FROM, VaryReader.TO))));

    private static final String CRITERION = "criterion";
    private static final String SEARCH = "search";

    private final Node manifest;
    private final Node section;
    private final Binder binder;
    private final VaryReader vary;
    private final List<Method> methods;
    private final Set<Method> matched = new LinkedHashSet<>();
    private Node resolved = Node.mapping();

    /** The manifest must list all the methods, and the resolved one hold the first guesses. */
    FitReader(Node manifest, Node resolvedManifest, List<Method> methods, Binder binder) {
        this.manifest = manifest;
        this.methods = methods;
        this.binder = binder;
        section = manifest.get("fit");
        vary = new VaryReader(manifest, resolvedManifest, binder);
    }

    Node resolved() {
        return resolved;
    }

    Optional<List<Method>> read(Problem problem) {
        int before = binder.mistakes().count();
        Optional<Provider> criterion = criterion();
        Optional<Provider> fitter = implicit(Kind.FITTER);
        Optional<Bound<Search>> search = search();
        if (criterion.isEmpty() || fitter.isEmpty() || search.isEmpty()) {
            return Optional.empty();
        }
        binder.note(criterion.get());
        binder.note(fitter.get());
        List<Parameter<?>> keys = Stream.of(
                        List.<Parameter<?>>of(VARY),
                        criterion.get().parameters(),
                        fitter.get().parameters())
                .flatMap(List::stream)
                .toList();
        Optional<Bound<Arguments>> bound = binder.arguments(
                keys, DottedPaths.expanded(section).without(CRITERION).without(SEARCH), "fit", "fit");
        if (bound.isEmpty()) {
            return Optional.empty();
        }
        Arguments given = bound.get().value();
        resolved = DottedPaths.expanded(bound.get().resolved())
                .with(CRITERION, criterion.get().id())
                .with(SEARCH, search.get().resolved());
        List<Fitter.Unknown> unknowns = vary.read(given.get(VARY));
        Optional<Criterion.Target> target = binder.ask(
                section,
                "fit",
                criterion.get().toString(),
                () -> ((Criterion) criterion.get().plugin()).target(given, problem, this::match));
        List<MethodTrials> trials = target.isPresent() ? trials(unknowns) : List.of();
        if (binder.mistakes().count() > before) {
            return Optional.empty();
        }
        var fits = new LinkedHashMap<MethodTrials, Fitter.Fit>();
        for (MethodTrials each : trials) {
            binder.ask(
                            section,
                            "fit",
                            fitter.get().toString(),
                            () -> ((Fitter) fitter.get().plugin())
                                    .prepare(
                                            given,
                                            each,
                                            target.orElseThrow(),
                                            search.get().value()))
                    .ifPresent(fit -> fits.put(each, fit));
        }
        return binder.mistakes().count() > before ? Optional.empty() : Optional.of(replaced(fits));
    }

    private Optional<Provider> implicit(Kind kind) {
        return binder.ask(
                section, "fit", "the catalogue", () -> binder.catalogue().only(kind, any -> true, kind.toString()));
    }

    private Optional<Bound<Search>> search() {
        Node node = section.get(SEARCH);
        return (node.isNull() ? implicit(Kind.SEARCH) : binder.provider(node, "fit.search", Kind.SEARCH))
                .flatMap(provider -> binder.build(provider, node, "fit.search", ((Search) provider.plugin())::with));
    }

    /** The one that is named, or else the implicit one whose data are given. */
    private Optional<Provider> criterion() {
        if (section.entries().containsKey(CRITERION)) {
            return binder.provider(section.get(CRITERION), "fit.criterion", Kind.CRITERION);
        }
        var byKey = new TreeMap<String, Provider>();
        for (Provider provider : binder.catalogue().implicit(Kind.CRITERION)) {
            provider.parameters().stream().filter(Parameter::required).forEach(key -> byKey.put(key.name(), provider));
        }
        List<String> present =
                byKey.keySet().stream().filter(section.entries()::containsKey).toList();
        if (present.size() != 1) {
            binder.mistakes()
                    .add(
                            section.place(),
                            "fit",
                            "needs exactly one of the keys " + String.join(", ", byKey.keySet())
                                    + " for what to fit to, and has "
                                    + (section.entries().isEmpty()
                                            ? "none"
                                            : String.join(
                                                    ", ", section.entries().keySet())));
            return Optional.empty();
        }
        return Optional.of(byKey.get(present.get(0)));
    }

    private Optional<Computation> match(String label) {
        Optional<Method> found =
                methods.stream().filter(method -> method.label().equals(label)).findFirst();
        found.ifPresent(matched::add);
        return found.map(Method::computation);
    }

    /** A method varies the model's unknowns, and its own. */
    private List<MethodTrials> trials(List<Fitter.Unknown> unknowns) {
        List<MethodTrials> trials = methods.stream()
                .filter(method -> !method.isStochastic() && !matched.contains(method))
                .map(method -> new MethodTrials(
                        manifest,
                        method.label(),
                        unknowns.stream()
                                .filter(each -> !each.isOfMethod()
                                        || DottedPaths.isInside(each.path(), "methods." + method.label()))
                                .toList(),
                        binder))
                .filter(each -> !each.unknowns().isEmpty())
                .toList();
        unknowns.stream()
                .filter(unknown ->
                        trials.stream().noneMatch(each -> each.unknowns().contains(unknown)))
                .forEach(unknown -> vary.refuse(
                        unknown.path(),
                        "no method can fit it: that takes one that solves equations, and isn't itself being matched"));
        trials.forEach(vary::checkBounds);
        return trials;
    }

    private List<Method> replaced(Map<MethodTrials, Fitter.Fit> fits) {
        binder.note(MethodTrials.simulator(binder.catalogue()));
        String evidence = binder.evidence()
                + binder.naming().text(withoutCounts(resolved))
                + matched.stream()
                        .map(method -> method.key() + method.replicates())
                        .collect(Collectors.joining());
        var fitted = new LinkedHashMap<String, Method>();
        fits.forEach((trials, fit) -> {
            String key = Hashes.of(labelled(trials.label()).key() + trials.unknowns() + evidence);
            fitted.put(
                    trials.label(),
                    new Method(trials.label(), binder.resources().fit(key + Json.compact(resolved), fit), key, false));
        });
        MethodTrials first = fits.keySet().iterator().next();
        return methods.stream()
                .map(method -> method.isStochastic()
                                && !matched.contains(method)
                                && !first.unknowns().stream().allMatch(Fitter.Unknown::isOfMethod)
                        ? following(method, first, fitted.get(first.label()))
                        : fitted.getOrDefault(method.label(), method))
                .toList();
    }

    private Method labelled(String label) {
        return methods.stream()
                .filter(method -> method.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private Method following(Method simulation, MethodTrials trials, Method fit) {
        binder.resources()
                .note(simulation.label() + " can't be fitted, and runs with the values that " + fit.label() + " finds");
        var refitted = new Refitted(
                (Computation.Ensemble) simulation.computation(), () -> (Computation.Ensemble) trials.computation(
                        simulation.label(), ((Fitter.Fit) fit.computation()).estimates(), problem -> problem));
        return new Method(simulation.label(), refitted, Hashes.of(simulation.key() + fit.key()), false);
    }

    /** More replicates, or another level, keep the units that are stored. */
    private static Node withoutCounts(Node node) {
        Node.Mapping rest = Node.mapping();
        for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
            rest = entry.getKey().matches("replicates|level")
                    ? rest
                    : rest.with(entry.getKey(), withoutCounts(entry.getValue()));
        }
        return node instanceof Node.Mapping ? rest : node;
    }
}
