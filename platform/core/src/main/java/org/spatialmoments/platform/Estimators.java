package org.spatialmoments.platform;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Estimates;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Spelling;
import org.spatialmoments.platform.host.Catalogue;
import org.spatialmoments.platform.host.ContextLoader;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.manifest.Binder;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.Failure;
import org.spatialmoments.platform.tree.DottedPaths;
import org.spatialmoments.platform.tree.Mistakes;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Place;
import org.spatialmoments.platform.tree.Yaml;

/** Chooses the estimators for a mapped pattern. */
record Estimators(Catalogue catalogue, Binder binder, Mistakes mistakes) {
    /** Passes on what each says of its method as notes. */
    List<Function<List<PointPattern>, Estimates>> choose(List<String> named, Node shared, Consumer<String> notes) {
        var chosen = new LinkedHashMap<Provider, Node.Mapping>();
        catalogue
                .implicit(Kind.ESTIMATOR)
                .forEach(provider -> chosen.put(
                        provider, DottedPaths.expanded(Node.of(provider.id()).at(new Place(provider.name(), 0)))));
        for (String text : named) {
            Node node = Yaml.value(text, "--estimator", mistakes);
            binder.provider(node, "", Kind.ESTIMATOR).ifPresent(provider -> {
                chosen.keySet().removeIf(other -> other.name().equals(provider.name()));
                chosen.put(provider, DottedPaths.expanded(node));
            });
        }
        shared.entries().forEach((key, text) -> {
            Node value = Yaml.value(text.text(), "--" + key, mistakes);
            List<String> known = chosen.keySet().stream()
                    .flatMap(provider -> provider.parameters().stream())
                    .map(Parameter::name)
                    .distinct()
                    .toList();
            if (!known.contains(key)) {
                mistakes.add(value, "", "no estimator has such a parameter. " + Spelling.advice(key, known));
            }
            chosen.replaceAll((provider, node) -> provider.parameters().stream()
                                    .anyMatch(parameter -> parameter.name().equals(key))
                            && !node.entries().containsKey(key)
                    ? node.with(key, value)
                    : node);
        });
        var estimators = new ArrayList<Function<List<PointPattern>, Estimates>>();
        chosen.forEach((provider, node) -> binder.build(provider, node, "", given -> given)
                .ifPresent(bound -> {
                    ((Estimator) provider.plugin()).notes(bound.value()).forEach(notes);
                    estimators.add(patterns -> describe(provider, bound.value(), patterns));
                }));
        return estimators;
    }

    private static Estimates describe(Provider provider, Arguments given, List<PointPattern> patterns) {
        try {
            patterns.get(0).needs().stream()
                    .filter(need -> !provider.plugin().offers(given).contains(need))
                    .findFirst()
                    .ifPresent(need -> {
                        throw new Refusal("it can't handle " + need);
                    });
            return ContextLoader.around(() -> ((Estimator) provider.plugin()).describeAll(given, patterns));
        } catch (Refusal refusal) {
            throw new BadInput(DottedPaths.join(provider.name(), refusal.key()) + ": " + refusal.getMessage());
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw new Failure(provider + " failed", e);
        }
    }
}
