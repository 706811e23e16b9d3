package org.spatialmoments.platform.manifest;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.spatialmoments.api.Problem;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.tree.Node;

/**
 * One combination of a sweep's values, checked and ready to run.
 *
 * @param resolved its manifest, with defaults and versions filled in
 * @param cells its values in the sweep's columns
 * @param closures the labels of its methods that are closures
 * @param cautions the warnings that reading it gave
 */
public record Scenario(
        Problem problem,
        List<Method> methods,
        Node resolved,
        List<String> cells,
        List<Provider> plugins,
        List<String> cautions,
        Set<String> closures) {
    /** What holds for all its methods. */
    public List<String> warnings() {

        return Stream.concat(problem.start().warnings().stream().map(warning -> "start: " + warning), cautions.stream())
                .toList();
    }
}
