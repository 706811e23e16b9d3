package org.spatialmoments.platform.host;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Node;

/**
 * Today's plugins under the versions and hashes of the build that wrote some shards. A manifest then means what it meant there, and its
 * units get the names that they were stored under. The distribution has those hashes for the releases whose shards list no names.
 */
public final class EarlierBuild {
    private EarlierBuild() {}

    /** For shards that list their units. The names must only differ from those of this build's own results. */
    public static Catalogue apart(Catalogue today, String build) {
        return new Catalogue(today.providers(), today.jars(), today.faults(), () -> Naming.of(build));
    }

    /** For the shards of a release that listed none. */
    public static Catalogue of(Catalogue today, String release) {
        Optional<PluginVersion> version = PluginVersion.parse(release);
        Optional<Path> file = version.map(
                        any -> Release.home().resolve("releases").resolve(any + ".json"))
                .filter(Files::exists);
        if (file.isEmpty()) {
            return apart(today, release);
        }
        Node known = Json.read(file.get());
        List<Provider> providers = today.providers().stream()
                // The work of these kinds was the platform's own then, so they have no hashes.
                .filter(each -> !each.jar().bundled()
                        || List.of(Kind.READER, Kind.STUDY, Kind.METRIC).contains(each.kind())
                        || (!hashes(known, each).isEmpty()
                                && (each.version().equals(version.get())
                                        || each.replaced().contains(version.get()))))
                .map(each -> each.jar().bundled()
                        ? each.as(version.get(), hashes(known, each))
                        : each.as(
                                each.version(),
                                withLibrary(
                                        each.fingerprint(),
                                        today,
                                        known.get("library").text())))
                .toList();
        var naming = new Naming(
                release + known.get("api").text(),
                release,
                texts(known.get("later-keys")),
                texts(known.get("later-lists")));
        return new Catalogue(providers, today.jars(), today.faults(), () -> naming);
    }

    private static Set<String> texts(Node list) {
        return list.items().stream().map(Node::text).collect(Collectors.toSet());
    }

    private static String hashes(Node known, Provider provider) {
        Node found = known.get("plugins").get(provider.kind() + " " + provider.name());
        return found.isNull() ? "" : found.text();
    }

    /** A plugin from outside is the same jar as then, but the bundled libraries that it may draw on were one other jar. */
    private static String withLibrary(String fingerprint, Catalogue today, String library) {
        return Arrays.stream(fingerprint.split(" ", -1))
                .map(hash -> today.jars().stream()
                                .anyMatch(jar -> jar.bundled() && jar.sha256().equals(hash))
                        ? library
                        : hash)
                .distinct()
                .sorted()
                .collect(Collectors.joining(" "));
    }
}
