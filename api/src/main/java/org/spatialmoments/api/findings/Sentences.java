package org.spatialmoments.api.findings;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Parts of sentences. */
public final class Sentences {
    private Sentences() {}

    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 || noun.endsWith("s") ? "" : "s");
    }

    /** Such as "a, b and c". */
    public static String listed(List<String> items) {
        return listed(items, "and");
    }

    public static String listed(List<String> items, String conjunction) {
        return items.size() < 2
                ? String.join("", items)
                : String.join(", ", items.subList(0, items.size() - 1)) + " " + conjunction + " "
                        + items.get(items.size() - 1);
    }

    /** Those of some parts that aren't empty, with commas between. */
    public static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    public static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
