package org.spatialmoments.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.spatialmoments.api.Spelling;
import org.spatialmoments.api.Texts;
import org.spatialmoments.platform.Platform;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.Release;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a starting manifest or plugin project from the distribution's templates. */
@Command(description = "Write a commented manifest, or a plugin: a project with a test, or one source file.")
final class NewCommand extends Subcommand {
    private static final String EXPERIMENT = "experiment";
    private static final List<String> KINDS =
            List.of(EXPERIMENT, "closure", "kernel", "response", "field", "model", "estimator", "reader");

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description = "experiment, closure, kernel, response, field, model, estimator or reader.")
    private String kind;

    @Parameters(index = "1", paramLabel = "NAME", description = "Its name: letters, digits and hyphens.")
    private String name;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The project's folder (default: NAME), or the manifest's (default: here).")
    private Path folder;

    @Option(names = "--source", description = "Write the plugin as one source file, which needs no build.")
    private boolean bare;

    @Override
    int run(Platform platform) {
        if (!KINDS.contains(kind)) {
            throw new BadInput("there is no template for " + Texts.quoted(kind) + ". " + Spelling.advice(kind, KINDS));
        }
        if (!name.matches("[A-Za-z][A-Za-z0-9_-]{0,60}")) {
            throw new BadInput(
                    Texts.quoted(name) + " can't be a name: begin with a letter, and use only a-z, digits and hyphens");
        }
        try {
            if (kind.equals(EXPERIMENT)) {
                Path file = write(
                                Objects.requireNonNullElse(folder, Path.of("")),
                                Map.of(name + ".yaml", filled("experiment.yaml")))
                        .resolve(name + ".yaml");
                out().println("Wrote " + file + ". Run it with: moments run " + file);
            } else {
                if (platform.plugins().providers().stream()
                        .anyMatch(provider -> provider.name().equals(name))) {
                    warn("a plugin called " + name + " is installed already; the highest version is the one used");
                }
                var files = new HashMap<>(bare ? sourceFile() : project());
                Path templates = Release.home().resolve("templates").resolve(kind);
                for (String sample : Objects.requireNonNull(templates.toFile().list())) {
                    if (sample.startsWith("try.")) {
                        files.put(sample, filled(kind + "/" + sample));
                    }
                }
                Path project = write(Objects.requireNonNullElse(folder, Path.of(name)), files);
                String watch = ". Edit it while this runs: moments run " + project.resolve("try.yaml") + " --watch";
                String build = ". Its README.md says how to build and try it.";
                out().println("Wrote " + (bare ? project.resolve(sourcePath()) + watch : project + build));
            }
            return 0;
        } catch (IOException e) {
            throw new Failure("can't write " + Objects.requireNonNullElse(folder, Path.of(name)), e);
        }
    }

    private String sourcePath() {
        return "plugins/" + className() + ".java";
    }

    private Map<String, byte[]> sourceFile() throws IOException {
        String code = new String(filled(kind + "/Plugin.java"), UTF_8).replaceFirst("package .*;\\s*", "");
        return Map.of(sourcePath(), code.getBytes(UTF_8));
    }

    private Map<String, byte[]> project() throws IOException {
        String source = "/java/" + packageName().replace('.', '/') + "/" + className();
        String service = Kind.valueOf(kind.toUpperCase(Locale.ROOT)).service().getName();
        return Map.ofEntries(
                Map.entry("pom.xml", filled("pom.xml")),
                Map.entry("README.md", filled("README.md")),
                Map.entry("src/main" + source + ".java", filled(kind + "/Plugin.java")),
                Map.entry("src/test" + source + "Test.java", filled(kind + "/PluginTest.java")),
                Map.entry(
                        "src/main/resources/META-INF/services/" + service,
                        (packageName() + "." + className() + "\n").getBytes(UTF_8)),
                Map.entry("lib/moments-api.jar", Files.readAllBytes(Release.apiJar())));
    }

    // The kind is part of both names, so that neither can be a keyword or clash with a type of the API.
    private String packageName() {
        return kind + "s." + name.toLowerCase(Locale.ROOT).replaceAll("[-_]", "") + kind;
    }

    private String className() {
        String joined = Arrays.stream((name + "-" + kind).split("[-_]+"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        return Set.of("SeparableClosure", "FactoredClosure", "PointwiseClosure", "RadialKernel")
                        .contains(joined)
                ? "My" + joined
                : joined;
    }

    private byte[] filled(String template) throws IOException {
        return Files.readString(Release.home().resolve("templates").resolve(template))
                .replace("__NAME__", name)
                .replace("__KIND__", kind)
                .replace("__PACKAGE__", packageName())
                .replace("__CLASS__", className())
                .replace("__VERSION__", Release.version())
                .getBytes(UTF_8);
    }

    private static Path write(Path root, Map<String, byte[]> files) throws IOException {
        for (String file : new TreeSet<>(files.keySet())) {
            if (Files.exists(root.resolve(file))) {
                throw new BadInput(root.resolve(file) + " is there already, and won't be replaced");
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = root.resolve(file.getKey());
            Files.createDirectories(path.toAbsolutePath().getParent());
            Files.write(path, file.getValue(), StandardOpenOption.CREATE_NEW);
        }
        return root;
    }
}
