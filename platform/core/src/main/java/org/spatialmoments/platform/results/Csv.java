package org.spatialmoments.platform.results;

import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.spatialmoments.api.Numbers;

/** The dialect of the result tables. */
final class Csv {
    static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private static final int DIGITS = 12;
    private static final Pattern FORMULA =
            Pattern.compile("(?!-[\\d.]+(?:e-?\\d+)?$)'*\\s*[-=+@].*|'*[\t\r].*", Pattern.DOTALL);

    private Csv() {}

    static String number(double value) {
        return Double.isFinite(value) ? Numbers.rounded(value, DIGITS) : "";
    }

    /** Text that a spreadsheet would run as a formula gets an apostrophe before it. */
    static String text(String text) {
        return isFormula(text) ? "'" + text : text;
    }

    /** The text that {@link #text} was given. */
    static String original(String cell) {
        return cell.startsWith("'") && isFormula(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean isFormula(String text) {
        return !text.isEmpty()
                && !Character.isLetterOrDigit(text.charAt(0))
                && FORMULA.matcher(text).matches();
    }
}
