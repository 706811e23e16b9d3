package org.spatialmoments.api;

import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Users' text, which is kept harmless wherever it is written. */
public final class Texts {

    private static final Pattern FORMULA =
            Pattern.compile("(?!-[\\d.]+(?:e-?\\d+)?$)'*\\s*[-=+@].*|'*[\\t\\r].*", Pattern.DOTALL);

    private Texts() {}

    /** A file's text without a byte-order mark or the Ctrl-Z of old DOS programs, and with a plain line feed at the end of each line. */
    public static String plain(String text) {
        int begin = 0;
        int end = text.length();
        while (begin < end && text.charAt(begin) == 0xFEFF) {
            begin++;
        }
        while (end > begin && text.charAt(end - 1) == 0x1A) {
            end--;
        }
        String inner = text.substring(begin, end);
        return inner.indexOf('\r') < 0
                ? inner
                : inner.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** The refusal of a file that should be text. */
    public static Refusal binary(String name) {
        return new Refusal(name + ": this isn't a text file: it holds a zero byte");
    }

    public static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
    }

    /** Users' text in quotes for a message: on one line, and not too long. */
    public static String quoted(String text) {
        return "\"" + printable(text.length() > 80 ? text.substring(0, 77) + "..." : text) + "\"";
    }

    /** Text without the control characters that would steer a terminal. */
    public static String printable(String text) {
        var plain = new StringBuilder();
        text.codePoints().forEach(c -> plain.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return plain.toString();
    }

    /** Text that a spreadsheet would run as a formula gets an apostrophe before it. */
    public static String guarded(String text) {
        return isFormula(text) ? "'" + text : text;
    }

    /** The text that {@link #guarded} was given. */
    public static String withoutGuard(String cell) {
        return cell.startsWith("'") && isFormula(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean isFormula(String text) {
        return !text.isEmpty()
                && !Character.isLetterOrDigit(text.charAt(0))
                && FORMULA.matcher(text).matches();
    }
}
