package org.spatialmoments.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Users' text: decoded however it was saved, and kept harmless wherever it is written. */
public final class Texts {
    private static final int SNIFFED = 4096;
    private static final Pattern FORMULA =
            Pattern.compile("(?!-[\\d.]+(?:e-?\\d+)?$)'*\\s*[-=+@].*|'*[\\t\\r].*", Pattern.DOTALL);

    private Texts() {}

    /** Whether {@link #decode} has to guess that some bytes are Windows-1252. */
    public static boolean needsGuess(byte[] bytes) {
        return wide(bytes).isEmpty() && !Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
    }

    /** Follows a byte-order mark; else takes UTF-16 if every other byte is 0, and else UTF-8 with Windows-1252 for what doesn't fit. */
    public static String decode(String name, byte[] bytes) {
        return decode(name, bytes, false);
    }

    /** The same for a table, which instruments may pad with zero bytes, or part by one from their settings. */
    public static String decodeTable(String name, byte[] bytes) {
        return decode(name, bytes, true);
    }

    private static String decode(String name, byte[] bytes, boolean zerosMayFollow) {
        String text = wide(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> narrow(bytes));
        int zero = text.indexOf(0);
        if (zero >= 0 && !(zerosMayFollow && isTextUpTo(text, zero))) {
            throw new Refusal(name + ": this isn't a text file: it holds a zero byte");
        }
        int begin = 0;
        int end = text.length();
        while (begin < end && text.charAt(begin) == 0xFEFF) {
            begin++;
        }
        // Old DOS programs end a file with Ctrl-Z.
        while (end > begin && text.charAt(end - 1) == 0x1A) {
            end--;
        }
        text = text.substring(begin, end);
        return text.indexOf('\r') < 0
                ? text
                : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    private static boolean isTextUpTo(String text, int end) {
        String before = text.substring(0, end);
        return before.lines().count() > 1 && before.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c));
    }

    /** A file may mix the two, when rows from an old program were pasted into a new one's. */
    private static String narrow(byte[] bytes) {
        String whole = new String(bytes, UTF_8);
        if (whole.indexOf(0xFFFD) < 0) {
            return whole;
        }
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        var decoder = UTF_8.newDecoder();
        while (decoder.decode(input, text, true).isError()) {
            text.put(new String(new byte[] {input.get()}, Charset.forName("windows-1252")));
        }
        return text.flip().toString();
    }

    public static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
    }

    private static Optional<Charset> wide(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int length = Math.min(bytes.length, SNIFFED);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= length / 4) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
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
