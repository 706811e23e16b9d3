package org.spatialmoments.platform.tree;

/** Where something was typed: a file and line, or a flag with line 0. */
public record Place(String origin, int line) {
    /** The place of what the program itself made. */
    public static final Place NOWHERE = new Place("", 0);

    @Override
    public String toString() {
        return line > 0 ? origin + ":" + line : origin;
    }
}
