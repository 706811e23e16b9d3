package org.spatialmoments.readers.sheets;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The cell styles of a workbook under which a number is a date or a time. */
final class DateStyles {
    // ECMA-376 part 1, 18.8.30: the built-in formats of dates and times, with the East Asian and Thai ones.
    private static final Pattern BUILT_IN = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|(?i:general|standard)");
    private static final double SECONDS_PER_DAY = 86_400;
    private static final double LAST_DAY = 2_958_465;

    private final Map<String, String> codes = new HashMap<>();
    private final Set<String> styles = new HashSet<>();
    private final Set<String> clockStyles = new HashSet<>();
    private LocalDateTime dayZero = LocalDateTime.of(1899, 12, 30, 0, 0);

    /** Counts days as old versions of Excel for the Mac did. */
    void countFrom1904() {
        dayZero = LocalDateTime.of(1904, 1, 1, 0, 0);
    }

    /** Takes in an element of the styles' part. */
    boolean see(XMLStreamReader xml) throws XMLStreamException {
        if (xml.getLocalName().equals("numFmt")) {
            codes.put(ZippedXml.attribute(xml, "numFmtId"), ZippedXml.attribute(xml, "formatCode"));
        }
        if (!xml.getLocalName().equals("cellXfs")) {
            return true;
        }
        for (int style = 0; ZippedXml.nextWithin(xml, "cellXfs"); ) {
            if (xml.getLocalName().equals("xf")) {
                if (isDate(ZippedXml.attribute(xml, "numFmtId"))) {
                    styles.add(Integer.toString(style));
                }
                if (isClock(ZippedXml.attribute(xml, "numFmtId"))) {
                    clockStyles.add(Integer.toString(style));
                }
                style++;
            }
        }
        return false;
    }

    private boolean isDate(String format) {
        return codes.containsKey(format)
                ? LITERALS.matcher(codes.get(format)).replaceAll("").matches("(?i)[^#?]*[dmyhs][^#?]*")
                : BUILT_IN.matcher(format).matches();
    }

    private boolean isClock(String format) {
        return codes.containsKey(format)
                ? !LITERALS.matcher(codes.get(format)).replaceAll("").matches("(?i).*[dy].*")
                        && codes.get(format).contains(":")
                : format.matches("1[89]|2[01]|4[5-7]");
    }

    /** A number as the user sees it: in ISO's form, if its style makes it a date. */
    String shown(String number, String style) {
        double days = styles.contains(style) ? Cells.number(number) : Double.NaN;
        if (days >= 0 && days <= LAST_DAY && clockStyles.contains(style)) {
            long seconds = Math.round(days * SECONDS_PER_DAY);
            return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        return days >= 0 && days <= LAST_DAY
                ? dayZero.plusSeconds(Math.round(days * SECONDS_PER_DAY))
                        .toString()
                        .replaceFirst("T00:00$", "")
                : number;
    }
}
