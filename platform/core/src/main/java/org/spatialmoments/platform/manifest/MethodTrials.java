package org.spatialmoments.platform.manifest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Fitter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Solver;
import org.spatialmoments.platform.host.Catalogue;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.tree.DottedPaths;
import org.spatialmoments.platform.tree.Mistakes;
import org.spatialmoments.platform.tree.Node;
import org.spatialmoments.platform.tree.Place;

/**
 * One method of one scenario, read again for other values.
 *
 * @param manifest with that method among its own
 */
record MethodTrials(Node manifest, String label, List<Fitter.Unknown> unknowns, Binder binder)
        implements Fitter.Trials {
    private Node with(double[] values, Mistakes mistakes) {
        var nodes = new LinkedHashMap<String, Node>();
        for (int i = 0; i < values.length; i++) {
            nodes.put(unknowns.get(i).path(), Node.of(values[i]).at(Place.NOWHERE));
        }
        return DottedPaths.setAll(manifest, nodes, mistakes);
    }

    private <T> T read(double[] values, BiFunction<Node, Binder, Optional<T>> reader) {
        var mistakes = new Mistakes();
        Optional<T> found = reader.apply(with(values, mistakes), binder.apart(mistakes));
        try {
            mistakes.throwIfAny();
        } catch (BadInput bad) {
            throw new Refusal(bad.getMessage().lines().findFirst().orElse(""));
        }
        return found.orElseThrow();
    }

    @Override
    public Problem problem(double[] values) {
        return read(values, (tree, own) -> new ProblemReader(tree, own, List.of()).read());
    }

    /** The work of any of the manifest's methods. */
    Computation computation(String method, double[] values, UnaryOperator<Problem> change) {
        return read(values, (tree, own) -> new ScenarioReader(tree, List.of(), own).readOnly(method, change))
                .computation();
    }

    @Override
    public Computation.Single equations(double[] values, UnaryOperator<Problem> change) {
        return (Computation.Single) computation(label, values, change);
    }

    static Provider simulator(Catalogue catalogue) {
        return catalogue.only(
                Kind.SOLVER,
                each -> each.parameters().contains(Computation.Ensemble.REPLICATES),
                "solver with replicates");
    }

    @Override
    public Computation.Ensemble simulation(
            double[] values, double side, UnaryOperator<Problem> change, Arguments given) {
        Problem problem = read(
                values,
                (tree, own) -> new ProblemReader(
                                DottedPaths.expanded(DottedPaths.set(tree, "space.side", Node.of(side), own.mistakes()))
                                        .without("observe"),
                                own,
                                List.of())
                        .read());
        return (Computation.Ensemble)
                ((Solver) simulator(binder.catalogue()).plugin()).prepare(given, change.apply(problem));
    }
}
