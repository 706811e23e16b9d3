package org.spatialmoments.platform.host;

import java.util.List;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Plugin;

/**
 * One version of one plugin, ready to use.
 *
 * @param fingerprint changes whenever its jar, or a bundle that it draws on, does
 */
public record Provider(
        Kind kind,
        String name,
        PluginVersion version,
        Plugin plugin,
        List<Parameter<?>> parameters,
        PluginJar jar,
        String fingerprint) {
    /** The name with its version, as a manifest may give it. */
    public String id() {
        return name + "@" + version;
    }

    /** The same plugin, with other parameters. */
    public Provider taking(List<Parameter<?>> others) {
        return new Provider(kind, name, version, plugin, others, jar, fingerprint);
    }

    @Override
    public String toString() {
        return kind + " " + id();
    }
}
