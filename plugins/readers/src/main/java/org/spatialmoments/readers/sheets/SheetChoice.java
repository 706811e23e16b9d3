package org.spatialmoments.readers.sheets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Spelling;
import org.spatialmoments.api.Texts;
import org.spatialmoments.readers.sheets.Reading.Choice;

/** Chooses the sheet of a workbook that holds the table. */
record SheetChoice(String file, Wanted wanted, Reading reading, Remarks remarks) {
    // A cover sheet may list a plot's corners, but has far fewer rows than the data.
    private static final int MOST_TIMES_SHORTER = 5;

    private record Candidate(Workbook.Tab tab, Sheet sheet, boolean headed, long rows) {}

    Sheet from(List<Workbook.Tab> tabs) {
        List<Candidate> all = tabs.stream().map(this::candidate).toList();
        Candidate chosen =
                reading.get(Choice.SHEET).map(name -> named(all, name)).orElseGet(() -> guess(all));
        remarks.note("the sheet is " + Texts.quoted(chosen.tab.name()));
        if (chosen.tab.hidesRows()) {
            remarks.warn("the sheet has rows that are hidden or filtered out, and they were read like the rest");
        }
        return chosen.sheet;
    }

    private Candidate candidate(Workbook.Tab tab) {
        var sheet =
                new Sheet(file, reader -> tab.rows().stream().takeWhile(reader).forEach(read -> {}), Optional.empty());
        return new Candidate(
                tab,
                sheet,
                sheet.sample().stream().anyMatch(row -> wanted.isHeader().test(row.cells())),
                sheet.sample().stream().filter(wanted::isData).count());
    }

    private Candidate named(List<Candidate> all, String name) {
        List<Candidate> visible =
                all.stream().filter(each -> !each.tab.hidden()).toList();
        int number = name.matches("[1-9]\\d{0,5}") ? Integer.parseInt(name) : Integer.MAX_VALUE;
        String advice =
                Spelling.advice(name, all.stream().map(each -> each.tab.name()).toList());
        return all.stream()
                .filter(each -> each.tab.name().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .or(() -> visible.stream().skip(number - 1L).findFirst())
                .orElseThrow(() -> new Refusal(file + ": " + reading.typed(Choice.SHEET.key()) + ": there is no sheet "
                        + Texts.quoted(name) + ". " + advice));
    }

    private Candidate guess(List<Candidate> all) {
        List<Candidate> tables = all.stream()
                .filter(each -> !each.tab.hidden() && (each.rows > 0 || each.headed))
                .toList();
        boolean headed = tables.stream().anyMatch(Candidate::headed);
        List<Candidate> fitting =
                tables.stream().filter(each -> each.headed == headed).toList();
        if (fitting.isEmpty()) {

            throw new Refusal(
                    file + ": no visible sheet has a row with " + wanted.numbers() + " numbers in it. The sheets are "
                            + names(all.stream()) + "; " + reading.advice(Choice.SHEET) + " reads a hidden one");
        }
        long most = fitting.stream().mapToLong(Candidate::rows).max().orElseThrow();
        Candidate chosen = fitting.stream()
                .filter(each -> each.rows * MOST_TIMES_SHORTER >= most)
                .findFirst()
                .orElseThrow();
        List<Candidate> rivals = all.stream()
                .filter(each -> !each.tab.name().equals(chosen.tab.name())
                        && (each.tab.hidden()
                                ? each.headed && !headed
                                : fitting.contains(each) || each.rows > chosen.rows))
                .toList();
        if (!rivals.isEmpty()) {
            remarks.warn("only the sheet " + Texts.quoted(chosen.tab.name()) + " was read, though there are tables in "
                    + names(rivals.stream()) + " too. Choose with " + reading.advice(Choice.SHEET));
        }
        return chosen;
    }

    private static String names(Stream<Candidate> sheets) {
        return Remarks.listed(sheets.map(each -> Texts.quoted(each.tab.name()) + (each.tab.hidden() ? " (hidden)" : ""))
                .toList());
    }
}
