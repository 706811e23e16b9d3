package org.spatialmoments.platform.manifest;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Texts;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.platform.tree.DottedPaths;
import org.spatialmoments.platform.tree.Mistakes;
import org.spatialmoments.platform.tree.Node;

/** Checks lists and mappings, and hands each of their items back to the binder. */
record CollectionBinder(Binder binder, Mistakes mistakes) {
    <E> Optional<Bound<List<E>>> list(ValueType<E> element, Node node, String path) {
        Optional<List<Node>> items = element instanceof ValueType.Real
                ? Range.items(node, path, binder)
                : Optional.of(node instanceof Node.Sequence ? node.items() : List.of(node));
        if (items.isPresent() && items.get().isEmpty()) {
            mistakes.add(node, path, "the list is empty");
        }
        return items.filter(nodes -> !nodes.isEmpty()).flatMap(nodes -> {
            List<Bound<E>> bound = nodes.stream()
                    .flatMap(item -> binder.bind(element, item, path).stream())
                    .toList();
            return bound.size() < nodes.size()
                    ? Optional.empty()
                    : Optional.of(new Bound<>(
                            bound.stream().map(Bound::value).toList(),
                            Node.list(bound.stream().map(Bound::resolved))));
        });
    }

    <E> Optional<Bound<Map<String, E>>> named(ValueType<E> element, Node node, String path) {
        int before = mistakes.count();
        var values = new LinkedHashMap<String, E>();
        var resolved = new LinkedHashMap<String, Node>();
        binder.keys()
                .labelled(node, path)
                .forEach((name, item) -> binder.bind(element, item, DottedPaths.join(path, name))
                        .ifPresent(bound -> {
                            values.put(name, bound.value());
                            resolved.put(name, bound.resolved());
                        }));
        return mistakes.count() > before
                ? Optional.empty()
                : Optional.of(
                        new Bound<>(Collections.unmodifiableMap(values), new Node.Mapping(resolved, node.place())));
    }

    Optional<Bound<List<Species>>> species(int most, Node node, String path) {
        if (node instanceof Node.Scalar && node.text().matches("[-+]?[\\d.]+")) {
            return binder.bind(new ValueType.Whole(1, most), node, path)
                    .map(count -> count.map(CollectionBinder::numbered));
        }
        if (node.items().size() > most) {
            mistakes.add(node, path, node.items().size() + " species are over the limit of " + most);
            return Optional.empty();
        }
        Function<List<String>, List<Species>> checked =
                names -> new Dynamics(names.stream().map(Species::new).toList(), List.of()).species();
        return list(new ValueType.Text(), node, path)
                .flatMap(names -> binder.ask(node, path, "the list of species", () -> names.map(checked)));
    }

    /** With no species known, because of an earlier mistake, only the values are checked. */
    <E> Optional<Bound<List<E>>> perSpecies(ValueType<E> element, List<Species> species, Node node, String path) {
        if (node instanceof Node.Sequence && !(element instanceof ValueType.ListOf)) {
            if (node.items().size() != species.size() && !species.isEmpty()) {
                mistakes.add(
                        node,
                        path,
                        "the list needs one entry for each of the " + species.size() + " species, and has "
                                + node.items().size() + ". One value without brackets stands for all");
                return Optional.empty();
            }
            return list(element, node, path);
        }
        boolean isOnePlugin = (element instanceof ValueType.KernelPlugin
                        || element instanceof ValueType.ResponsePlugin
                        || element instanceof ValueType.Habitat)
                && node.entries().containsKey(DottedPaths.USE);
        if (!(node instanceof Node.Mapping) || isOnePlugin) {
            return binder.bind(element, node, path)
                    .map(bound -> new Bound<>(Collections.nCopies(species.size(), bound.value()), bound.resolved()));
        }
        int before = mistakes.count();
        List<String> names = species.stream().map(Species::name).toList();
        Set<String> meant =
                names.isEmpty() ? Set.of() : binder.keys().unknown(node, path, "the model has no species ", names);
        // A species that is left out of some habitats has none.
        @SuppressWarnings("unchecked") // A habitat's value is a surface.
        E absent = element instanceof ValueType.Habitat ? (E) Surface.ONE : null;
        names.stream()
                .filter(name -> absent == null && !node.entries().containsKey(name) && !meant.contains(name))
                .forEach(name ->
                        mistakes.add(node, path, "needs a value for " + Texts.quoted(name) + " too; it may be 0"));
        return named(element, node, path)
                .filter(bound -> mistakes.count() == before)
                .map(bound -> new Bound<>(
                        names.stream()
                                .map(name -> bound.value().getOrDefault(name, absent))
                                .toList(),
                        bound.resolved()));
    }

    private static List<Species> numbered(long count) {
        return LongStream.rangeClosed(1, count)
                .mapToObj(number -> new Species("species-" + number))
                .toList();
    }
}
