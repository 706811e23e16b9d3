package org.spatialmoments.platform.host;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.maven.artifact.versioning.ComparableVersion;

/**
 * A version. In rising order: 1.0.0-rc2, 1.0.0-rc10, 1.0.0-SNAPSHOT, 1.0.0, 1.0.0.1, 1.0.0.202612211200, 1.9.0, 1.10.0.
 */
public record PluginVersion(long major, long minor, long patch, String qualifier) implements Comparable<PluginVersion> {
    /** The version of a jar that states none. */
    public static final PluginVersion NONE = new PluginVersion(0, 0, 0, "");

    private static final Pattern FORM = Pattern.compile(
            "v?(\\d{1,18})(?:\\.(\\d{1,18}))?(?:\\.(\\d{1,18}))?(?:(?:[-.+_]|(?=[A-Za-z]))([\\w.+-]+))?");
    // What counts builds or mends a release. Any other word marks a version on the way to one.
    private static final Pattern LATER =
            Pattern.compile("(?i)\\d.*|[vpr]\\d.*|(sp|post|patch|fix|hotfix|rev|build|final|ga|release)(?![a-z]).*");
    private static final Comparator<PluginVersion> ORDER = Comparator.comparingLong(PluginVersion::major)
            .thenComparingLong(PluginVersion::minor)
            .thenComparingLong(PluginVersion::patch)
            .thenComparingInt(PluginVersion::sideOfRelease)
            .thenComparing(
                    version -> new ComparableVersion("1-" + version.qualifier.replaceFirst("(?i)^dev", "alpha-alpha")))
            .thenComparing(PluginVersion::qualifier);

    public static Optional<PluginVersion> parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        IntFunction<Long> number = group -> parts.group(group) == null ? 0 : Long.parseLong(parts.group(group));
        return Optional.of(new PluginVersion(
                number.apply(1), number.apply(2), number.apply(3), Objects.requireNonNullElse(parts.group(4), "")));
    }

    private int sideOfRelease() {
        return qualifier.isEmpty() ? 0 : LATER.matcher(qualifier).matches() ? 1 : -1;
    }

    /** A regular expression for the ways to type this version. */
    public String spellings() {
        String third = patch == 0 ? "(\\.0+)?" : "\\.0*" + patch;
        String second = "(\\.0*" + minor + third + ")" + (minor == 0 && patch == 0 ? "?" : "");
        return "v?0*" + major + second
                + (qualifier.isEmpty() ? "" : "[-.+_]?" + qualifier.replaceAll("[.+]", "\\\\$0"));
    }

    /** The same for the versions of its major number, up to its minor one. */
    public String spellingsOfMajor() {
        String earlier = LongStream.range(0, minor)
                .mapToObj(each -> "|v?0*" + major + "(\\.0*" + each + "(\\.\\d+)?)?")
                .collect(Collectors.joining());
        return "(" + spellings() + earlier + ")";
    }

    @Override
    public int compareTo(PluginVersion other) {
        // Spares a run the cost of loading the comparison of qualifiers.
        boolean same = major == other.major
                && minor == other.minor
                && patch == other.patch
                && qualifier.equals(other.qualifier);
        return same ? 0 : ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return major + "." + minor + "." + patch
                + (qualifier.isEmpty() ? "" : (qualifier.matches("\\d.*") ? "." : "-") + qualifier);
    }
}
