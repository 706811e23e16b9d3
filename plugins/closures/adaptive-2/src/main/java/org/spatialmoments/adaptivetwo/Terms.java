package org.spatialmoments.adaptivetwo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.spatialmoments.api.Pressure;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Spelling;

/** Each weight as a sum of measures times constants. */
record Terms(List<Term> all) {
    record Term(Weight weight, double constant, Measure measure) {}

    /** As experiments/adaptive/run prints them. */
    static final Terms FITTED = new Terms(List.of(
            new Term(Weight.LOG_ALPHA, 3.23, Measure.EXCESS),
            new Term(Weight.LOG_ALPHA, -2.37, Measure.WATCHER),
            new Term(Weight.LOG_ALPHA, 2.79, Measure.UNEVENNESS),
            new Term(Weight.LOG_BETA, -1.55, Measure.EXCESS),
            new Term(Weight.LOG_BETA, -2.95, Measure.NEIGHBOUR),
            new Term(Weight.LOG_BETA, -1.51, Measure.ESCAPE),
            new Term(Weight.LOG_BETA, 0.37, Measure.UNEVENNESS),
            new Term(Weight.DELTA, -0.56, Measure.ONE),
            new Term(Weight.DELTA, 1.02, Measure.NEIGHBOUR),
            new Term(Weight.DELTA, -5.34, Measure.FEEDBACK),
            new Term(Weight.DELTA, -0.54, Measure.DIMENSION),
            new Term(Weight.DELTA, 1.54, Measure.UNEVENNESS),
            new Term(Weight.KAPPA, 0.13, Measure.ONE),
            new Term(Weight.KAPPA, -0.25, Measure.EXCESS),
            new Term(Weight.KAPPA, 0.09, Measure.WATCHER),
            new Term(Weight.KAPPA, -0.14, Measure.NEIGHBOUR),
            new Term(Weight.KAPPA, 0.69, Measure.FEEDBACK),
            new Term(Weight.KAPPA, 0.28, Measure.ESCAPE),
            new Term(Weight.KAPPA, -0.24, Measure.SHARE)));

    /** From a manifest's key that gives, for each weight, a constant for each measure. */
    static Terms read(String key, Map<String, Map<String, Double>> given) {
        var terms = new ArrayList<Term>();
        given.forEach((name, constants) -> {
            Weight weight = named(key, name, List.of(Weight.values()), "there is no weight");
            constants.forEach((measure, constant) -> terms.add(
                    new Term(weight, constant, named(key, measure, weight.measures(), weight + " can't follow"))));
        });
        return new Terms(terms);
    }

    private static <T> T named(String key, String name, List<T> candidates, String fault) {
        List<String> names = candidates.stream().map(Object::toString).toList();
        if (!names.contains(name)) {
            throw new Refusal(key, fault + " \"" + name + "\". " + Spelling.advice(name, names));
        }
        return candidates.get(names.indexOf(name));
    }

    double sum(Weight weight, Pressure pressure) {
        double sum = 0;
        for (Term term : all) {
            sum += term.weight == weight ? term.constant * term.measure.of(pressure) : 0;
        }
        return sum;
    }
}
