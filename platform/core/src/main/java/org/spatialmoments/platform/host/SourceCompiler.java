package org.spatialmoments.platform.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.spatialmoments.api.Plugin;
import org.spatialmoments.platform.text.Encodings;
import org.spatialmoments.platform.text.Failure;

/** Turns one source file into a jar in memory, with a services file for each kind of plugin in it. */
final class SourceCompiler {
    private static final String SHARED_LIBRARIES =
            "(commons-csv|commons-math3|commons-rng-|JTransforms|JLargeArrays).*";
    private static final List<String> OPTIONS = List.of("-proc:none", "-g", "-nowarn", "-Xmaxerrs", "10");

    private final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();

    /** The jar keeps the source's path and hash, so that results don't depend on the compiler's version. */
    PluginJar compile(PluginJar source, Consumer<String> complaints) throws IOException, ClassNotFoundException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath());
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            if (!compiler.getTask(
                            Writer.nullWriter(), inMemory(files), diagnostics, OPTIONS, null, List.of(unit(source)))
                    .call()) {
                diagnostics.getDiagnostics().stream()
                        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                        .map(each -> source.path() + ":" + Math.max(1, each.getLineNumber()) + ": "
                                + each.getMessage(Locale.ROOT)
                                        .replaceAll("\\s*\\n\\s*", "; ")
                                        .replaceAll(" +", " "))
                        .forEach(complaints);
                throw new Failure("it doesn't compile");
            }
        }
        return new PluginJar(source.path(), packed(), source.sha256(), source.bundled());
    }

    private static List<Path> classPath() {
        return Stream.concat(
                        Stream.of(Release.apiJar()),
                        PluginJar.filesIn(Release.home().resolve("lib")).stream()
                                .filter(jar -> jar.getFileName().toString().matches(SHARED_LIBRARIES)))
                .toList();
    }

    private static JavaFileObject unit(PluginJar source) {
        // Code copied from a web page has spaces that don't break.
        String text = Encodings.text(source.path(), source.bytes()).replace((char) 0xA0, ' ');
        URI name = URI.create(
                "source:/" + Path.of(source.path()).toUri().getRawPath().replaceFirst(".*/", ""));
        return new SimpleJavaFileObject(name, JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }

            /** The file's name may carry a version, and needn't be the class's. */
            @Override
            public boolean isNameCompatible(String simpleName, JavaFileObject.Kind wanted) {
                return !simpleName.endsWith("-info");
            }
        };
    }

    private JavaFileManager inMemory(StandardJavaFileManager files) {
        return new ForwardingJavaFileManager<>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(className, name -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }

    private byte[] packed() throws IOException, ClassNotFoundException {
        List<Class<?>> plugins = plugins();
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, ByteArrayOutputStream> each : classes.entrySet()) {
                zip.putNextEntry(new ZipEntry(each.getKey().replace('.', '/') + ".class"));
                each.getValue().writeTo(zip);
            }
            for (Kind kind : Kind.values()) {
                String names = plugins.stream()
                        .filter(kind.service()::isAssignableFrom)
                        .map(Class::getName)
                        .collect(Collectors.joining("\n"));
                if (!names.isEmpty()) {
                    zip.putNextEntry(
                            new ZipEntry(BundleImage.SERVICES + kind.service().getName()));
                    zip.write(names.getBytes(UTF_8));
                }
            }
        }
        return bytes.toByteArray();
    }

    /** The public classes that are plugins. None of their code runs here. */
    private List<Class<?>> plugins() throws ClassNotFoundException {
        var loader = new ClassLoader(Plugin.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (!classes.containsKey(name)) {
                    throw new ClassNotFoundException(name);
                }
                byte[] bytes = classes.get(name).toByteArray();
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
        var plugins = new ArrayList<Class<?>>();
        for (String name : classes.keySet()) {
            Class<?> type = loader.loadClass(name);
            boolean standsAlone = type.getEnclosingClass() == null
                    || Stream.of(type.getConstructors()).anyMatch(constructor -> constructor.getParameterCount() == 0);
            if (Plugin.class.isAssignableFrom(type)
                    && Modifier.isPublic(type.getModifiers())
                    && !Modifier.isAbstract(type.getModifiers())
                    && standsAlone) {
                plugins.add(type);
            }
        }
        if (plugins.isEmpty()) {
            throw new Failure("it has no public class that implements a plugin's interface, such as PointwiseClosure."
                    + " Each source file is compiled alone, so a plugin's helpers go in its own file");
        }
        return plugins;
    }
}
