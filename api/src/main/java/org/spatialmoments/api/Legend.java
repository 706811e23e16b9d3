package org.spatialmoments.api;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Tells a reader what a plugin's table shows.
 *
 * @param caption a few sentences for above its charts
 * @param words what to say for a column's name, or beside a text in its cells. Words may end with a unit in brackets, in which
 *     {length}, {space} and {time} stand for the manifest's units. Without those, the brackets are left out
 */
public record Legend(String table, String caption, Map<String, String> words) {
    public Legend {
        words = Map.copyOf(words);
    }

    public static Legend of(String table, String caption) {
        return new Legend(table, caption, Map.of());
    }

    /** A cell's text, with any words for it. */
    public String explained(String cell) {
        return words.containsKey(cell) ? cell + ": " + words.get(cell) : cell;
    }

    public Legend saying(String term, String meaning) {
        var more = new LinkedHashMap<>(words);
        more.put(term, meaning);
        return new Legend(table, caption, more);
    }
}
