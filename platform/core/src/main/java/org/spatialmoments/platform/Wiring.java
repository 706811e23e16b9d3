package org.spatialmoments.platform;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.spatialmoments.platform.host.PluginHost;
import org.spatialmoments.platform.host.PluginIndex;
import org.spatialmoments.platform.host.PluginJar;
import org.spatialmoments.platform.results.Reporter;
import org.spatialmoments.platform.text.Failure;

/** Says where the platform's parts come from. */
final class Wiring extends AbstractModule {
    private final FutureTask<PluginHost> host;

    /** Felix and Guice each take a while to start, so the plugin host starts at once, on a thread of its own. */
    Wiring(Function<PluginIndex, List<PluginJar>> jars) {
        host = new FutureTask<>(() -> {
            PluginIndex index = PluginIndex.ofInstallation();
            List<PluginJar> found = jars.apply(index);
            var started = new PluginHost(index);
            started.load(found);
            return started;
        });
        new Thread(host, "plugin host").start();
    }

    @Provides
    PluginHost host() throws InterruptedException {
        try {
            return host.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new Failure("the plugin host can't start", e);
        }
    }

    @Provides
    List<Reporter> reporters() {
        return ServiceLoader.load(Reporter.class, Reporter.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }
}
