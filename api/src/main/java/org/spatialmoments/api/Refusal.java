package org.spatialmoments.api;

import java.util.List;
import java.util.stream.Stream;

/**
 * Says that the user asked for something that can't be computed. Plugins throw it while they are given their arguments;
 * the platform adds file and line, and runs nothing. Further refusals may ride along as suppressed exceptions.
 */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String key;

    /** A refusal of the plugin's mapping as a whole. */
    public Refusal(String reason) {
        this("", reason);
    }

    /** A refusal of one key, given as a dotted path within the plugin's mapping. */
    public Refusal(String key, String reason) {
        super(reason);
        this.key = key;
    }

    /** Throws the given refusals as one, if there are any. */
    public static void throwAll(List<Refusal> refusals) {
        if (!refusals.isEmpty()) {
            Refusal first = refusals.get(0);
            refusals.subList(1, refusals.size()).forEach(first::addSuppressed);
            throw first;
        }
    }

    /** This refusal, and those that ride along. */
    public List<Refusal> all() {
        Stream<Throwable> riders = Stream.of(getSuppressed()).filter(Refusal.class::isInstance);
        return Stream.concat(Stream.of(this), riders.map(Refusal.class::cast)).toList();
    }

    public String key() {
        return key;
    }
}
