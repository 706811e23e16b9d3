package org.spatialmoments.platform.host;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Objects;
import java.util.Optional;
import org.spatialmoments.api.Plugin;
import org.spatialmoments.platform.text.Failure;

/** What this program is, and where it is installed. */
public final class Release {
    private Release() {}

    public static String version() {
        return Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "unreleased");
    }

    /** The jar, or the folder of classes, that holds the API. */
    public static Path apiJar() {
        CodeSource source = Plugin.class.getProtectionDomain().getCodeSource();
        try {
            return Path.of(source.getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new Failure("the API's jar can't be found", e);
        }
    }

    /** The folder of the distribution, which holds {@code lib} and {@code plugins}. */
    public static Path home() {
        return Optional.ofNullable(System.getProperty("moments.home"))
                .map(Path::of)
                .orElseGet(() -> apiJar().getParent().getParent());
    }

    /** Changes whenever the platform's own share in a result might. */
    public static String fingerprint() {
        return Fingerprint.VALUE;
    }

    private static final class Fingerprint {
        static final String VALUE = version()
                + (Files.isRegularFile(apiJar())
                        ? PluginJar.read(apiJar(), true).sha256()
                        : "");
    }
}
