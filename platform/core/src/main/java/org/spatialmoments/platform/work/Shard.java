package org.spatialmoments.platform.work;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spatialmoments.api.Texts;
import org.spatialmoments.platform.text.BadInput;

/** One of several equal shares of an experiment's units, numbered from 1. */
public record Shard(int index, int count) {
    /** All of the units. */
    public static final Shard WHOLE = new Shard(1, 1);

    /** Reads I/N. */
    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(text.strip());
        if (!parts.matches()
                || Integer.parseInt(parts.group(1)) < 1
                || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw new BadInput("--shard must be I/N with I from 1 to N, such as 3/10, and not " + Texts.quoted(text));
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    boolean holds(long unitNumber) {
        return unitNumber % count == index - 1;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
