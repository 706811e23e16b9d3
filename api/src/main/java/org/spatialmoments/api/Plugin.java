package org.spatialmoments.api;

import java.util.List;
import java.util.Set;

/**
 * What every plugin says about itself. Implement one of its subinterfaces, in a public class with a public constructor
 * that takes no arguments. One instance serves all threads.
 */
public interface Plugin {
    /** The name in manifests: letters, digits, hyphens, underscores and dots. */
    String name();

    /** One line for listings. */
    default String summary() {
        return "";
    }

    /** The keys that a manifest may give. This one declaration drives validation, help, the schema and the docs. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** The work to cite for this plugin, printed in the report. */
    default String citation() {
        return "";
    }

    /** What its tables show, for the report. */
    default List<Legend> legends() {
        return List.of();
    }

    /** Whether the platform may use this plugin where the user names none of its kind. */
    default boolean implicit() {
        return false;
    }

    /** The needs that it can meet with these arguments. A closure that gives a triplet density leaves this to its solver. */
    default Set<Need> offers(Arguments given) {
        return Need.USUAL;
    }
}
