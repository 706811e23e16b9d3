package org.spatialmoments.platform.host;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.Failure;
import org.spatialmoments.platform.text.InputFiles;

/**
 * A jar or a source file, read whole, so that what runs is what was hashed, whatever happens to the file.
 *
 * @param bundled whether it came with the distribution
 */
public record PluginJar(String path, byte[] bytes, String sha256, boolean bundled) implements Serializable {
    // What build tools add to the name of a jar into which they have packed its dependencies.
    private static final String PACKED = "-(shaded|all|jar-with-dependencies|uber|fat)(?=\\.jar$)";
    // A name may itself end in a number, as in power-2-1.0.jar, so a version with a dot is looked for first.
    private static final List<Pattern> VERSIONS_IN_NAME = List.of(
            Pattern.compile("(?i)[-_@](v?\\d+\\.\\d[\\w.+-]*)\\.(jar|java)$"),
            Pattern.compile("(?i)[-_@](v?\\d+(?:-[a-z][\\w.-]*)?)\\.(jar|java)$"));

    public static PluginJar read(Path file, boolean bundled) {
        byte[] bytes = InputFiles.read(file, InputFiles.LARGEST);
        return new PluginJar(file.toString(), bytes, Hashes.of(bytes), bundled);
    }

    /** The jars and source files in a folder, in order of name; none if there is no such folder. A file's own path gives that file. */
    public static List<Path> filesIn(Path folder) {
        if (!Files.isDirectory(folder)) {
            return Files.isRegularFile(folder) && holdsPlugins(folder) ? List.of(folder) : List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> jars = files.filter(PluginJar::holdsPlugins).sorted().toList();
            Set<String> superseded = jars.stream()
                    .map(jar -> jar.getFileName().toString())
                    .flatMap(PluginJar::unpackedNames)
                    .collect(Collectors.toSet());
            return jars.stream()
                    .filter(jar -> !superseded.contains(jar.getFileName().toString()))
                    .toList();
        } catch (IOException e) {
            throw new BadInput(folder + ": can't be read: " + Failure.explain(e));
        }
    }

    /** The names under which a build leaves the same plugin without its dependencies. */
    private static Stream<String> unpackedNames(String name) {
        return Stream.of("original-" + name, name.replaceFirst(PACKED, "")).filter(other -> !other.equals(name));
    }

    Optional<PluginVersion> versionInName() {
        String name = new File(path).getName().replaceFirst(PACKED, "");
        return VERSIONS_IN_NAME.stream()
                .flatMap(form -> form.matcher(name).results())
                .flatMap(found -> PluginVersion.parse(found.group(1)).stream())
                .findFirst();
    }

    private static boolean holdsPlugins(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return (name.endsWith(".jar") || (isSource(name) && !name.endsWith("-info.java")))
                && !name.startsWith(".")
                && !name.endsWith("-sources.jar")
                && !name.endsWith("-tests.jar")
                && !name.endsWith("-javadoc.jar");
    }

    private static boolean isSource(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".java");
    }

    /** Whether it was read from a source file. */
    public boolean isSource() {
        return isSource(path);
    }

    /** Whether the archive has its last record, which one that is still being copied lacks. */
    public boolean isComplete() {
        for (int at = bytes.length - 22; at >= Math.max(0, bytes.length - 22 - 0xFFFF); at--) {
            if (bytes[at] == 'P' && bytes[at + 1] == 'K' && bytes[at + 2] == 5 && bytes[at + 3] == 6) {
                return true;
            }
        }
        return false;
    }
}
