package org.spatialmoments.platform.manifest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Texts;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.platform.tree.DottedPaths;
import org.spatialmoments.platform.tree.Mistakes;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Scalars;

/** Reads the changes of a manifest. */
final class ChangeReader {
    private static final List<String> CHANGING = List.of("model", Fields.SECTION);

    private final Node manifest;
    private final Binder binder;
    private final Optional<Double> end;
    private final NavigableMap<Double, List<Node>> timed = new TreeMap<>();

    /** @param end that of the run, if it is in order */
    ChangeReader(Node manifest, Binder binder, Optional<Double> end) {
        this.manifest = manifest;
        this.binder = binder;
        this.end = end;
        Node changes = manifest.get("changes");
        if (!changes.isNull() && !(changes instanceof Node.Sequence)) {
            binder.mistakes()
                    .add(
                            changes,
                            "changes",
                            "must be a list of {at: TIME, set: {PATH: VALUE}}, " + Scalars.found(changes));
        }
        for (Node change : changes.items()) {
            time(change)
                    .ifPresent(at ->
                            timed.computeIfAbsent(at, key -> new ArrayList<>()).add(change.get("set")));
        }
    }

    /** The end of the phase that begins at some time. */
    double endOf(double from) {
        return Optional.ofNullable(timed.higherKey(from)).or(() -> end).orElse(from);
    }

    /**
     * The model from time 0 and from each change on. Mistakes in the changes are found even without a first model.
     *
     * @param models reads the model as it stands after a change
     */
    Bound<List<Problem.Phase>> phases(Optional<Dynamics> first, Function<Node, Optional<Bound<Dynamics>>> models) {
        Mistakes mistakes = binder.mistakes();
        var phases = new ArrayList<Problem.Phase>();
        first.ifPresent(dynamics -> phases.add(new Problem.Phase(0, dynamics)));
        var later = new ArrayList<Node>();
        Node tree = manifest;
        for (Map.Entry<Double, List<Node>> entry : timed.entrySet()) {
            for (Node set : entry.getValue()) {
                tree = DottedPaths.setAll(tree, set.entries(), mistakes);
            }
            Node fields = binder.useFields(tree, entry.getKey(), endOf(entry.getKey()))
                    .resolved();
            models.apply(tree.get("model")).ifPresent(bound -> {
                if (first.isPresent()
                        && !first.get().species().equals(bound.value().species())) {
                    mistakes.add(entry.getValue().get(0).place(), "changes", "the species can't change");
                } else if (first.isPresent()) {
                    phases.add(new Problem.Phase(entry.getKey(), bound.value()));
                }
                Node.Mapping set = Node.mapping().with("model", bound.resolved());
                later.add(Node.mapping()
                        .with("at", entry.getKey())
                        .with("set", fields.entries().isEmpty() ? set : set.with(Fields.SECTION, fields)));
            });
        }
        return new Bound<>(List.copyOf(phases), Node.list(later.stream()));
    }

    private Optional<Double> time(Node change) {
        Mistakes mistakes = binder.mistakes();
        int before = mistakes.count();
        binder.keys().unknown(change, "changes", "a change has no key ", List.of("at", "set"));
        Optional<Double> at = binder.bind(ValueType.Real.NOT_NEGATIVE, change.get("at"), "changes.at")
                .map(Bound::value);
        if (at.orElse(0.0) > end.orElse(Double.POSITIVE_INFINITY)) {
            mistakes.add(change.get("at"), "changes.at", "lies after the end, " + Numbers.brief(end.orElseThrow()));
        }
        if (change.get("set").entries().isEmpty()) {
            mistakes.add(change, "changes.set", "must give values to paths, such as {model.birth: 0.3}");
        }
        change.get("set").entries().forEach((path, value) -> {
            if (!CHANGING.contains(path.split("\\.", 2)[0])) {
                mistakes.add(
                        value,
                        "changes.set",
                        "only the model and the fields can change, so the path must begin with \"model.\" or \"fields.\", unlike "
                                + Texts.quoted(path));
            }
            if (path.equals("model") && !DottedPaths.expanded(value).entries().containsKey(DottedPaths.USE)) {
                mistakes.add(value, "changes.set", "write each path whole, such as model.birth");
            }
        });
        return mistakes.count() > before ? Optional.empty() : at;
    }
}
