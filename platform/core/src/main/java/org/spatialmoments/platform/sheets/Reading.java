package org.spatialmoments.platform.sheets;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.platform.text.Texts;

/**
 * What the user said about how to read a file. Columns are named by heading, or by number from 1.
 *
 * @param where for some columns, the values whose rows are kept
 * @param by the columns whose values tell one pattern from another
 * @param inManifest whether these are keys of a manifest, and not flags of a command
 */
public record Reading(
        Map<Choice, String> choices, Map<String, List<String>> where, List<String> by, boolean inManifest) {
    private static final Pattern CONDITION = Pattern.compile("([^=]*?)((?<![!<>])=.*|[<>]=?[^=<>]+)", Pattern.DOTALL);

    /** Everything is to be found, for a command. */
    public static final Reading OF_COMMAND = new Reading(Map.of(), Map.of(), List.of(), false);

    /** Everything is to be found, for a manifest. */
    public static final Reading OF_MANIFEST = new Reading(Map.of(), Map.of(), List.of(), true);

    /** A guess that the user may overrule. The axes come first, in order. */
    public enum Choice {
        X,
        Y,
        Z,
        SPECIES,
        ID,
        SHEET,
        SEPARATOR;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Optional<String> get(Choice choice) {
        return Optional.ofNullable(choices.get(choice));
    }

    public Reading with(Choice choice, String value) {
        var more = new HashMap<>(choices);
        more.put(choice, value);
        return new Reading(more, where, by, inManifest);
    }

    /** The column and the value of a condition such as status=alive or dbh>=10. A comparison's sign begins its value. */
    public static Optional<Map.Entry<String, String>> condition(String text) {
        Matcher parts = CONDITION.matcher(text);
        return parts.matches()
                ? Optional.of(Map.entry(
                        parts.group(1).strip(),
                        parts.group(2).replaceFirst("^=", "").strip()))
                : Optional.empty();
    }

    /** Keeps the rows with this value. Several values for one column are alternatives, and comparisons such as >10 must all hold. */
    public Reading keeping(String column, String value) {
        var more = new LinkedHashMap<>(where);
        more.merge(column, List.of(value), Reading::joined);
        return new Reading(choices, more, by, inManifest);
    }

    public Reading splitBy(String column) {
        return new Reading(choices, where, joined(by, List.of(column)), inManifest);
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    /** An option, as this user has typed it. */
    public String typed(String key) {
        return inManifest ? key : "--" + key;
    }

    /** Some choices, as this user would have to type them. */
    public String advice(Choice... wanted) {
        Stream<String> keys = Arrays.stream(wanted).map(Choice::key);
        return inManifest
                ? keys.map(key -> key + ": ...").collect(Collectors.joining(", ", "{file: ..., ", "}"))
                : keys.map(this::typed).collect(Collectors.joining(" and "));
    }

    /** How this user would make one choice. */
    public String adviceToGive(Choice choice, String value) {
        return inManifest
                ? "{file: ..., " + choice.key() + ": " + word(value) + "}"
                : typed(choice.key()) + " " + word(value);
    }

    /** How this user would keep the rows with one value. */
    public String adviceToKeep(String column, String value) {
        return inManifest
                ? "{file: ..., where: {" + word(column) + ": " + word(value) + "}}"
                : "--where " + word(column + "=" + value);
    }

    /** Text in quotes, unless a shell and YAML both take it as one word. */
    public static String word(String text) {
        return text.matches("[\\p{L}\\p{N}._=/-]+") ? text : Texts.quoted(text);
    }
}
