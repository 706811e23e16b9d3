package org.spatialmoments.readers.points;

import java.util.List;
import java.util.Optional;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Window;
import org.spatialmoments.readers.sheets.Cells;
import org.spatialmoments.readers.sheets.Header;
import org.spatialmoments.readers.sheets.Row;
import org.spatialmoments.readers.sheets.Sheet;

/** The layout of R's package spatial: the count, a title, "xl xu yl yu scale", and then a point on each line. */
record Ppdata(long count, Window window, double scale, Header header) {
    static Optional<Ppdata> of(Sheet sheet) {
        List<Row> rows = sheet.sample().stream().filter(row -> !row.isComment()).toList();
        for (int at = 1; at <= 2 && at + 1 < rows.size(); at++) {
            Row limits = rows.get(at);
            if (rows.get(0).cells().size() == 1
                    && rows.get(0).cell(0).matches("\\d{1,12}")
                    && limits.cells().size() == 5
                    && limits.numbers() == 5
                    && rows.get(at + 1).cells().size() == 2) {
                double scale = Cells.number(limits.cell(4));
                if (!(scale > 0)) {
                    throw new Refusal(
                            sheet.name() + ":" + limits.line() + ": the scale of a ppdata file must be above 0");
                }
                double[] edges = limits.cells().stream()
                        .mapToDouble(cell -> Cells.number(cell) / scale)
                        .toArray();
                return Optional.of(new Ppdata(
                        Long.parseLong(rows.get(0).cell(0)),
                        Window.box(new double[] {edges[0], edges[2]}, new double[] {edges[1], edges[3]}),
                        scale,
                        Header.none(2, rows.subList(at + 1, rows.size()))));
            }
        }
        return Optional.empty();
    }

    void remark(long pointsRead, Remarks remarks) {
        remarks.note("the file has the ppdata layout: it gives the window, and its coordinates are divided by "
                + Numbers.brief(scale) + ", as in R");
        if (pointsRead != count) {
            remarks.warn("the first line promises " + count + " points");
        }
    }
}
