package org.spatialmoments.platform.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.InputFiles;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Node;

/**
 * What each bundled jar offered when it was last opened, so that a run need open only those that it uses. Jars are known by their
 * contents. Users' jars are always opened, so that their faults are always named.
 */
public final class PluginIndex {
    /** A jar's plugins, with the version that they share. */
    record Contents(PluginVersion version, List<Listing> listings) {}

    private final Optional<Path> file;
    private final Node known;
    // By the identity of a jar's bytes, so that each is summed once.
    private final IdentityHashMap<byte[], String> checksums = new IdentityHashMap<>();

    PluginIndex(Optional<Path> file) {
        this.file = file;
        known = file.filter(Files::isRegularFile).map(PluginIndex::parse).orElse(Node.mapping());
    }

    /** The index in the file that the system property {@code moments.index} names. Without one, every jar is opened. */
    public static PluginIndex ofInstallation() {
        return new PluginIndex(
                Optional.ofNullable(System.getProperty("moments.index")).map(Path::of));
    }

    private static Node parse(Path file) {
        try {
            Node whole = Json.read(file);
            return whole.text("checksum").equals(checksum(whole.get("jars"))) ? whole.get("jars") : Node.mapping();
        } catch (BadInput damaged) {
            return Node.mapping();
        }
    }

    /** Reads a bundled jar, whose hash is taken from the index where it can be. */
    public PluginJar read(Path jar) {
        byte[] bytes = InputFiles.read(jar, InputFiles.LARGEST);
        Node entry = known.get(keyOf(bytes));
        return new PluginJar(jar.toString(), bytes, entry.isNull() ? Hashes.of(bytes) : entry.text("sha256"), true);
    }

    /** None for a jar that isn't listed, or offers no plugin. */
    Optional<Contents> contents(PluginJar jar) {
        Node entry = jar.bundled() ? known.get(keyOf(jar.bytes())) : Node.mapping();
        List<Listing> listings = entry.get("plugins").items().stream()
                .map(each -> new Listing(
                        Kind.valueOf(each.text("kind")),
                        each.text("name"),
                        each.text("implicit").equals("true"),
                        each.text("recommended").equals("true"),
                        each.text("needs-arguments").equals("true"),
                        each.text("section")))
                .toList();
        return listings.isEmpty()
                ? Optional.empty()
                : Optional.of(new Contents(version(entry.text("version")), listings));
    }

    private static PluginVersion version(String text) {
        return PluginVersion.parse(text).orElseThrow();
    }

    /** Lists a catalogue's bundled jars, unless all are listed. Where the file can't be written, runs only start more slowly. */
    void update(Catalogue catalogue) {
        List<PluginJar> bundled =
                catalogue.jars().stream().filter(PluginJar::bundled).toList();
        if (file.isEmpty()
                || bundled.stream()
                        .noneMatch(jar -> known.get(keyOf(jar.bytes())).isNull())) {
            return;
        }
        Node.Mapping jars = Node.mapping();
        for (PluginJar jar : bundled) {
            jars = jars.with(
                    keyOf(jar.bytes()),
                    entry(
                            jar,
                            catalogue.providers().stream()
                                    .filter(each -> each.jar().equals(jar))
                                    .toList()));
        }
        Path part = Path.of(file.get() + "." + ProcessHandle.current().pid());
        try {
            Files.writeString(
                    part,
                    Json.compact(Node.mapping().with("checksum", checksum(jars)).with("jars", jars)));
            Files.move(part, file.get(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException unwritable) {
            part.toFile().delete();
        }
    }

    private static Node entry(PluginJar jar, List<Provider> providers) {
        Node.Mapping entry = Node.mapping().with("sha256", jar.sha256());
        return providers.isEmpty()
                ? entry
                : entry.with("version", providers.get(0).version().toString())
                        .with(
                                "plugins",
                                Node.list(
                                        providers,
                                        each -> Node.mapping()
                                                .with("kind", each.kind().name())
                                                .with("name", each.name())
                                                .with(
                                                        "implicit",
                                                        String.valueOf(
                                                                each.listing().implicit()))
                                                .with(
                                                        "needs-arguments",
                                                        String.valueOf(
                                                                each.listing().needsArguments()))
                                                .with(
                                                        "recommended",
                                                        String.valueOf(
                                                                each.listing().recommended()))
                                                .with("section", each.listing().section())));
    }

    private synchronized String keyOf(byte[] jar) {
        return checksums.computeIfAbsent(jar, PluginIndex::checksum);
    }

    private static String checksum(Node node) {
        return checksum(Json.compact(node).getBytes(UTF_8));
    }

    /** Two different CRCs, which run at full speed from Java's first instant. SHA-256 of the same jars takes a tenth of a second. */
    private static String checksum(byte[] bytes) {
        var text = new StringBuilder().append(bytes.length);
        for (Checksum sum : List.of(new CRC32(), new CRC32C())) {
            sum.update(bytes);
            text.append('-').append(sum.getValue());
        }
        return text.toString();
    }
}
