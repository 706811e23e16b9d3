package org.spatialmoments.fitting.individuals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;

/** Scores the forecast of the last census by a model that was fitted without it. */
record HeldOut(Candidate model, Lives lives, double[] point) {
    static final Schema COUNTS = Schema.named("forecast-counts")
            .label("species")
            .label("count")
            .value("observed")
            .value("forecast")
            .value("low")
            .value("high");
    static final Schema SCORE =
            Schema.named("forecast-score").value("model").value("without-space").value("gain-per-event");

    // A count lies outside the range of so many by chance one time in 20.
    private static final int SIMULATIONS = 39;

    List<Table> tables(long seed) {
        int from = lives.last() - 1;
        List<Map<List<String>, Long>> simulated = IntStream.range(0, SIMULATIONS)
                .mapToObj(index -> model.simulate(point, lives, from, lives.last(), ~seed, index))
                .flatMap(Optional::stream)
                .map(each -> counts(each, 0))
                .toList();
        var counts = new Table(COUNTS);
        counts(lives, from).forEach((key, observed) -> {
            var forecast = new DescriptiveStatistics(
                    simulated.stream().mapToDouble(each -> each.get(key)).toArray());
            if (observed > 0 || forecast.getMax() > 0) {
                counts.add(key, (double) observed, forecast.getMean(), forecast.getMin(), forecast.getMax());
            }
        });
        double own = model.likelihood(lives, from, lives.last())
                .apply(point)
                .map(IntervalLikelihood.Terms::total)
                .orElse(Double.NaN);
        double plain = IntStream.range(0, lives.species().size())
                .mapToDouble(this::withoutSpace)
                .sum();
        long events = lives.all().stream()
                .filter(life -> life.states()[from] != life.states()[from + 1] && life.states()[from + 1] != Life.LOST)
                .count();
        var score = new Table(SCORE);
        score.add(List.of(), own, plain, events > 0 ? (own - plain) / events : Double.NaN);
        return List.of(counts, score);
    }

    private static Map<List<String>, Long> counts(Lives lives, int census) {
        var counts = new LinkedHashMap<List<String>, Long>();
        IntStream.range(0, lives.species().size()).forEach(species -> {
            String name = lives.species().get(species).name();
            IntPredicate isOwn = state -> state == species;
            counts.put(List.of(name, "alive"), lives.count(census, state -> true, isOwn));
            counts.put(List.of(name, "died"), lives.count(census, isOwn, state -> state == Life.DEAD));
            counts.put(List.of(name, "changed"), lives.count(census, isOwn, state -> state >= 0 && state != species));
            counts.put(List.of(name, "recruited"), lives.count(census, state -> state == Life.UNBORN, isOwn));
        });
        return counts;
    }

    /** The log-likelihood if all of a species had the hazards of the earlier censuses, and its recruits came as often, anywhere. */
    private double withoutSpace(int species) {
        int from = lives.last() - 1;
        IntPredicate isOwn = state -> state == species;
        ToDoubleBiFunction<IntPredicate, IntPredicate> earlier = (before, after) -> (double) IntStream.range(0, from)
                .mapToLong(census -> lives.count(census, before, after))
                .sum();
        double duration = lives.times()[from + 1] - lives.times()[from];
        // Half an event stands for a kind that was never seen.
        double stayed = (0.5 + earlier.applyAsDouble(isOwn, isOwn))
                / (1 + earlier.applyAsDouble(isOwn, state -> state != Life.LOST));
        double stays = Math.pow(stayed, duration * from / lives.times()[from]);
        double sum = lives.count(from, isOwn, isOwn) * Math.log(stays);
        double leavers = 0.5 + earlier.applyAsDouble(isOwn, state -> state != species && state != Life.LOST);
        for (int fate : IntStream.concat(
                        IntStream.of(Life.DEAD),
                        IntStream.range(0, lives.species().size()).filter(isOwn.negate()))
                .toArray()) {
            sum += lives.count(from, isOwn, state -> state == fate)
                    * Math.log((1 - stays) * (0.5 + earlier.applyAsDouble(isOwn, state -> state == fate)) / leavers);
        }
        double recruits =
                (0.5 + earlier.applyAsDouble(state -> state == Life.UNBORN, isOwn)) * duration / lives.times()[from];
        return sum
                + lives.count(from, state -> state == Life.UNBORN, isOwn)
                        * Math.log(recruits / lives.plot().window().volume())
                - recruits;
    }
}
