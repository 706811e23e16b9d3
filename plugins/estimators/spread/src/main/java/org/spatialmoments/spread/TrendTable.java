package org.spatialmoments.spread;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;
import org.spatialmoments.numerics.statistics.Trend;

/** The coefficients of a mapped pattern's trend, if it has one. */
@About(
        name = "trend-coefficients",
        summary = "the coefficients of a log-linear intensity in the fields that --trend names")
public final class TrendTable implements Estimator {
    private static final Schema ALL =
            Schema.named("trend").label("term").value("estimate").error("se");
    private static final Schema EACH = Schema.named("trend-by-species")
            .label("species")
            .label("term")
            .value("estimate")
            .error("se");

    @Override
    public boolean implicit() {
        return true;
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.usualAnd(Need.OUTLINE, Need.TREND);
    }

    @Override
    public List<Legend> legends() {
        return List.of(
                Legend.of(
                        ALL.name(),
                        "The logarithm of the intensity is the intercept plus each field times its estimate. The standard errors allow for the pattern's own clustering or regularity."));
    }

    @Override
    public List<Table> describe(Arguments given, PointPattern pattern) {
        return Trend.of(pattern).map(trend -> tables(trend, pattern)).orElse(List.of());
    }

    private static List<Table> tables(Trend trend, PointPattern pattern) {
        var all = new Table(ALL);
        var each = new Table(EACH);
        add(
                trend,
                pattern.coordinates().stream().flatMapToDouble(Arrays::stream).toArray(),
                List.of(),
                all);
        for (int species = 0;
                species < pattern.species().size() && pattern.species().size() > 1;
                species++) {
            add(
                    trend,
                    pattern.coordinates().get(species),
                    List.of(pattern.species().get(species).name()),
                    each);
        }
        return each.rows().isEmpty() ? List.of(all) : List.of(all, each);
    }

    private static void add(Trend trend, double[] points, List<String> labels, Table table) {
        List<double[]> coefficients = trend.fit(points).coefficients(points);
        for (int term = 0; term < coefficients.size(); term++) {
            table.add(
                    Stream.concat(labels.stream(), Stream.of(trend.names().get(term)))
                            .toList(),
                    coefficients.get(term));
        }
    }
}
