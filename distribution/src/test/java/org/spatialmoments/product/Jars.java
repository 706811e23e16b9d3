package org.spatialmoments.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.spatialmoments.platform.text.InputFiles;

/** Compiles and packs plugins as a third party would, against the API's jar alone. */
final class Jars {
    static final String KIRKWOOD = "t.cij() * t.cik() * t.cjk() / (t.ni() * t.nj() * t.nk())";
    static final String POWER_TWO =
            "(t.cij() * t.cik() / t.ni() + t.cij() * t.cjk() / t.nj() + t.cik() * t.cjk() / t.nk() - t.ni() * t.nj() * t.nk()) / 2";

    private Jars() {}

    static String closureSource(String name, String formula) {
        return "package mine; import org.spatialmoments.api.*; public final class Mine implements PointwiseClosure {"
                + " public String name() { return \"" + name + "\"; } public double density(Triplet t) { return "
                + formula + "; } }";
    }

    /** A plain jar with a pointwise closure. */
    static Path closure(Path jar, String name, String formula) {
        return pack(jar, "Closure", Map.of(), compile(Map.of("Mine", closureSource(name, formula))));
    }

    /** The class files of some sources, by their paths in a jar. */
    static Map<String, byte[]> compile(Map<String, String> sources, Path... libraries) {
        Path folder = Lab.folder();
        String path = Stream.concat(Stream.of(Lab.HOME.resolve("lib/moments-api.jar")), Arrays.stream(libraries))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        var arguments = new ArrayList<>(List.of("--release", "17", "-proc:none", "-cp", path, "-d", folder.toString()));
        sources.forEach((name, source) ->
                arguments.add(Lab.write(folder.resolve(name + ".java"), source).toString()));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(new String[0])))
                .isZero();
        var classes = new TreeMap<String, byte[]>();
        Lab.files(folder, ".class")
                .forEach(file -> classes.put(folder.relativize(file).toString(), InputFiles.read(file, 1 << 20)));
        return classes;
    }

    /** Packs classes, with mine.Mine as a provider of the service. */
    static Path pack(Path jar, String service, Map<String, String> headers, Map<String, byte[]> classes) {
        var manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        headers.forEach(manifest.getMainAttributes()::putValue);
        var entries = new TreeMap<>(classes);
        entries.put("META-INF/services/org.spatialmoments.api." + service, "mine.Mine\r\n".getBytes(UTF_8));
        try {
            Files.createDirectories(jar.getParent());
            try (var output = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
                for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                    output.putNextEntry(new ZipEntry(entry.getKey()));
                    output.write(entry.getValue());
                }
            }
            return jar;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Map<String, String> bundle(String name, String version, String imports) {
        return Map.of(
                "Bundle-ManifestVersion",
                "2",
                "Bundle-SymbolicName",
                name,
                "Bundle-Version",
                version,
                "Import-Package",
                imports);
    }
}
