package org.spatialmoments.platform;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.ProvisionException;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.platform.host.Catalogue;
import org.spatialmoments.platform.host.ContextLoader;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.PluginHost;
import org.spatialmoments.platform.host.PluginIndex;
import org.spatialmoments.platform.host.PluginJar;
import org.spatialmoments.platform.host.Release;
import org.spatialmoments.platform.manifest.Binder;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.manifest.Method;
import org.spatialmoments.platform.manifest.MethodReader;
import org.spatialmoments.platform.manifest.Source;
import org.spatialmoments.platform.results.Assembly;
import org.spatialmoments.platform.results.Publisher;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.results.ResultsFolder;
import org.spatialmoments.platform.results.RunRecord;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.Failure;
import org.spatialmoments.platform.text.Internal;
import org.spatialmoments.platform.tree.Mistakes;
import org.spatialmoments.platform.tree.Yaml;
import org.spatialmoments.platform.work.Outcome;
import org.spatialmoments.platform.work.Shard;
import org.spatialmoments.platform.work.Unit;
import org.spatialmoments.platform.work.UnitStore;

/** One closable context that owns the plugins. An experiment is good until the next reload. */
public final class Platform implements AutoCloseable {
    private static final List<String> RUN_TABLES = List.of(Schema.DENSITY.name(), Results.SUMMARY.name());

    private final PluginHost host;
    private final Publisher publisher;

    @Inject
    Platform(PluginHost host, Publisher publisher) {
        this.host = host;
        this.publisher = publisher;
    }

    /** Opens the platform with the bundled plugins, and those in some more folders. */
    public static Platform open(Path... pluginFolders) {
        Injector injector = Guice.createInjector(new Wiring(index -> jars(index, List.of(pluginFolders))));
        try {
            return injector.getInstance(Platform.class);
        } catch (ProvisionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static List<PluginJar> jars(PluginIndex index, List<Path> folders) {
        Path bundled = Release.home().resolve("plugins");
        if (!Files.isDirectory(bundled)) {
            throw new Failure("there are no bundled plugins in " + bundled
                    + ". Set the system property moments.home to the distribution's folder");
        }
        Stream<Path> others = folders.stream().flatMap(folder -> PluginJar.filesIn(folder).stream());
        Stream<PluginJar> own = PluginJar.filesIn(bundled).stream().map(index::read);
        return Stream.concat(own, others.map(file -> PluginJar.read(file, false)))
                .toList();
    }

    @Internal
    public Catalogue plugins() {
        return host.catalogue();
    }

    /** Loads what is in these folders now, and unloads what has gone. Call it between runs. */
    public void reload(Path... pluginFolders) {
        host.load(jars(PluginIndex.ofInstallation(), List.of(pluginFolders)));
    }

    /** Why any jars were skipped or clash, as one message each. */
    public List<String> warnings() {
        return Stream.concat(plugins().faults().stream(), plugins().clashes().stream())
                .toList();
    }

    /** Checks a manifest, with any values set as PATH=VALUE, and throws {@link BadInput} with all its mistakes. */
    public Experiment read(Path manifest, String... overrides) {
        return read(Source.of(manifest).with(List.of(overrides)));
    }

    @Internal
    public Experiment read(Source source) {
        return ContextLoader.around(() -> Experiment.read(source, plugins()));
    }

    /** Computes what the folder lacks, and writes the tables and the report. */
    public Results run(Experiment experiment, RunOptions options) {
        return run(experiment, options, store -> options.runner(experiment).run(Shard.WHOLE, true));
    }

    /** Writes the tables and the report, once the folder's store has been filled in some way. */
    @Internal
    public Results run(Experiment experiment, RunOptions options, Consumer<UnitStore> filling) {
        try (ResultsFolder folder = ResultsFolder.open(options.out(), RUN_TABLES, options.listener())) {
            var store = new UnitStore(folder.path());
            filling.accept(store);
            return ContextLoader.around(() -> {
                var assembly = new Assembly(experiment, store);
                return publisher.publish(
                        folder, assembly.record(), true, experiment.sweep().columns(), assembly::write);
            });
        }
    }

    /** Measures the qualities of a closure, given as a name or a YAML mapping. */
    public Results audit(String closure, RunOptions options) {
        var mistakes = new Mistakes();
        var binder = new Binder(plugins(), mistakes);
        var reader = new MethodReader(binder, Yaml.value(closure, "audit", mistakes), "");
        Optional<Method> audit = reader.read(Kind.CLOSURE) ? reader.audit(closure) : Optional.empty();
        mistakes.throwIfAny();
        try (ResultsFolder folder = ResultsFolder.open(options.out(), List.of(Catalogue.AUDIT), options.listener())) {
            Outcome outcome =
                    Outcome.compute(audit.orElseThrow(), Unit.trial(0), options.timeLimit(), options.listener()::fault);
            Solution solution = outcome.solution()
                    .orElseThrow(() -> new Failure("the audit of " + closure + " failed: "
                            + outcome.failure().orElseThrow()));
            return publisher.publish(folder, new RunRecord("Audit of " + closure, binder.used()), solution.tables());
        }
    }

    /** Describes a mapped pattern. */
    public Results estimate(Estimation estimation, RunOptions options) {
        Description description = Description.of(estimation, plugins());
        try (ResultsFolder folder =
                ResultsFolder.open(options.out(), List.of(Schema.ESTIMATES.name()), options.listener())) {
            return publisher.publish(folder, description.record(), description.tables());
        }
    }

    @Override
    public void close() {
        host.close();
    }
}
