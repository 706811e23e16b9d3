package org.spatialmoments.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Study;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.findings.Finding;
import org.spatialmoments.api.findings.Reporting;
import org.spatialmoments.api.findings.ResultTables;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.work.Shard;
import org.spatialmoments.platform.work.UnitStore;

class StagesTest {
    private static final String MANIFEST =
            Toys.MANIFEST + "methods: {first: exact, second: {use: exact}}\nsumming: {replicates: 6}\n";
    private static final Schema SUM = Schema.named("sum").value("sum");
    private static final Schema TERMS = Schema.named("terms").value("term");

    @TempDir
    Path folder;

    private final List<String> computed = Collections.synchronizedList(new ArrayList<>());
    private int failing = -1;

    private static Solution of(double sum) {
        var table = new Table(SUM);
        table.add(List.of(), sum);
        return Solution.of(List.of(table));
    }

    private static double sum(Solution solution) {
        return solution.rows(SUM.name()).get(0).numbers()[0];
    }

    /** Replicate i gives i times a factor. */
    private Computation.Ensemble multiples(double factor, int count) {
        return new Computation.Ensemble() {
            @Override
            public int replicates() {
                return count;
            }

            @Override
            public double seconds() {
                return 1;
            }

            @Override
            public Replicate run(int index) {
                computed.add("term " + index);
                if (index == failing) {
                    throw new Refusal("it was told to fail");
                }
                var term = new Table(TERMS);
                term.add(List.of(), factor * index);
                return new Replicate(new double[] {factor * index}, List.of(term), 1, Optional.empty());
            }

            @Override
            public Tally tally() {
                double[] sum = {0};
                return new Tally() {
                    @Override
                    public void add(Replicate replicate) {
                        sum[0] += replicate.values()[0];
                    }

                    @Override
                    public Solution finish() {
                        return of(sum[0]);
                    }
                };
            }
        };
    }

    /** A pilot finds the density at the start, the replicates sum its multiples, and a last job doubles that. The second method follows the first. */
    @About(name = "summing")
    private final class Summing implements Study, Reporting {
        @Override
        public String section() {
            return "summing";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(Computation.Ensemble.REPLICATES);
        }

        @Override
        public List<Task> plan(Arguments given, Variations scenario) {
            int count = given.get(Computation.Ensemble.REPLICATES).intValue();
            double density = scenario.problem(Map.of()).start().density(0);
            Computation.Staged first = stages -> {
                double factor = sum(stages.pilot("pilot", counted("pilot", density)));
                double total = sum(stages.deal("terms", multiples(factor, count)));
                return stages.deal("twice " + total, counted("last", 2 * total));
            };
            Computation.Staged second = stages -> first.solve(stages.of("first"));
            return List.of(new Task("first", first), new Task("second", second, "", List.of(), Optional.of("first")));
        }

        private Computation.Single counted(String name, double value) {
            return () -> {
                computed.add(name);
                return of(value);
            };
        }

        @Override
        public Optional<Finding> finding(ResultTables results) {
            String answer =
                    "It is " + results.rows(SUM.name(), row -> true).get(0).text("sum");
            return Optional.of(new Finding(List.of(answer), List.of(), List.of(), Set.of(), true));
        }
    }

    private Experiment read(String... overrides) {
        return Toys.read(MANIFEST, List.of(overrides), new Summing());
    }

    private static List<Double> column(Results results, Schema table) {
        return results.rows(table.name()).stream()
                .map(row -> row.number(table.columns().get(0).name()))
                .toList();
    }

    @Test
    void eachStageFollowsFromTheLastAndIsComputedOnceForAllWhoFollowIt() {
        Results results = Toys.run(read(), folder);
        assertThat(column(results, SUM)).containsExactly(2 * 20 * 15.0, 2 * 20 * 15.0);
        assertThat(column(results, TERMS)).containsExactly(0.0, 20.0, 40.0, 60.0, 80.0, 100.0);
        assertThat(computed).hasSize(8).doesNotHaveDuplicates();
        assertThat(results.findings())
                .singleElement()
                .extracting(Finding::answer)
                .isEqualTo(List.of("It is 600"));
        assertThat(sum(read().scenario(0).methods().get(0).solve())).isEqualTo(600);
    }

    @Test
    void moreReplicatesKeepThoseThatAreStored() {
        Toys.run(read(), folder);
        computed.clear();
        assertThat(column(Toys.run(read("summing.replicates=8"), folder), SUM)).startsWith(2 * 20 * 28.0);
        assertThat(computed).containsExactlyInAnyOrder("term 6", "term 7", "last");
    }

    @Test
    void aStageThatFailsEndsItsMethodsAndALaterRunGoesOnFromThere() {
        failing = 5;
        Results failed = Toys.run(read(), folder);
        assertThat(failed.rows("summary"))
                .hasSize(2)
                .allMatch(row -> row.text("reason").contains("told to fail"));
        assertThat(failed.findings().get(0).answer())
                .singleElement()
                .asString()
                .contains("failed to describe its results");
        failing = -1;
        computed.clear();
        assertThat(column(Toys.run(read(), folder), SUM)).startsWith(600.0);
        assertThat(computed).containsExactly("term 5", "last");
    }

    /** What each of two shards computes, and then their merge. */
    private List<List<String>> inShards(Experiment experiment) {
        var work = new ArrayList<List<String>>();
        Path merged = folder.resolve("merged");
        for (int index = 1; index <= 2; index++) {
            Path own = folder.resolve("shard" + index);
            RunOptions.into(own).withThreads(1).runner(experiment).run(new Shard(index, 2), true);
            assertThat(new UnitStore(merged).copy(experiment, new Shard(index, 2), new UnitStore(own)))
                    .isZero();
            work.add(List.copyOf(computed));
            computed.clear();
        }
        assertThat(column(Toys.run(experiment, merged), SUM)).startsWith(600.0);
        work.add(List.copyOf(computed));
        return work;
    }

    @Test
    void everyShardRepeatsThePilotAndTheMergeComputesWhatFollowsFromAll() {
        assertThat(inShards(read()))
                .containsExactly(
                        List.of("pilot", "term 0", "term 2", "term 4"),
                        List.of("pilot", "term 1", "term 3", "term 5"),
                        List.of("last"));
    }

    @Test
    void inASweepEachShardTakesWholeScenarios() {
        List<String> whole = List.of("pilot", "term 0", "term 1", "last");
        assertThat(inShards(read("sweep={start.density: [300, 7]}", "summing.replicates=2")))
                .containsExactly(whole, whole, List.of());
    }
}
