package org.spatialmoments.spread;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;
import org.spatialmoments.numerics.statistics.Trend;

/** The coefficients of a mapped pattern's trend, if it has one. */
public final class TrendTable implements Estimator {
    private static final Schema ALL =
            Schema.named("trend").label("term").value("estimate").error("se");
    private static final Schema EACH = Schema.named("trend-by-species")
            .label("species")
            .label("term")
            .value("estimate")
            .error("se");

    @Override
    public String name() {
        return "trend-coefficients";
    }

    @Override
    public String summary() {
        return "the coefficients of a log-linear intensity in the fields that --trend names";
    }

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
                        "The logarithm of the intensity is the intercept plus each field times its estimate. The standard errors are those of a Poisson pattern, and are far too small for a clustered one."));
    }

    @Override
    public List<Table> describe(Arguments given, PointPattern pattern) {
        return Trend.of(pattern).map(trend -> tables(trend, pattern)).orElse(List.of());
    }

    private static List<Table> tables(Trend trend, PointPattern pattern) {
        var all = new Table(ALL);
        var each = new Table(EACH);
        Trend.Fit whole = trend.fit(
                pattern.coordinates().stream().flatMapToDouble(Arrays::stream).toArray());
        for (int term = 0; term < trend.names().size(); term++) {
            all.add(List.of(trend.names().get(term)), whole.coefficient(term));
        }
        for (int species = 0;
                species < pattern.species().size() && pattern.species().size() > 1;
                species++) {
            for (int term = 0; term < trend.names().size(); term++) {
                each.add(
                        List.of(
                                pattern.species().get(species).name(),
                                trend.names().get(term)),
                        trend.fit(pattern.coordinates().get(species)).coefficient(term));
            }
        }
        return each.rows().isEmpty() ? List.of(all) : List.of(all, each);
    }
}
