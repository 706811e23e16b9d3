package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What every plugin says about itself. Implement one of its subinterfaces, in a public class with a public constructor
 * that takes no arguments. One instance serves all threads. Give its name, summary and citation with {@link About}, or
 * override their methods.
 */
public interface Plugin {
    /** See {@link About#name}. */
    default String name() {
        return about().map(About::name)
                .orElseThrow(() -> new Refusal(
                        getClass().getName() + " has no name. Put @About(name = \"...\") before its class"));
    }

    /** See {@link About#summary}. */
    default String summary() {
        return about().map(About::summary).orElse("");
    }

    /** See {@link About#citation}. */
    default String citation() {
        return about().map(About::citation).orElse("");
    }

    private Optional<About> about() {
        return Optional.ofNullable(getClass().getAnnotation(About.class));
    }

    /** The keys that a manifest may give. This one declaration drives validation, help, the schema and the docs. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** What its tables show, for the report. To say what they mean too, implement {@code findings.Reporting}. */
    default List<Legend> legends() {
        return List.of();
    }

    /** Whether the platform may use this plugin where the user names none of its kind. */
    default boolean implicit() {
        return false;
    }

    /** Whether this solver or closure runs, if it can, where a manifest lists no methods. */
    default boolean recommended() {
        return false;
    }

    /** The needs that it can meet with these arguments. A closure that gives a triplet density leaves this to its solver. */
    default Set<Need> offers(Arguments given) {
        return Need.USUAL;
    }
}
