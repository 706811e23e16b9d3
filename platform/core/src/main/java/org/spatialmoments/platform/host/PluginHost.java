package org.spatialmoments.platform.host;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Plugin;
import org.spatialmoments.api.Texts;
import org.spatialmoments.platform.text.Failure;

/** Keeps a set of jars and source files loaded, each with a class loader of its own. One that won't load is named and skipped. */
public final class PluginHost implements AutoCloseable {
    private static final Pattern MISSING_PACKAGE =
            Pattern.compile("\\(osgi\\.wiring\\.package=([\\w.]+)\\)(?:\\(version>=([\\d.]+)\\))?");
    private static final Pattern JAVA_NEEDED = Pattern.compile("osgi\\.ee=JavaSE\\)\\(version=([\\d.]+)");

    private record Installed(PluginJar jar, BundleImage image, Bundle bundle) {}

    private final Container container = Container.take();
    private final Map<String, Installed> installed = new LinkedHashMap<>();
    private final PluginIndex index;
    private Catalogue catalogue = new Catalogue(List.of(), List.of(), List.of());

    public PluginHost(PluginIndex index) {
        this.index = index;
    }

    /** Runs a program that will probably want one host, while that host's slowest part starts on another thread. */
    public static int startingAhead(IntSupplier program) {
        Container.startAhead();
        try {
            return program.getAsInt();
        } finally {
            Container.closeUnused();
        }
    }

    public synchronized Catalogue catalogue() {
        return catalogue;
    }

    /** Makes these the loaded jars. Those already loaded stay as they are, so call it between runs. */
    public synchronized Catalogue load(List<PluginJar> jars) {
        return ContextLoader.around(() -> install(jars));
    }

    private Catalogue install(List<PluginJar> jars) {
        var wanted = new LinkedHashMap<String, PluginJar>();
        var faults = new ArrayList<String>();
        // The same bytes under the same name are the same jar, wherever they lie.
        jars.stream()
                .sorted(Comparator.comparing(PluginJar::isSource))
                .forEach(jar -> wanted.putIfAbsent(jar.sha256() + "/" + new File(jar.path()).getName(), jar));
        List<Bundle> gone = installed.entrySet().stream()
                .filter(entry -> !wanted.containsKey(entry.getKey()))
                .map(entry -> entry.getValue().bundle())
                .toList();
        installed.keySet().retainAll(wanted.keySet());
        container.uninstall(gone);
        var listed = new HashMap<String, PluginIndex.Contents>();
        wanted.forEach((location, jar) -> {
            try {
                index.contents(jar).ifPresent(contents -> listed.put(location, contents));
                if (!listed.containsKey(location)) {
                    // A cluster's workers get source files already compiled.
                    install(location, () -> jar.isSource() && !jar.isComplete() ? compiled(jar, faults) : jar);
                }
            } catch (Exception | LinkageError e) {
                faults.add(skipped(jar, e));
            }
        });
        var providers = new ArrayList<Provider>();
        var loaded = new ArrayList<PluginJar>();
        var seen = new HashSet<String>();
        wanted.forEach((location, jar) -> {
            Installed each = installed.get(location);
            if (listed.containsKey(location)) {
                loaded.add(jar);
                if (seen.add(jar.sha256() + listed.get(location).version())) {
                    providers.addAll(unopened(location, jar, listed.get(location)));
                }
            } else if (each != null) {
                loaded.add(each.jar());
                try {
                    if (seen.add(jar.sha256() + each.image().version())) {
                        List<Provider> offered = providers(each);
                        offered.forEach(provider -> requireUnshadowed(provider, providers));
                        providers.addAll(offered);
                    }
                } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
                    faults.add(skipped(each.jar(), e));
                }
            }
        });
        providers.sort(Comparator.comparing(Provider::kind)
                .thenComparing(Provider::name)
                .thenComparing(Provider::version));
        catalogue = new Catalogue(List.copyOf(providers), List.copyOf(loaded), List.copyOf(faults));
        index.update(catalogue);
        return catalogue;
    }

    private Installed install(String location, Callable<PluginJar> packing) throws Exception {
        if (!installed.containsKey(location)) {
            PluginJar jar = packing.call();
            BundleImage image = BundleImage.of(jar);
            installed.put(location, new Installed(jar, image, container.install(location, image.bytes())));
        }
        return installed.get(location);
    }

    /** Providers that open their jar when the first of them is used. */
    private List<Provider> unopened(String location, PluginJar jar, PluginIndex.Contents contents) {
        var opened = new ConcurrentHashMap<String, Provider.Opened>();
        var providers = new ArrayList<Provider>();
        for (Listing listing : contents.listings()) {
            String key = listing.kind() + listing.name();
            providers.add(new Provider(listing, contents.version(), jar, () -> {
                if (!opened.containsKey(key)) {
                    open(location, jar, opened);
                }
                return opened.get(key);
            }));
        }
        return providers;
    }

    private synchronized void open(String location, PluginJar jar, Map<String, Provider.Opened> opened) {
        try {
            if (opened.isEmpty()) {
                providers(install(location, () -> jar))
                        .forEach(each -> opened.put(
                                each.kind() + each.name(), each.opened().get()));
            }
        } catch (Exception | LinkageError e) {
            throw new Failure(jar.path() + " can't be opened", e);
        }
    }

    private static PluginJar compiled(PluginJar source, List<String> faults)
            throws IOException, ClassNotFoundException {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new Failure("a source file needs a JDK, and " + System.getProperty("java.home")
                    + " is only a Java runtime. Install a JDK and set JAVA_HOME, or write the plugin as a formula");
        }
        return new SourceCompiler().compile(source, faults::add);
    }

    /** A jar may lie beside the source that it was built from, and that is no clash. */
    private static void requireUnshadowed(Provider provider, List<Provider> earlier) {
        for (Provider other : earlier) {
            if (provider.jar().isSource()
                    && !other.jar().isSource()
                    && !other.jar().bundled()
                    && other.toString().equals(provider.toString())) {
                throw new Failure(other.jar().path() + " is " + other + " already. Remove it to use the source");
            }
        }
    }

    private List<Provider> providers(Installed from) throws BundleException, IOException, ReflectiveOperationException {
        Bundle bundle = from.bundle();
        if (from.image().providers().isEmpty()) {
            if (from.image().plain()) {
                throw new Failure("it has no file such as META-INF/services/" + Closure.class.getName()
                        + ", so it offers no plugin. A plugin's dependencies go inside its own jar");
            }
            return List.of();
        }
        bundle.start();
        String fingerprint = fingerprint(from);
        var providers = new ArrayList<Provider>();
        for (Map.Entry<Kind, List<String>> service : from.image().providers().entrySet()) {
            for (String className : service.getValue()) {
                Plugin plugin;
                PluginCalls.Call call = PluginCalls.begin(from.jar().path() + ": the constructor of " + className);
                try (call) {
                    plugin = instantiate(from, service.getKey(), className);
                }
                String name = plugin.name();
                if (name == null || !name.matches("[\\p{L}\\p{N}._-]+")) {
                    throw new Failure(className + " is called " + Texts.quoted(String.valueOf(name))
                            + ", but a name holds only letters, digits, hyphens, underscores and dots");
                }
                BundleImage image = from.image();
                var opened = new Provider.Opened(plugin, List.copyOf(plugin.parameters()), fingerprint);
                providers.add(
                        new Provider(Listing.of(service.getKey(), plugin), image.version(), from.jar(), () -> opened));
            }
        }
        return providers;
    }

    private static Plugin instantiate(Installed from, Kind kind, String className)
            throws IOException, ReflectiveOperationException {
        Bundle bundle = from.bundle();
        Class<?> type = bundle.loadClass(className);
        if (type.getClassLoader() != bundle.adapt(BundleWiring.class).getClassLoader()) {
            throw new Failure("its services file names " + className + ", which belongs to another jar");
        }
        if (!kind.service().isAssignableFrom(type)) {
            throw new Failure(className + " doesn't implement " + kind.service().getName());
        }
        URL classFile = from.image().plain() ? bundle.getEntry(className.replace('.', '/') + ".class") : null;
        if (classFile != null) {
            // A plain jar declares no dependencies, and one that is missing would otherwise show only in mid-run.
            try (InputStream input = classFile.openStream()) {
                for (String needed : ClassReferences.of(input)) {
                    bundle.loadClass(needed);
                }
            }
        }
        try {
            return kind.service().cast(type.getConstructor().newInstance());
        } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
            throw new Failure(className + " must be a public class with a public constructor that takes no arguments");
        }
    }

    /** The hashes of a jar and of all that it is wired to. A plain jar may reach any library, so all of those count. */
    private String fingerprint(Installed from) {
        var reached = new ArrayList<>(List.of(from));
        if (from.image().plain()) {
            installed.values().stream()
                    .filter(other -> other.image().providers().isEmpty()
                            && !other.image().plain())
                    .forEach(reached::add);
        }
        for (int i = 0; i < reached.size(); i++) {
            BundleWiring wiring = reached.get(i).bundle().adapt(BundleWiring.class);
            for (BundleWire wire : wiring == null ? List.<BundleWire>of() : wiring.getRequiredWires(null)) {
                Installed other = installed.get(wire.getProvider().getBundle().getLocation());
                if (other != null && !reached.contains(other)) {
                    reached.add(other);
                }
            }
        }
        return reached.stream().map(each -> each.jar().sha256()).sorted().collect(Collectors.joining(" "));
    }

    private static String skipped(PluginJar jar, Throwable thrown) {
        String cause = Failure.explain(thrown);
        if (thrown instanceof BundleException) {
            Matcher missing = MISSING_PACKAGE.matcher(thrown.getMessage());
            Matcher java = JAVA_NEEDED.matcher(thrown.getMessage());
            if (java.find()) {
                cause = "it needs Java " + java.group(1) + ", and this is Java "
                        + Runtime.version().feature();
            } else if (!missing.find()) {
                cause = thrown.getCause() == null ? thrown.getMessage() : Failure.explain(thrown.getCause());
            } else if (missing.group(1).equals(Plugin.class.getPackageName())) {
                cause = "it was built for another version of the API"
                        + (missing.group(2) == null ? "" : ", " + missing.group(2)) + ", and this is "
                        + Release.version();
            } else {
                cause = "it needs the package " + missing.group(1)
                        + (missing.group(2) == null ? "" : " " + missing.group(2))
                        + ", which is missing. Put that dependency inside the jar, or its bundle beside it";
            }
        }
        return jar.path() + " was skipped: " + cause;
    }

    @Override
    public void close() {
        container.close();
    }
}
