package org.spatialmoments.readers.sheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Texts;

/**
 * The cells of an .xlsx file (ECMA-376 part 1, chapter 18), as text. Its transitional and strict forms differ only in
 * their namespaces and in how they write dates. The small libraries refuse the strict one, so this reads the XML itself.
 */
final class Workbook {
    private static final int MOST_COLUMNS = 16_384;
    // How the format writes a character that XML can't hold.
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):[A-Z]+(\\d+)");

    /** A sheet, and the part of the archive that holds it. */
    record Tab(String name, boolean hidden, String part) {}

    private record Content(String text, boolean isFormula, boolean isStored) {}

    private record Link(String type, String part) {}

    private final ZippedXml zip;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private final DateStyles dates = new DateStyles();
    private final Set<Tab> withHiddenRows = new HashSet<>();
    private final Map<Tab, MergedCells> merged = new HashMap<>();
    private boolean awaitsCalculation;

    private Workbook(ZippedXml zip) throws IOException {
        this.zip = zip;
        String main = part(links(""), "officeDocument").orElse("xl/workbook.xml");
        Map<String, Link> links = links(main);
        zip.read(main, xml -> seeMain(xml, links));
        if (tabs.isEmpty()) {
            throw new IOException("it has no sheets");
        }
        zip.read(part(links, "styles").orElse(""), dates::see);
        zip.read(
                part(links, "sharedStrings").orElse(""),
                xml -> !xml.getLocalName().equals("si") || sharedTexts.add(content(xml).text));
    }

    static Workbook open(String name, byte[] bytes) {
        try {
            return new Workbook(new ZippedXml(bytes));
        } catch (IOException e) {
            throw new Refusal(
                    name + ": this is no readable .xlsx workbook: " + Sheet.explain(e) + ". Save it as .xlsx or .csv");
        }
    }

    /** The parts that a part refers to, by their ids. */
    private Map<String, Link> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        var links = new LinkedHashMap<String, Link>();
        zip.read(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            String target = ZippedXml.attribute(xml, "Target");
            links.put(
                    ZippedXml.attribute(xml, "Id"),
                    new Link(
                            ZippedXml.attribute(xml, "Type"),
                            target.startsWith("/") ? target.substring(1) : folder + target));
            return true;
        });
        return links;
    }

    private static Optional<String> part(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type.endsWith("/" + type))
                .map(Link::part)
                .findFirst();
    }

    private boolean seeMain(XMLStreamReader xml, Map<String, Link> links) {
        if (xml.getLocalName().equals("workbookPr") && ZippedXml.flag(xml, "date1904")) {
            dates.countFrom1904();
        }
        awaitsCalculation |= xml.getLocalName().equals("calcPr") && ZippedXml.flag(xml, "fullCalcOnLoad");
        if (xml.getLocalName().equals("sheet")) {
            tabs.add(new Tab(
                    ZippedXml.attribute(xml, "name"),
                    Set.of("hidden", "veryHidden").contains(ZippedXml.attribute(xml, "state")),
                    links.getOrDefault(ZippedXml.attribute(xml, "id"), new Link("", "")).part));
        }
        return true;
    }

    List<Tab> tabs() {
        return tabs;
    }

    /** Whether any row that has been read is hidden. */
    boolean hidesRows(Tab tab) {
        return withHiddenRows.contains(tab);
    }

    void read(Tab tab, Predicate<Row> reader) throws IOException {
        var line = new AtomicLong();
        MergedCells.Filler filler = mergedCells(tab).new Filler();
        boolean found = zip.read(tab.part, xml -> {
            if (!xml.getLocalName().equals("row")) {
                return true;
            }
            String number = ZippedXml.attribute(xml, "r");
            line.set(number.isEmpty() ? line.get() + 1 : Integer.parseInt(number));
            boolean hidden = ZippedXml.flag(xml, "hidden");
            return Row.offer(line.get(), filler.filled(line.get(), cells(xml)), row -> {
                if (hidden) {
                    withHiddenRows.add(tab);
                }
                return reader.test(row);
            });
        });
        if (!found) {
            throw new IOException("its sheet " + Texts.quoted(tab.name) + " is missing");
        }
    }

    /** They are listed after the rows, so they take a reading of their own. */
    private MergedCells mergedCells(Tab tab) throws IOException {
        if (!merged.containsKey(tab)) {
            var found = new MergedCells();
            merged.put(tab, found);
            zip.read(tab.part, xml -> {
                if (xml.getLocalName().equals("mergeCell")) {
                    Matcher range =
                            RANGE.matcher(ZippedXml.attribute(xml, "ref").replace("$", ""));
                    if (range.matches()) {
                        found.add(
                                column(range.group(1)), Long.parseLong(range.group(2)), Long.parseLong(range.group(3)));
                    }
                }
                return true;
            });
        }
        return merged.get(tab);
    }

    private List<String> cells(XMLStreamReader xml) throws XMLStreamException {
        var cells = new ArrayList<String>();
        for (int column = 0; ZippedXml.nextWithin(xml, "row"); ) {
            if (xml.getLocalName().equals("c")) {
                column = Math.max(column, column(ZippedXml.attribute(xml, "r")));
                String value = value(ZippedXml.attribute(xml, "t"), ZippedXml.attribute(xml, "s"), content(xml));
                if (!value.isEmpty()) {
                    cells.addAll(Collections.nCopies(column - cells.size(), ""));
                    cells.add(value);
                }
                column++;
            }
        }
        return cells;
    }

    /** The column of a reference such as AB12, from 0. */
    private static int column(String reference) throws XMLStreamException {
        int column = 0;
        for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A'; at++) {
            column = 26 * column + reference.charAt(at) - 'A' + 1;
            if (column > MOST_COLUMNS) {
                throw new XMLStreamException(reference + " is no cell");
            }
        }
        return column - 1;
    }

    private String value(String type, String style, Content content) {
        String stored = content.text;
        // Libraries that can't calculate store nothing, or 0 and a request to calculate. Only text may be empty.
        if (content.isFormula
                && (!content.isStored
                        || (stored.isEmpty() && !type.equals("str"))
                        || (awaitsCalculation && stored.equals("0")))) {
            return Cells.UNCOMPUTED;
        }
        if (stored.isEmpty()) {
            return "";
        }
        return switch (type) {
            case "s" -> sharedTexts.get(Integer.parseInt(stored.strip()));
            case "b" -> stored.strip().matches("(?i)0|false") ? "FALSE" : "TRUE";
            case "d" -> stored.replaceFirst("T00:00:00[.0]*Z?$", "");
            case "", "n" -> dates.shown(stored, style);
            default -> stored;
        };
    }

    /** The value or the runs of text within the current element, without its formula or phonetic hints. */
    private static Content content(XMLStreamReader xml) throws XMLStreamException {
        String parent = xml.getLocalName();
        var text = new StringBuilder();
        boolean phonetic = false;
        boolean isFormula = false;
        boolean isStored = false;
        while (ZippedXml.nextWithin(xml, parent)) {
            phonetic |= xml.getLocalName().equals("rPh");
            isFormula |= xml.getLocalName().equals("f");
            if (!phonetic
                    && (xml.getLocalName().equals("t") || xml.getLocalName().equals("v"))) {
                text.append(xml.getElementText());
                isStored = true;
            }
        }
        String plain = text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        return new Content(plain, isFormula, isStored);
    }
}
