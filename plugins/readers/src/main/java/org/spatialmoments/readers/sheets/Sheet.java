package org.spatialmoments.readers.sheets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spatialmoments.api.DataFile;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Texts;
import org.spatialmoments.readers.sheets.Reading.Choice;

/** The rows of a text file, however it separates its cells, or of one sheet of a workbook. Empty rows are left out. */
public final class Sheet {
    // Excel's own way to state a separator.
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\n])\"?\\1*+(?=\n)");
    // Two numbers in a row, on a line that sets nothing.
    private static final Pattern ROW_OF_NUMBERS =
            Pattern.compile("(?![^\\t,;|]*[:=<]\\s)(?!.*[=<]).*\\d\"?[\\h,;|]++\"?[-+.]*+\\d.*");

    private final String name;
    private final Scan scan;
    // None for a workbook.
    private final Optional<Separator> separator;
    private final List<Row> sample;

    Sheet(String name, Scan scan, Optional<Separator> separator) {
        this.name = name;
        this.scan = scan;
        this.separator = separator;
        this.sample = scan.sample();
    }

    public static Sheet of(DataFile file, Wanted wanted, Reading reading) {
        String name = file.name();
        byte[] bytes = file.bytes();
        Remarks remarks = file.remarks();
        if (Texts.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new Refusal(name + ": this is an old or encrypted Excel file. Save it as .xlsx or .csv");
        }
        Choice misplaced = isWorkbook(bytes) ? Choice.SEPARATOR : Choice.SHEET;
        if (reading.get(misplaced).isPresent()) {
            throw new Refusal(name + ": this is " + (isWorkbook(bytes) ? "a workbook" : "a text file") + ", so "
                    + reading.typed(misplaced.key()) + " doesn't apply");
        }
        if (isWorkbook(bytes)) {
            return new SheetChoice(name, wanted, reading, remarks).from(Workbook.tabs(name, bytes));
        }
        String whole = file.text();
        int zero = whole.indexOf(0);
        if (zero >= 0) {
            whole = beforeZeroByte(name, whole, zero, remarks);
        }
        Matcher declared = DECLARED.matcher(whole);
        Optional<Separator> stated = declared.lookingAt() ? Separator.named(declared.group(1)) : Optional.empty();
        String text = stated.isPresent() ? whole.substring(declared.end()) : whole;
        Separator separator = reading.get(Choice.SEPARATOR)
                .map(typed -> Separator.named(typed)
                        .orElseThrow(() -> new Refusal(name + ": " + reading.typed(Choice.SEPARATOR.key())
                                + " must be one sign, or tab, space, comma, semicolon or bar, not "
                                + Texts.quoted(typed))))
                .or(() -> stated)
                .orElseGet(() -> SeparatorGuess.best(text, wanted, reading, remarks));
        return new Sheet(name, separator.split(text), Optional.of(separator));
    }

    /** Instruments end their data with a zero byte. But so does a damaged disk, and then rows follow it. */
    private static String beforeZeroByte(String name, String text, int zero, Remarks remarks) {
        String before = text.substring(0, zero);
        String after = text.substring(zero).replace("\0", "").strip();
        long line = before.chars().filter(c -> c == '\n').count() + 1;
        if (after.lines().anyMatch(ROW_OF_NUMBERS.asMatchPredicate())) {
            throw new Refusal(name + ":" + line + ": there is a zero byte amid the rows, so the file may be damaged");
        }
        if (!after.isEmpty()) {
            boolean betweenRows = before.endsWith("\n")
                    || text.substring(zero).replace("\0", "").startsWith("\n");
            (betweenRows ? remarks.notes() : remarks.warnings())
                    .add("what follows the zero byte on line " + line + " was left out");
        }
        return before;
    }

    public static boolean isWorkbook(byte[] bytes) {
        return Texts.startsWith(bytes, 'P', 'K', 3, 4);
    }

    public String name() {
        return name;
    }

    /** Whether cells are separated by blanks, so that an empty one shifts those after it. */
    boolean hidesEmptyCells() {
        return separator.filter(Separator::isBlank).isPresent();
    }

    boolean isWorkbook() {
        return separator.isEmpty();
    }

    /** The first rows, with any comments. */
    public List<Row> sample() {
        return sample;
    }

    /** Passes rows to a reader until it returns false. */
    void read(Predicate<Row> reader) {
        try {
            scan.run(reader);
        } catch (IOException | UncheckedIOException e) {
            throw new Refusal(name + ": can't be read as a table: " + explain(e));
        }
    }

    /** The cause of a fault in a file, without the wrappers that libraries put round it. */
    static String explain(Throwable fault) {
        return fault.getCause() != null
                ? explain(fault.getCause())
                : Texts.printable(String.valueOf(fault.getMessage()));
    }
}
