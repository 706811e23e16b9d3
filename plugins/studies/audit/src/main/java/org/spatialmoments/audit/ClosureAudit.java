package org.spatialmoments.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Study;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.findings.Finding;
import org.spatialmoments.api.findings.Reporting;
import org.spatialmoments.api.findings.ResultTables;
import org.spatialmoments.numerics.triplets.TripletClosure;

/** Measures Murrell, Dieckmann and Law's qualities D1 to D8, exactness at long range, and the fate of rare types, from a closure's values alone. */
@About(
        name = "qualities",
        summary =
                "qualities D1 to D8, exactness at long range and the fate of rare types, from test patterns and relabelling runs",
        citation =
                "Murrell DJ, Dieckmann U, Law R (2004) On moment closures for population dynamics in continuous space. Journal of Theoretical Biology 229:421–432")
public final class ClosureAudit implements Study, Reporting {
    @Override
    public String section() {
        return "audit";
    }

    @Override
    public List<Legend> legends() {
        return List.of(
                Quality.legend(),
                Legend.of(
                        Relabelling.TABLE,
                        "A population at equilibrium is split into two identical types, at random or with each drawn to its own kind, and"
                                + " followed. Labels change nothing real, so the deviation should stay at 0, the total density stay level,"
                                + " the gap close, and no triplet density fall below 0."));
    }

    @Override
    public Optional<Finding> finding(ResultTables results) {
        return Optional.of(new AuditFinding(results))
                .filter(any -> results.tables().contains(Quality.TABLE))
                .map(AuditFinding::finding);
    }

    @Override
    public Solution examine(Closure closure, Function<Problem, Computation> equations) {
        var verdicts = new HashMap<>(new RareTypes(equations).verdicts());
        var tables = new ArrayList<Table>();
        String otherwise = "the closure gives no triplet density to test";
        Optional<TripletClosure> adapted = TripletClosure.of(closure);
        if (adapted.isPresent()) {
            var subject = new Subject(adapted.get(), false);
            otherwise = subject.refusal(1).or(() -> subject.refusal(2)).orElse("");
            if (subject.refusal(1).isEmpty()) {
                verdicts.putAll(new TestPatterns(subject).verdicts());
            }
            if (otherwise.isEmpty()) {
                var relabelling = new Relabelling(subject, equations);
                verdicts.put("D7a", new TestPatterns(subject).randomLabels());
                relabelling.negativeTriplet().ifPresent(verdict -> verdicts.put("D1", verdict));
                verdicts.put("D7b", relabelling.invariance());
                verdicts.put("D8", relabelling.equalGrowth());
                tables.add(relabelling.table());
            }
        }
        var table = new Table(Quality.TABLE);
        for (Quality quality : Quality.ALL) {
            Verdict verdict = verdicts.getOrDefault(quality.name(), Verdict.notApplicable(otherwise));
            table.add(List.of(quality.name(), verdict.holds(), verdict.evidence()), verdict.measure());
        }
        tables.add(0, table);
        return new Solution(tables, Optional.empty(), List.of(), "");
    }
}
