package org.spatialmoments.platform.manifest;

import java.util.Optional;
import java.util.function.Function;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.EquationsClosure;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Solver;
import org.spatialmoments.api.Study;
import org.spatialmoments.platform.host.Catalogue;
import org.spatialmoments.platform.host.Hashes;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.tree.DottedPaths;
import org.spatialmoments.platform.tree.Node;

/** Reads one method: a solver, or a closure, which is handed to the implicit solver along with any keys that are that solver's. */
public final class MethodReader {
    private final Binder binder;
    private Node node;
    private final String path;
    private Optional<Closure> closure = Optional.empty();
    private Optional<Solver> solver = Optional.empty();
    private Node resolved = Node.mapping();
    private Function<Problem, Computation> preparer;
    private String who = "";
    private boolean crossCheck = true;

    /** A reader of the method that a node names, which notes its plugins in the binder. */
    public MethodReader(Binder binder, Node node, String path) {
        this.binder = binder;
        this.node = node;
        this.path = path;
    }

    /** Whether it is a closure, and if so whether it allows a cross-check. */
    Optional<Boolean> crossCheck() {
        return closure.map(any -> crossCheck);
    }

    /** Checks the plugin's name and arguments, and returns whether they are in order. */
    public boolean read(Kind... kinds) {
        binder.provider(node, path, kinds).ifPresent(provider -> {
            who = provider.toString();
            String key = Closure.CROSS_CHECK.name();
            if (provider.kind() == Kind.CLOSURE && node.entries().containsKey(key)) {
                crossCheck = binder.bind(Closure.CROSS_CHECK.type(), node.get(key), DottedPaths.join(path, key))
                        .map(Bound::value)
                        .orElse(true);
                node = DottedPaths.expanded(node).without(key);
            }
            if (provider.kind() == Kind.SOLVER) {
                solver = Optional.of((Solver) provider.plugin());
                binder.arguments(provider, node, path)
                        .ifPresent(bound -> handTo(solver.orElseThrow(), provider, bound));
            } else if (provider.bringsEquations()) {
                binder.arguments(provider, node, path).ifPresent(bound -> readOwnEquations(provider, bound));
            } else {
                readClosure(provider);
            }
        });
        return preparer != null;
    }

    private void handTo(Solver plugin, Provider named, Bound<Arguments> given) {
        closure = given.value().find(Solver.CLOSURE);
        resolved = given.resolved();
        preparer = problem -> {
            new Offers(binder.catalogue(), problem.needs()).require(named, plugin.offers(given.value()));
            return plugin.prepare(given.value(), problem);
        };
    }

    private void readOwnEquations(Provider provider, Bound<Arguments> given) {
        closure = binder.ask(node, path, who, () -> ((Closure) provider.plugin()).with(given.value()));
        resolved = given.resolved();
        closure.map(EquationsClosure.class::cast)
                .ifPresent(own -> preparer = problem -> {
                    new Offers(binder.catalogue(), problem.needs()).require(provider, own.offers(given.value()));
                    return own.prepare(problem);
                });
    }

    /** The closure and its solver share one mapping, so it is checked as one. */
    private void readClosure(Provider provider) {
        Catalogue catalogue = binder.catalogue();
        binder.ask(node, path, "the catalogue", catalogue::solverOfClosures).ifPresent(equations -> {
            binder.note(equations);
            binder.build(
                            provider.taking(catalogue.allParameters(provider)),
                            node,
                            path,
                            given -> forSolver(provider, given))
                    .ifPresent(bound -> handTo((Solver) equations.plugin(), provider, bound));
        });
    }

    private Arguments forSolver(Provider provider, Arguments given) {
        Arguments arguments = Arguments.none().with(Solver.CLOSURE, ((Closure) provider.plugin()).with(given));
        for (Parameter<?> parameter : binder.catalogue().borrowedParameters(provider)) {
            arguments = copy(parameter, given, arguments);
        }
        return arguments;
    }

    private static <T> Arguments copy(Parameter<T> parameter, Arguments from, Arguments to) {
        return from.find(parameter).map(value -> to.with(parameter, value)).orElse(to);
    }

    Node resolved() {
        return resolved;
    }

    void check(Domain domain) {
        solver.ifPresent(plugin -> binder.ask(node, path, who, () -> {
            plugin.check(domain);
            return domain;
        }));
    }

    Optional<Computation> prepare(Problem problem) {
        return binder.ask(node, path, who, () -> preparer.apply(problem));
    }

    /** The audit of the closure that was read. */
    public Optional<Method> audit(String label) {
        return binder.ask(node, path, "the catalogue", () -> {
            Closure audited = closure.orElseThrow(() -> new Refusal("only a closure can be audited"));
            Provider auditor = binder.catalogue().auditor();
            binder.note(auditor);
            Computation.Single work = () -> ((Study) auditor.plugin()).examine(audited, preparer);
            return new Method(
                    label,
                    work,
                    Hashes.of("audit" + binder.naming().fingerprint() + binder.evidence()
                            + binder.naming().text(resolved)),
                    Method.Role.AUDIT);
        });
    }
}
