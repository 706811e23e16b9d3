package org.spatialmoments.platform.host;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.spatialmoments.api.EquationsClosure;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Plugin;

/** One version of one plugin. Its jar may stay unopened until the plugin itself is asked for. */
public record Provider(Listing listing, PluginVersion version, PluginJar jar, Supplier<Opened> opened) {
    /** A plugin that is ready to use. */
    public record Opened(Plugin plugin, List<Parameter<?>> parameters, String fingerprint) {}

    public Kind kind() {
        return listing.kind();
    }

    public String name() {
        return listing.name();
    }

    public Plugin plugin() {
        return opened.get().plugin();
    }

    public List<Parameter<?>> parameters() {
        return opened.get().parameters();
    }

    /** Changes whenever its jar, or a bundle that it draws on, does. */
    public String fingerprint() {
        return opened.get().fingerprint();
    }

    /** The name with its version, as a manifest may give it. */
    public String id() {
        return name() + "@" + version;
    }

    /** Which of one name's providers is meant when no version is given. A release never displaces a user's own. */
    static final Comparator<Provider> RANK =
            Comparator.comparing((Provider each) -> !each.jar.bundled()).thenComparing(Provider::version);

    /** Whether a manifest that pins some version may have it. A bundled plugin stands in for the earlier ones of its major number. */
    public boolean answersTo(PluginVersion pinned) {
        return version.equals(pinned)
                || (jar.bundled() && pinned.major() == version.major() && pinned.compareTo(version) < 0);
    }

    /** Whether it is a closure that needs no solver. */
    public boolean bringsEquations() {
        return plugin() instanceof EquationsClosure;
    }

    /** The same plugin, as another build knew it. */
    public Provider as(PluginVersion earlier, String hashes) {
        return new Provider(listing, earlier, jar, () -> new Opened(plugin(), parameters(), hashes));
    }

    /** The same plugin, with other parameters. */
    public Provider taking(List<Parameter<?>> others) {
        return new Provider(listing, version, jar, () -> new Opened(plugin(), others, fingerprint()));
    }

    @Override
    public String toString() {
        return kind() + " " + id();
    }
}
