package org.spatialmoments.platform.manifest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Fitter;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Spelling;
import org.spatialmoments.platform.tree.DottedPaths;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Scalars;

/**
 * Reads the numbers that a fit varies.
 *
 * @param resolved the scenario with its defaults filled in, which holds the first guesses
 */
record VaryReader(Node manifest, Node resolved, Binder binder) {
    static final Parameter<Double> FROM = Parameter.number("from", "the least value to try");
    static final Parameter<Double> TO = Parameter.number("to", "the greatest value to try");
    private static final int MOST = 20;

    List<Fitter.Unknown> read(Map<String, Arguments> bounds) {
        if (bounds.size() > MOST) {
            refuse("", bounds.size() + " values are over the limit of " + MOST);
            return List.of();
        }
        var unknowns = new ArrayList<Fitter.Unknown>();
        bounds.forEach((path, given) -> {
            OptionalDouble guess = numberAt(resolved, path);
            double from = given.get(FROM);
            double to = given.get(TO);
            if (!path.matches("(model|start|changes|methods)\\..*")) {
                refuse(
                        path,
                        "only numbers of the model, the start, a change or a method can be fitted. " + advice(path));
            } else if (guess.isEmpty()) {
                refuse(path, "the manifest has no number at this path. " + advice(path));
            } else if (!(from < to)) {
                refuse(
                        path,
                        "from must be less than to, but they are " + Numbers.brief(from) + " and " + Numbers.brief(to));
            } else if (manifest.get("sweep").entries().containsKey(path)) {
                refuse(path, "is swept too. Sweep it or fit it");
            } else {
                unknowns.add(new Fitter.Unknown(path, from, to, Math.max(from, Math.min(to, guess.getAsDouble()))));
            }
        });
        return unknowns;
    }

    /** Each bound must be allowed, alone or with the others at theirs, and so must a fraction between them. */
    void checkBounds(MethodTrials trials) {
        List<Fitter.Unknown> unknowns = trials.unknowns();
        for (double share : new double[] {0, 1, Math.E / 7}) {
            double[] all = unknowns.stream()
                    .mapToDouble(each -> each.from() * (1 - share) + each.to() * share)
                    .toArray();
            for (int i = 0; i < all.length && objection(trials, all).isPresent(); i++) {
                double[] one =
                        unknowns.stream().mapToDouble(Fitter.Unknown::guess).toArray();
                one[i] = all[i];
                String path = unknowns.get(i).path();
                String value = Numbers.brief(all[i]);
                objection(trials, one)
                        .ifPresent(why -> refuse(path, "its range holds " + value + ", which isn't allowed: " + why));
            }
        }
    }

    private static Optional<String> objection(MethodTrials trials, double[] values) {
        try {
            trials.computation(trials.label(), values, problem -> problem);
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(refusal.getMessage());
        }
    }

    private static OptionalDouble numberAt(Node tree, String path) {
        return numbers(tree, "").entrySet().stream()
                .filter(entry -> entry.getKey().equals(path))
                .mapToDouble(Map.Entry::getValue)
                .findFirst();
    }

    private String advice(String path) {
        return Spelling.advice(
                path,
                numbers(resolved, "").keySet().stream()
                        .filter(each -> each.matches("(model|start)\\..*")
                                || (path.startsWith("methods.") && each.startsWith("methods.")))
                        .limit(200)
                        .toList());
    }

    /** All numbers in a tree by their paths. One value may have been written for a list of one. */
    private static Map<String, Double> numbers(Node tree, String path) {
        var found = new LinkedHashMap<String, Double>();
        if (tree instanceof Node.Scalar) {
            Scalars.number(tree).ifPresent(number -> found.put(path, number.doubleValue()));
        }
        tree.entries().forEach((key, child) -> found.putAll(numbers(child, DottedPaths.join(path, key))));
        for (int i = 0; i < tree.items().size(); i++) {
            found.putAll(tree.items().size() == 1 ? numbers(tree.items().get(0), path) : Map.of());
            found.putAll(numbers(tree.items().get(i), path + "." + i));
        }
        return found;
    }

    void refuse(String path, String cause) {
        String key = DottedPaths.join("vary", path);
        binder.mistakes().add(DottedPaths.place(manifest.get("fit"), key), "fit." + key, cause);
    }
}
