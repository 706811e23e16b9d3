package org.spatialmoments.cli.migration;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.PointwiseClosure;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Triplet;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.platform.host.Catalogue;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.Listing;
import org.spatialmoments.platform.host.Naming;
import org.spatialmoments.platform.host.PluginJar;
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
    private static final Set<Kind> ONCE_IN_THE_PLATFORM = Set.of(Kind.READER, Kind.STUDY);

    private EarlierBuild() {}

    /** The plugins with which to read the manifest of a shard. */
    public static Catalogue of(Catalogue today, StoredShard shard) {
        Optional<PluginVersion> version = PluginVersion.parse(shard.release());
        Node known = version.map(any -> Release.home().resolve("releases").resolve(any + ".json"))
                .filter(Files::exists)
                .map(Json::read)
                .orElse(Node.mapping());
        List<Provider> then = Stream.concat(
                        today.providers().stream().map(each -> withRetiredKeys(each, known)), retired(today, known))
                .toList();
        if (known.get("plugins").isNull()) {
            // The shards list their units, whose names must only differ from those of this build's own results.
            return new Catalogue(
                    then,
                    today.jars(),
                    today.faults(),
                    () -> Naming.ofStored(
                            shard.build(),
                            known.get("retired-parts"),
                            !known.text("stages").equals("false")));
        }
        String release = shard.release();
        var providers = new ArrayList<Provider>();
        for (Provider each : then) {
            boolean sameVersion = each.answersTo(version.get());
            if (!each.jar().bundled()) {
                providers.add(each.as(each.version(), withLibrary(each.fingerprint(), today, known.text("library"))));
            } else if (ONCE_IN_THE_PLATFORM.contains(each.kind())
                    || (sameVersion && !hashes(known, each).isEmpty())) {
                providers.add(each.as(version.get(), hashes(known, each)));
            }
        }
        var naming = new Naming(
                release + known.text("api"),
                release,
                known.texts("later-keys"),
                known.texts("later-lists"),
                known.get("retired-parts"),
                false,
                true);
        return new Catalogue(providers, today.jars(), today.faults(), () -> naming);
    }

    /** Stand-ins for the closures that the release had, and this one hasn't. Each takes the keys that it took, and computes nothing. */
    private static Stream<Provider> retired(Catalogue today, Node known) {
        PluginJar bundled =
                today.jars().stream().filter(PluginJar::bundled).findFirst().orElseThrow();
        return known.get("retired-closures").entries().entrySet().stream().map(entry -> {
            String[] id = entry.getKey().split("@", 2);
            var closure = new Retired(id[0], lists(entry.getValue()));
            return new Provider(
                    Listing.of(Kind.CLOSURE, closure),
                    PluginVersion.parse(id[1]).orElseThrow(),
                    bundled,
                    () -> new Provider.Opened(closure, closure.parameters(), entry.getKey()));
        });
    }

    private static Provider withRetiredKeys(Provider provider, Node known) {
        Node keys = known.get("retired-keys").get(provider.id());
        return keys.isNull() || !provider.jar().bundled()
                ? provider
                : provider.taking(Stream.concat(provider.parameters().stream(), lists(keys).stream())
                        .toList());
    }

    /** The retired keys all held lists of numbers. */
    private static List<Parameter<?>> lists(Node names) {
        return names.items().stream()
                .<Parameter<?>>map(name ->
                        Parameter.list(name.text(), "", ValueType.Real.ANY).optional())
                .toList();
    }

    private record Retired(String name, List<Parameter<?>> parameters) implements PointwiseClosure {
        @Override
        public double density(Triplet triplet) {
            throw new Refusal("this version of " + name + " is no longer part of the program");
        }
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
