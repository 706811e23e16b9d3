package org.spatialmoments.readers.sheets;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates and clock times as people and instruments write them, in seconds. What is neither gives NaN. */
public final class Instants {
    private static final String TIME =
            "(?<hour>\\d{1,6}):(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d(?:[.,]\\d+)?))?(?: ?(?<half>[ap])\\.?m\\.?)?";
    // Some plate readers put whole days before the hours.
    private static final Pattern CLOCK = Pattern.compile("(?i)(?:(?<days>\\d{1,4})(?:\\.| days?,? |d ))?" + TIME);
    private static final Pattern DATE = Pattern.compile(
            "(?i)(?<first>\\d{1,4}|[a-z]{3,9})(?<mark>[-/. ])(?<middle>\\d{1,4}|[a-z]{3,9})(?:,?\\k<mark>(?<last>\\d{1,4}))?"
                    + "(?:(?:T|,? )" + TIME + ")?(?: ?(?<zone>Z|UTC|[-+]\\d\\d:?\\d\\d))?");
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
        try {
            String zone = date.group("zone");
            int offset = zone == null || Character.isLetter(zone.charAt(0))
                    ? 0
                    : ZoneOffset.of(zone).getTotalSeconds();
            // Points between the numbers are the style of countries that put the day first.
            boolean dayLeads = dayFirst || date.group("mark").equals(".");
            LocalDate day = day(date.group("first"), date.group("middle"), date.group("last"), dayLeads);
            return (double) day.toEpochDay() * SECONDS_PER_DAY + timeOfDay(date) - offset;
        } catch (DateTimeException | NumberFormatException noSuchDay) {
            return Double.NaN;
        }
    }

    private static LocalDate day(String first, String middle, String last, boolean dayFirst) {
        boolean yearFirst = first.matches("\\d{4}");
        if (last == null) {
            if (!yearFirst && !middle.matches("\\d{4}")) {
                throw new DateTimeException("no year");
            }
            return LocalDate.of(Integer.parseInt(yearFirst ? first : middle), month(yearFirst ? middle : first), 1);
        }
        if (yearFirst) {
            return LocalDate.of(Integer.parseInt(first), month(middle), Integer.parseInt(last));
        }
        int year = Integer.parseInt(last);
        boolean monthFirst = Character.isLetter(first.charAt(0)) || (!dayFirst && Character.isDigit(middle.charAt(0)));
        return LocalDate.of(
                last.length() > 2 ? year : year + (year < 69 ? 2000 : 1900),
                month(monthFirst ? first : middle),
                Integer.parseInt(monthFirst ? middle : first));
    }

    private static int month(String text) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                .findFirst()
                .map(Month::getValue)
                .orElseGet(() -> Integer.parseInt(text));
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
