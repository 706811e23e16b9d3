package org.spatialmoments.readers.sheets;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads dates and clock times as people and instruments write them, in seconds. What is neither gives NaN. */
public final class Instants {
    private static final String TIME =
            "(?<hour>\\d{1,6}):(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d(?:[.,]\\d+)?))?(?: ?(?<half>[ap])\\.?m\\.?)?";
    // Some plate readers put whole days before the hours.
    private static final Pattern CLOCK = Pattern.compile("(?i)(?:(?<days>\\d{1,4})(?:\\.| days?,? |d ))?" + TIME);
    private static final Pattern DATE =
            Pattern.compile("(?i)(?<day>[\\da-z]+([-/. ])[\\da-z]+?(?:,?\\2\\d+)?)(?:(?:T|,? )" + TIME
                    + ")?(?: ?(?<zone>Z|UTC|[-+]\\d\\d:?\\d\\d))?");
    private static final List<DateTimeFormatter> DAY_FIRST = orders("d M");
    private static final List<DateTimeFormatter> MONTH_FIRST = orders("M d");
    private static final int SECONDS_PER_DAY = 86_400;

    private Instants() {}

    /** Whether a cell is a clock time, or a date in either order. */
    static boolean isInstant(String cell) {
        return !Cells.isNumber(cell)
                && !(Double.isNaN(clock(cell)) && Double.isNaN(date(cell, true)) && Double.isNaN(date(cell, false)));
    }

    /** Hours and minutes, and perhaps seconds. The hours may pass 24. */
    public static double clock(String cell) {
        Matcher clock = CLOCK.matcher(cell);
        return clock.matches() ? number(clock, "days") * SECONDS_PER_DAY + timeOfDay(clock) : Double.NaN;
    }

    /**
     * A date since 1970, perhaps with a time. A month with no day means its first.
     *
     * @param dayFirst how to take 3/4/2023
     */
    public static double date(String cell, boolean dayFirst) {
        Matcher date = DATE.matcher(cell);
        if (!date.matches() || Cells.isNumber(cell)) {
            return Double.NaN;
        }
        // Points between the numbers are the style of countries that put the day first.
        List<DateTimeFormatter> orders = dayFirst || date.group("day").contains(".") ? DAY_FIRST : MONTH_FIRST;
        String day = date.group("day").replaceAll("(?i)([a-z]{3})[a-z]*", "$1").replaceAll("\\W+", " ");
        for (DateTimeFormatter order : orders) {
            try {
                int offset = ZoneId.of(Objects.requireNonNullElse(date.group("zone"), "Z")
                                .toUpperCase(Locale.ROOT))
                        .getRules()
                        .getOffset(Instant.EPOCH)
                        .getTotalSeconds();
                return (double) LocalDate.parse(day, order).toEpochDay() * SECONDS_PER_DAY + timeOfDay(date) - offset;
            } catch (DateTimeException another) {
                // The next order may fit.
            }
        }
        return Double.NaN;
    }

    private static List<DateTimeFormatter> orders(String numbers) {
        Stream<DateTimeFormatterBuilder> whole = Stream.of(
                        "uuuu M[ d]",
                        "uuuu MMM[ d]",
                        "M uuuu",
                        "MMM uuuu",
                        numbers + " uuuu",
                        "d MMM uuuu",
                        "MMM d uuuu")
                .map(Instants::builder);
        Stream<DateTimeFormatterBuilder> cut = Stream.of(numbers, "d MMM", "MMM d")
                .map(order -> builder(order + " ").appendValueReduced(ChronoField.YEAR, 2, 2, 1969));
        return Stream.concat(whole, cut)
                .map(order -> order.parseDefaulting(ChronoField.DAY_OF_MONTH, 1)
                        .toFormatter(Locale.ROOT)
                        .withResolverStyle(ResolverStyle.STRICT))
                .toList();
    }

    private static DateTimeFormatterBuilder builder(String pattern) {
        return new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern);
    }

    private static double timeOfDay(Matcher found) {
        double hour = number(found, "hour");
        if (found.group("half") != null) {
            hour = hour % 12 + (found.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        return 3600 * hour + 60 * number(found, "minute") + number(found, "second");
    }

    private static double number(Matcher found, String group) {
        return found.group(group) == null ? 0 : Cells.number(found.group(group));
    }
}
