package org.spatialmoments.readers.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the headings that ecologists and imaging programs give their columns mean. */
public final class Headings {
    private static final Pattern BETWEEN_WORDS = Pattern.compile(
            "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=\\p{N})");
    // Brackets hold a unit, unless they hold the axis.
    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[](?![xyz][)\\]])([^)\\]]*)[)\\]]?");

    private static final Set<String> USUAL = Set.of("x", "gx", "px", "easting");
    // ForestGEO's coordinates within a quadrat, which are no map of the plot.
    private static final Set<String> LOCAL = Set.of("lx", "qx");
    private static final Pattern PLACE =
            Pattern.compile("centroid|cent(er|re)|pos(ition)?|loc(ation)?|coord(inate)?s?");
    private static final Pattern LONGITUDE = Pattern.compile("longitude|long|lon|lng");
    private static final Pattern EXTENT = Pattern.compile(
            "size|resolution|scale|spacing|sigma|sd|std|err(or)?|uncertainty|precision|velocity|speed|vel|acceleration|displacement|delta|diameter|width|length|[dv][xy]");
    private static final Pattern POLAR = Pattern.compile(
            "r|rho|radius|radial|dist(ance)?|range|theta|phi|angle|az(imuth)?|azi|bearing|direction|θ|φ|ρ");
    private static final Pattern MEASURE = Pattern.compile(
            "[dgc]bh|hom|diam(eter)?|girth|circumference|perim(eter)?|height|ht|width|length|area|ba|vol(ume)?|size|(bio)?mass|agb|weight|age|count|abundance|cover|density"
                    + "|intensity|mean|circularity|slope|elev(ation)?|altitude|temp(erature)?|ph|year|time|date|frame|id|tag|plot");

    private Headings() {}

    /** The words of a heading in lower case, without its unit. */
    public static List<String> words(String heading) {
        return BETWEEN_WORDS
                .splitAsStream(UNIT.matcher(heading).replaceAll(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** A heading without case, punctuation or unit. */
    public static String key(String heading) {
        return String.join("", words(heading));
    }

    /** The unit in brackets; empty if there is none. */
    public static String unit(String heading) {
        Matcher unit = UNIT.matcher(heading);
        return unit.find() ? unit.group(1).strip().toLowerCase(Locale.ROOT) : "";
    }

    public static boolean mentions(String heading, Pattern word) {
        return words(heading).stream().anyMatch(word.asMatchPredicate());
    }

    /** Every two columns whose headings make them the x and the y of a place. */
    public static List<List<Integer>> pairs(List<String> headings) {
        List<String> keys = headings.stream().map(Headings::key).toList();
        var columns = new HashMap<String, List<Integer>>();
        IntStream.range(0, keys.size())
                .forEach(column -> columns.computeIfAbsent(keys.get(column), key -> new ArrayList<>())
                        .add(column));
        var pairs = new ArrayList<List<Integer>>();
        for (int x = 0; x < keys.size(); x++) {
            for (String partner : partnersOf(keys.get(x))) {
                for (int y : columns.getOrDefault(partner, List.of())) {
                    if (!mentions(headings.get(x), EXTENT)
                            && !EXTENT.matcher(keys.get(x)).matches()) {
                        pairs.add(List.of(x, y));
                    }
                }
            }
        }
        return pairs;
    }

    private static List<String> partnersOf(String key) {
        Stream<String> byName = Stream.of(
                key.replace("east", "north"),
                key.replaceFirst("^(utm\\d*)?e$", "$1n"),
                LONGITUDE.matcher(key).replaceFirst("lat"),
                LONGITUDE.matcher(key).replaceFirst("latitude"));
        return Stream.concat(withAxis(key, 'y'), byName)
                .filter(partner -> !partner.equals(key))
                .distinct()
                .toList();
    }

    /** A key with each of its letters x in turn replaced by another axis. */
    public static Stream<String> withAxis(String key, char axis) {
        return IntStream.range(0, key.length())
                .filter(at -> key.charAt(at) == 'x')
                .mapToObj(at -> key.substring(0, at) + axis + key.substring(at + 1));
    }

    /** How good a heading of x is: lower is better. */
    public static int rank(String heading) {
        if (USUAL.contains(key(heading))) {
            return 0;
        }
        return isLocal(heading) ? 4 : isGeographic(heading) ? 3 : mentions(heading, PLACE) ? 1 : 2;
    }

    public static boolean isGeographic(String heading) {
        return mentions(heading, LONGITUDE) || key(heading).contains("longitude");
    }

    public static boolean isLocal(String heading) {
        return LOCAL.contains(key(heading));
    }

    public static boolean isPolar(String heading) {
        return mentions(heading, POLAR);
    }

    /** Whether a heading names a size, a time, a label or the like. */
    public static boolean isMeasure(String heading) {
        return mentions(heading, MEASURE)
                || mentions(heading, EXTENT)
                || Set.of("d", "h").contains(key(heading));
    }
}
