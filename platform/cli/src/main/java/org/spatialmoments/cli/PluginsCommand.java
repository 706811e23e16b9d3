package org.spatialmoments.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.api.findings.Grid;
import org.spatialmoments.platform.Platform;
import org.spatialmoments.platform.host.Catalogue;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.manifest.Types;
import org.spatialmoments.platform.tree.Node;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists and describes the plugins, from their own declarations. */
@Command(description = "List the plugins, or show one's parameters, defaults and citation.")
final class PluginsCommand extends Subcommand {
    private static final String PREFACE = """
# Plugin reference

This page is the output of `moments plugins --markdown`. A closure that gives a triplet density also takes the
parameters of the solver that runs it, such as `tolerance`.
""";

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "A plugin, perhaps with @VERSION.")
    private String name;

    @Option(names = "--markdown", description = "Describe them all, as a page of Markdown.")
    private boolean markdown;

    @Override
    int run(Platform platform) {
        Catalogue catalogue = platform.plugins();
        if (markdown) {
            out().print(PREFACE
                    + catalogue.providers().stream()
                            .map(provider -> markdown(provider, catalogue))
                            .collect(Collectors.joining()));
        } else if (name != null) {
            // A name is unique only within its kind.
            List<Kind> kinds = catalogue.providers().stream()
                    .filter(provider -> name.strip().equals(provider.name()))
                    .map(Provider::kind)
                    .distinct()
                    .toList();
            for (int i = 0; i < Math.max(1, kinds.size()); i++) {
                out().print(i > 0 ? "\n" : "");
                describe(
                        kinds.isEmpty() ? catalogue.find(name, Kind.values()) : catalogue.find(name, kinds.get(i)),
                        catalogue);
            }
        } else {
            var rows = new ArrayList<List<String>>();
            for (Provider each : catalogue.providers()) {
                String summary = each.plugin().summary()
                        + (each.jar().bundled() ? "" : " [" + each.jar().path() + "]");
                rows.add(List.of(
                        each.kind().toString(), each.name(), each.version().toString(), summary.strip()));
            }
            out().print(new Grid(List.of("kind", "name", "version", "summary"), rows).text());
        }
        return catalogue.clashes().isEmpty() ? 0 : Commands.BAD_INPUT;
    }

    private void describe(Provider provider, Catalogue catalogue) {
        out().println(provider
                + (provider.plugin().summary().isEmpty()
                        ? ""
                        : ": " + provider.plugin().summary()));
        rows(catalogue.keys(provider), "")
                .forEach(row -> out().println("\n  " + row.get(0) + ": " + row.get(1) + " ("
                        + (row.get(2).matches("required|optional") ? "" : "default ") + row.get(2) + ")\n      "
                        + row.get(3)));
        if (!provider.plugin().citation().isEmpty()) {
            out().println("\nCite: " + provider.plugin().citation());
        }
        out().println("\nFrom: " + provider.jar().path());
    }

    private static String markdown(Provider provider, Catalogue catalogue) {
        boolean newest =
                catalogue.find(provider.name(), provider.kind()).version().equals(provider.version());
        String table = rows(provider.parameters(), "")
                .map(row -> "| `" + row.get(0) + "` | "
                        + String.join(" | ", row.subList(1, 4)).replace("*", "\\*") + " |\n")
                .collect(Collectors.joining());
        return "\n## " + provider.kind() + " `" + (newest ? provider.name() : provider.id()) + "`\n\n"
                + provider.plugin().summary() + "\n"
                + (table.isEmpty() ? "" : "\n| key | holds | default | meaning |\n|---|---|---|---|\n" + table)
                + (provider.plugin().citation().isEmpty()
                        ? ""
                        : "\nCite: " + provider.plugin().citation() + "\n");
    }

    private static Stream<List<String>> rows(List<Parameter<?>> parameters, String prefix) {
        return parameters.stream().flatMap(parameter -> {
            String key = prefix + parameter.name();
            String fallback =
                    Types.fallback(parameter).map(Node::flow).orElse(parameter.required() ? "required" : "optional");
            List<String> own = List.of(key, Types.describe(parameter.type()), fallback, parameter.description());
            String inner = key + (parameter.type() instanceof ValueType.Named ? ".NAME." : ".");
            return Stream.concat(Stream.of(own), rows(Types.members(parameter.type()), inner));
        });
    }
}
