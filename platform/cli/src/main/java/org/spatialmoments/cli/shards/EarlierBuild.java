package org.spatialmoments.cli.shards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.spatialmoments.platform.host.Catalogue;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.Naming;
import org.spatialmoments.platform.host.PluginVersion;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.host.Release;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Node;

/**
 * Today's plugins under the versions and hashes of the build that wrote some shards. A manifest then means what it meant there, and its
 * units get the names that they were stored under. The distribution has those hashes for the releases whose shards list no names.
 */
public final class EarlierBuild {
    // No hash of theirs is part of those names.
    private static final Set<Kind> ONCE_IN_THE_PLATFORM = Set.of(Kind.READER, Kind.STUDY, Kind.METRIC);

    private EarlierBuild() {}

    /** For shards that list their units. The names must only differ from those of this build's own results. */
    public static Catalogue apart(Catalogue today, String build) {
        return new Catalogue(today.providers(), today.jars(), today.faults(), () -> Naming.ofStored(build));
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
        var providers = new ArrayList<Provider>();
        for (Provider each : today.providers()) {
            boolean sameVersion = each.answersTo(version.get());
            if (!each.jar().bundled()) {
                providers.add(each.as(each.version(), withLibrary(each.fingerprint(), today, known.text("library"))));
            } else if (ONCE_IN_THE_PLATFORM.contains(each.kind())
                    || (sameVersion && !hashes(known, each).isEmpty())) {
                providers.add(each.as(version.get(), hashes(known, each)));
            }
        }
        var naming = new Naming(
                release + known.text("api"), release, known.texts("later-keys"), known.texts("later-lists"), true);
        return new Catalogue(providers, today.jars(), today.faults(), () -> naming);
    }

    private static String hashes(Node known, Provider provider) {
        Node found = known.get("plugins").get(provider.kind() + " " + provider.name());
        return found.isNull() ? "" : found.text();
    }

    /** A plugin from outside is the same jar as then, but the bundled libraries that it may draw on were one other jar. */
    private static String withLibrary(String fingerprint, Catalogue today, String library) {
        var hashes = new TreeSet<>(List.of(fingerprint.split(" ", -1)));
        if (hashes.removeIf(hash -> today.jars().stream()
                .anyMatch(jar -> jar.bundled() && jar.sha256().equals(hash)))) {
            hashes.add(library);
        }
        return String.join(" ", hashes);
    }
}
