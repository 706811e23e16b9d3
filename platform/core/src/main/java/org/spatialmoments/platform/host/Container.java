package org.spatialmoments.platform.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.spatialmoments.platform.text.Failure;

/** Apache Felix, running inside this process with its cache in a temporary folder. */
final class Container implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 30;

    private static final AtomicReference<FutureTask<Container>> STARTED_AHEAD = new AtomicReference<>();

    private final Path storage;
    private final Felix felix;
    private final Thread cleanUp = new Thread(this::deleteStorage);

    private Container() {
        // Felix formats Java's version in the default locale, and can't read it back from digits such as Arabic ones.
        Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
        try {
            storage = Files.createTempDirectory("moments");
            Runtime.getRuntime().addShutdownHook(cleanUp);
            var settings = new HashMap<String, String>();
            settings.put(Constants.FRAMEWORK_STORAGE, storage.toString());
            settings.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
            settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, sharedPackages());
            settings.put(Constants.FRAMEWORK_BOOTDELEGATION, "sun.*,jdk.*");
            settings.put("felix.log.level", "0");
            for (String feature : List.of("bootdelegation.implicit", "cache.locking", "service.urlhandlers")) {
                settings.put("felix." + feature, "false");
            }
            felix = new Felix(settings);
            felix.start();
        } catch (IOException | BundleException e) {
            throw new Failure("the plugin host can't start in " + System.getProperty("java.io.tmpdir"), e);
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, locale);
        }
    }

    /** Starts the next container on a thread of its own. */
    static void startAhead() {
        var starting = new FutureTask<>(Container::new);
        STARTED_AHEAD.set(starting);
        new Thread(starting, "plugin container").start();
    }

    /** A running container, which the caller must close. */
    static Container take() {
        FutureTask<Container> starting = STARTED_AHEAD.getAndSet(null);
        try {
            return starting == null ? new Container() : starting.get();
        } catch (ExecutionException | InterruptedException e) {
            throw e.getCause() instanceof Failure failure ? failure : new Failure("the plugin host can't start", e);
        }
    }

    /** Closes a container that was started ahead and never taken. */
    static void closeUnused() {
        if (STARTED_AHEAD.get() != null) {
            try {
                take().close();
            } catch (Failure unneeded) {
                // Nothing depended on it.
            }
        }
    }

    private static String sharedPackages() throws IOException {
        try (InputStream list = Container.class.getResourceAsStream("shared-packages.txt")) {
            return new String(list.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .collect(Collectors.joining(","));
        }
    }

    Bundle install(String location, byte[] bytes) throws BundleException {
        return felix.getBundleContext().installBundle(location, new ByteArrayInputStream(bytes));
    }

    /** Uninstalls bundles, and waits until nothing in the framework refers to their classes. */
    void uninstall(List<Bundle> bundles) {
        if (bundles.isEmpty()) {
            return;
        }
        try {
            for (Bundle bundle : bundles) {
                bundle.uninstall();
            }
            var refreshed = new CountDownLatch(1);
            felix.adapt(FrameworkWiring.class).refreshBundles(null, event -> refreshed.countDown());
            if (!refreshed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new Failure("a plugin won't unload");
            }
        } catch (BundleException | InterruptedException e) {
            throw new Failure("a plugin won't unload", e);
        }
    }

    @Override
    public void close() {
        try {
            felix.stop();
            felix.waitForStop(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS));
        } catch (BundleException | InterruptedException e) {
            throw new Failure("the plugin host won't stop", e);
        } finally {
            deleteStorage();
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        }
    }

    private void deleteStorage() {
        delete(storage.toFile());
    }

    private static void delete(File file) {
        for (File inner : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
            delete(inner);
        }
        file.delete();
    }
}
