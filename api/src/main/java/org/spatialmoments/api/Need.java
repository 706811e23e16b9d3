package org.spatialmoments.api;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Something that a problem asks of a plugin. One that doesn't {@link Plugin#offers offer} it is refused. Later releases add more. */
public enum Need {
    DIRECTED_KERNELS("a kernel that isn't the same in all directions"),
    SEVERAL_SPECIES("several species"),
    IDENTITIES("a statistic that follows individuals by their ids");

    /** What release 1.1 could ask. A plugin that says nothing offers these, and never more. */
    public static final Set<Need> USUAL = Set.of(DIRECTED_KERNELS, SEVERAL_SPECIES);

    private final String description;

    Need(String description) {
        this.description = description;
    }

    /** The usual needs, and some more. */
    public static Set<Need> usualAnd(Need... more) {
        return Stream.concat(USUAL.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public String toString() {
        return description;
    }
}
