package org.spatialmoments.platform.host;

import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;
import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.framework.BundleReference;

/**
 * The context class loader while plugins run, through which a packed library finds its own services and resources. One
 * computation runs the code of several plugins, so it stands for whichever is nearest on the stack when it is first used.
 */
public final class ContextLoader extends ClassLoader {
    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    private Optional<ClassLoader> plugin = Optional.empty();

    private ContextLoader(ClassLoader parent) {
        super(parent);
    }

    /** Does some work that may call plugins. */
    public static <T> T around(Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(new ContextLoader(before instanceof ContextLoader ? before.getParent() : before));
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private synchronized Optional<ClassLoader> plugin() {
        if (plugin.isEmpty()) {
            plugin = STACK.walk(
                    frames -> frames.map(frame -> frame.getDeclaringClass().getClassLoader())
                            .filter(BundleReference.class::isInstance)
                            .findFirst());
        }
        // Java remembers the class that a loader gave for a name, so the next plugin needs a loader of its own.
        if (plugin.isPresent() && equals(Thread.currentThread().getContextClassLoader())) {
            Thread.currentThread().setContextClassLoader(new ContextLoader(getParent()));
        }
        return plugin;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Optional<ClassLoader> own = plugin();
        try {
            return own.isPresent() ? own.get().loadClass(name) : super.loadClass(name, resolve);
        } catch (ClassNotFoundException notThePlugins) {
            return super.loadClass(name, resolve);
        }
    }

    @Override
    public URL getResource(String name) {
        return plugin().map(own -> own.getResource(name)).orElseGet(() -> super.getResource(name));
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        Optional<ClassLoader> own = plugin();
        Enumeration<URL> found = own.isPresent() ? own.get().getResources(name) : null;
        return found != null && found.hasMoreElements() ? found : super.getResources(name);
    }
}
