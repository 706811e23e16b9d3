package org.spatialmoments.platform;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Model;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Plugin;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Solver;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Window;
import org.spatialmoments.platform.host.Catalogue;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.Listing;
import org.spatialmoments.platform.host.Naming;
import org.spatialmoments.platform.host.PluginJar;
import org.spatialmoments.platform.host.PluginVersion;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.manifest.Source;
import org.spatialmoments.platform.results.Publisher;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.tree.Node;

/** The least plugins that a manifest needs, so that the core is tested without any bundle. */
final class Toys {
    static final String MANIFEST = """
            model: {use: dying, rate: 1}
            space: {side: 1}
            start: {density: 20}
            time: {end: 1, every: 1}
            """;

    private static final PluginJar JAR = new PluginJar("toys.jar", new byte[0], "toys", true);
    private static final Parameter<Double> RATE = Parameter.rate("rate", "");
    private static final Parameter<Double> DENSITY = Parameter.positive("density", "");

    private Toys() {}

    @About(name = "dying")
    static final class Dying implements Model {
        @Override
        public List<Parameter<?>> parameters() {
            return List.of(RATE);
        }

        @Override
        public Dynamics dynamics(Arguments given) {
            return Dynamics.of(Death.of(new Species("tree"), given.get(RATE)));
        }
    }

    @About(name = "even")
    static final class Even implements Start {
        @Override
        public List<Parameter<?>> parameters() {
            return List.of(DENSITY);
        }

        @Override
        public boolean implicit() {
            return true;
        }

        @Override
        public State state(Arguments given, List<Species> species, Domain domain) {
            return new Unplaced(domain.dimensions(), given.get(DENSITY));
        }
    }

    private record Unplaced(int dimensions, double density) implements Start.State {
        @Override
        public double density(int species) {
            return density;
        }

        @Override
        public double covariance(int from, int to, double distance) {
            return 0;
        }

        @Override
        public PointPattern sample(Window torus, RandomGenerator random) {
            throw new UnsupportedOperationException();
        }
    }

    @About(name = "exact")
    static final class Exact implements Solver {
        @Override
        public Computation prepare(Arguments given, Problem problem) {
            double rate = problem.phases().get(0).dynamics().processes().get(0).rate();
            return (Computation.Single) () -> {
                var table = new Table(Schema.DENSITY);
                problem.times()
                        .forEach(time -> table.add(
                                List.of("tree"),
                                time,
                                problem.start().density(0) * Math.exp(-rate * time),
                                Double.NaN));
                return Solution.of(List.of(table));
            };
        }
    }

    /** A study needs such a solver to be installed. */
    @About(name = "replicated")
    static final class Replicated implements Solver {
        @Override
        public List<Parameter<?>> parameters() {
            return List.of(Computation.Ensemble.REPLICATES);
        }

        @Override
        public boolean implicit() {
            return true;
        }

        @Override
        public Computation prepare(Arguments given, Problem problem) {
            throw new Refusal("it only stands in");
        }
    }

    private static Provider provider(Plugin plugin) {
        Kind kind = Stream.of(Kind.values())
                .filter(each -> each.service().isInstance(plugin))
                .findFirst()
                .orElseThrow();
        var opened = new Provider.Opened(plugin, plugin.parameters(), plugin.name());
        return new Provider(
                Listing.of(kind, plugin), PluginVersion.parse("1.0.0").orElseThrow(), JAR, () -> opened);
    }

    static Experiment read(String yaml, List<String> overrides, Plugin... more) {
        List<Provider> providers = Stream.concat(
                        Stream.of(new Dying(), new Even(), new Exact(), new Replicated()), Stream.of(more))
                .map(Toys::provider)
                .toList();
        var naming = new Naming("toys", "", List.of(), List.of(), Node.mapping(), true, false);
        return Experiment.read(
                new Source("m.yaml", yaml, overrides, List.of(), new HashMap<>()),
                new Catalogue(providers, List.of(JAR), List.of(), () -> naming));
    }

    static Results run(Experiment experiment, Path out) {
        return new Platform(null, new Publisher(List.of())).run(experiment, RunOptions.into(out));
    }
}
