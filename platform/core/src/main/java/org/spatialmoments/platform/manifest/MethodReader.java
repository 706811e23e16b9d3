package org.spatialmoments.platform.manifest;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Audit;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.EquationsClosure;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Solver;
import org.spatialmoments.platform.host.Catalogue;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.host.Release;
import org.spatialmoments.platform.text.Hashes;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Node;

/** Reads one method: a solver, or a closure, which is handed to the implicit solver along with any keys that are that solver's. */
public final class MethodReader {
    private final Binder binder;
    private final Node node;
    private final String path;
    private Optional<Closure> closure = Optional.empty();
    private Optional<Solver> solver = Optional.empty();
    private Node resolved = Node.mapping();
    private Function<Problem, Computation> preparer;
    private String who = "";

    /** A reader of the method that a node names, which notes its plugins in the binder. */
    public MethodReader(Binder binder, Node node, String path) {
        this.binder = binder;
        this.node = node;
        this.path = path;
    }

    /** Checks the plugin's name and arguments, and returns whether they are in order. */
    public boolean read(Kind... kinds) {
        binder.provider(node, path, kinds).ifPresent(provider -> {
            who = provider.toString();
            if (provider.kind() == Kind.SOLVER) {
                readSolver(provider, node);
            } else if (provider.plugin() instanceof EquationsClosure) {
                readOwnEquations(provider);
            } else {
                readClosure(provider);
            }
        });
        return preparer != null;
    }

    private void readSolver(Provider provider, Node mapping) {
        solver = Optional.of((Solver) provider.plugin());
        binder.arguments(provider, mapping, path).ifPresent(bound -> {
            closure = bound.value().find(Solver.CLOSURE);
            resolved = bound.resolved();
            preparer = problem -> solver.orElseThrow().prepare(bound.value(), problem);
        });
    }

    private void readOwnEquations(Provider provider) {
        binder.build(provider, node, path, given -> (EquationsClosure) ((Closure) provider.plugin()).with(given))
                .ifPresent(bound -> {
                    closure = Optional.of(bound.value());
                    resolved = bound.resolved();
                    preparer = bound.value()::prepare;
                });
    }

    private void readClosure(Provider provider) {
        binder.ask(node, path, "the catalogue", () -> solverOfClosures(binder.catalogue()))
                .ifPresent(equations -> {
                    List<String> own =
                            provider.parameters().stream().map(Parameter::name).toList();
                    List<Parameter<?>> shared = equations.parameters().stream()
                            .filter(parameter -> !parameter.equals(Solver.CLOSURE) && !own.contains(parameter.name()))
                            .toList();
                    // The two plugins share one mapping, so it is checked as one.
                    var both = new Provider(
                            provider.kind(),
                            provider.name(),
                            provider.version(),
                            provider.plugin(),
                            Stream.concat(provider.parameters().stream(), shared.stream())
                                    .toList(),
                            provider.jar(),
                            provider.fingerprint());
                    binder.note(equations);
                    binder.build(both, node, path, given -> {
                                Closure configured = ((Closure) provider.plugin()).with(given);
                                closure = Optional.of(configured);
                                return shared.stream()
                                        .reduce(
                                                Arguments.none().with(Solver.CLOSURE, configured),
                                                (arguments, parameter) -> copy(parameter, given, arguments),
                                                (first, second) -> second);
                            })
                            .ifPresent(bound -> {
                                resolved = bound.resolved();
                                preparer = problem -> ((Solver) equations.plugin()).prepare(bound.value(), problem);
                            });
                });
    }

    private static <T> Arguments copy(Parameter<T> parameter, Arguments from, Arguments to) {
        return from.find(parameter).map(value -> to.with(parameter, value)).orElse(to);
    }

    /** The solver that closures are handed to. */
    public static Provider solverOfClosures(Catalogue catalogue) {
        return only(
                catalogue.implicit(Kind.SOLVER).stream()
                        .filter(provider -> provider.parameters().contains(Solver.CLOSURE))
                        .toList(),
                "solver for closures");
    }

    private static Provider only(List<Provider> candidates, String what) {
        if (candidates.size() != 1) {
            throw new Refusal("exactly one implicit " + what + " must be installed, and there are " + candidates);
        }
        return candidates.get(0);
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
            Provider auditor = only(binder.catalogue().implicit(Kind.AUDIT), "audit");
            binder.note(auditor);
            Computation.Single work = () -> ((Audit) auditor.plugin()).audit(audited, preparer);
            return new Method(
                    label,
                    work,
                    Hashes.of("audit" + Release.fingerprint() + binder.evidence() + Json.compact(resolved)),
                    true);
        });
    }
}
