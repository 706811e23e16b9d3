package org.spatialmoments.platform.host;

import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Plugin;
import org.spatialmoments.api.Study;

/**
 * What every run asks of a plugin, whether it uses that plugin or not.
 *
 * @param section the manifest's key for a study, and otherwise empty
 */
public record Listing(
        Kind kind, String name, boolean implicit, boolean recommended, boolean needsArguments, String section) {
    public static Listing of(Kind kind, Plugin plugin) {
        return new Listing(
                kind,
                plugin.name(),
                plugin.implicit(),
                plugin.recommended(),
                plugin.parameters().stream().anyMatch(Parameter::required),
                plugin instanceof Study study ? study.section() : "");
    }
}
