package org.spatialmoments.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What reading a file has to say.
 *
 * @param notes what was taken to mean what
 * @param warnings what may make the result wrong
 * @param objections why the result would be wrong, though the file can be read. The platform refuses a file that has any
 */
public record Remarks(List<String> notes, List<String> warnings, List<String> objections) {
    private static final int MOST_LISTED = 10;

    public Remarks() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    public void note(String note) {
        notes.add(note);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public void object(String objection) {
        objections.add(objection);
    }

    /** The first few of some names, and how many more there are. */
    public static String listed(Collection<String> names) {
        return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    /** A count with its noun, as "1 row" or "2 rows". */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A range of lines, as "line 3" or "lines 3 to 5". */
    public static String lines(long first, long last) {
        return first == last ? "line " + first : "lines " + first + " to " + last;
    }
}
