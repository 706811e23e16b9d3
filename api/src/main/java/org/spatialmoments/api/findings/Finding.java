package org.spatialmoments.api.findings;

import java.util.List;
import java.util.Set;

/**
 * What a plugin makes of its own tables, once all are written.
 *
 * @param answer the paragraphs that open the report, in the place of its final densities
 * @param printed the same for a terminal, as blocks of lines
 * @param covers the names of the tables that it stands for, which the report doesn't show again
 * @param leads whether its sections come before the comparison of the methods, or after it
 */
public record Finding(
        List<String> answer, List<Section> sections, List<String> printed, Set<String> covers, boolean leads) {
    /** In {@link #covers}, the declared model in words. */
    public static final String MODEL = "the model";
}
