package org.spatialmoments.platform.host;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A version, ordered by its numbers: 1.10.0 is above 1.9.0, and 1.0.0-SNAPSHOT below 1.0.0. */
public record PluginVersion(int major, int minor, int patch, String qualifier) implements Comparable<PluginVersion> {
    /** The version of a jar that states none. */
    public static final PluginVersion NONE = new PluginVersion(0, 0, 0, "");

    private static final Pattern FORM =
            Pattern.compile("v?(\\d{1,9})(?:\\.(\\d{1,9}))?(?:\\.(\\d{1,9}))?(?:[-.+_]([\\w.+-]+))?");

    public static Optional<PluginVersion> parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        IntFunction<Integer> number = group -> parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
        return Optional.of(new PluginVersion(
                number.apply(1), number.apply(2), number.apply(3), Objects.requireNonNullElse(parts.group(4), "")));
    }

    @Override
    public int compareTo(PluginVersion other) {
        int numbers = Arrays.compare(
                new int[] {major, minor, patch, qualifier.isEmpty() ? 1 : 0},
                new int[] {other.major, other.minor, other.patch, other.qualifier.isEmpty() ? 1 : 0});
        return numbers != 0 ? numbers : qualifier.compareTo(other.qualifier);
    }

    @Override
    public String toString() {
        return major + "." + minor + "." + patch + (qualifier.isEmpty() ? "" : "-" + qualifier);
    }
}
