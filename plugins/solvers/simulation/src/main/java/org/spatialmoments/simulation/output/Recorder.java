package org.spatialmoments.simulation.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spatialmoments.api.Breakdown;
import org.spatialmoments.api.Extinctions;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Window;
import org.spatialmoments.simulation.state.Census;

/** Collects what one replicate leaves. Its values are the densities by time and species, those at {@link #halfway}, each measurement after its length, and any {@link Film}. */
public final class Recorder {
    private static final Schema PATTERNS = Schema.named("patterns")
            .label("species")
            .coordinate("replicate")
            .coordinate("time")
            .value("x")
            .value("y")
            .value("z")
            .value(PointPattern.ID);
    private static final int SNAPSHOT_POINTS = 3000;

    /** A population at one time. */
    public interface State {
        Census census();

        PointPattern pattern();
    }

    private final Problem problem;
    private final List<Double> snapshots;
    private final int index;
    private final boolean saves;
    private final double[] densities;
    private final double[][] measured;
    private final PointPattern[] waiting;
    private final List<Table> tables = new ArrayList<>();
    private final Film film;
    private final boolean drawsWhole;
    private int outputs;

    public Recorder(Problem problem, List<Double> snapshots, int index, boolean saves) {
        this.problem = problem;
        this.snapshots = snapshots;
        this.index = index;
        this.saves = saves;
        film = new Film(index == 0 ? problem.times() : List.of());
        drawsWhole = index == 0 && !problem.varyingAxes().isEmpty();
        densities = new double[(problem.times().size() + 1) * problem.species().size()];
        measured = new double[problem.measurements().size()][0];
        waiting = new PointPattern[measured.length];
    }

    public static double laterTime(Measurement measurement, Problem problem) {
        return Math.min(measurement.time() + measurement.lag(), problem.end());
    }

    /** The time against which the end is held, to see whether it is an equilibrium. */
    public static double halfway(Problem problem) {
        return (problem.phases().get(problem.phases().size() - 1).from() + problem.end()) / 2;
    }

    public void see(double time, State population) {
        int species = problem.species().size();
        if (outputs < problem.times().size() && problem.times().get(outputs) == time) {
            for (int i = 0; i < species; i++) {
                densities[outputs * species + i] = population.census().density(i);
            }
            outputs++;
        }
        for (int i = 0; i < species && time == halfway(problem); i++) {
            densities[densities.length - species + i] = population.census().density(i);
        }
        for (int m = 0; m < measured.length; m++) {
            Measurement measurement = problem.measurements().get(m);
            if (measurement instanceof Extinctions extinctions) {
                measured[m] = measurement.time() == time
                        ? extinctions.measure(population.census().losses())
                        : measured[m];
                continue;
            }
            if (measurement.time() == time) {
                waiting[m] = population.pattern();
            }
            if (laterTime(measurement, problem) == time) {
                measured[m] =
                        measurement.measure(waiting[m], measurement.lag() > 0 ? population.pattern() : waiting[m]);
                waiting[m] = null;
            }
        }
        if (film.wants(time)) {
            film.add(time, drawsWhole ? Excerpt.thinned(population.pattern(), Film.POINTS) : population.pattern());
        }
        if ((index == 0 || saves) && snapshots.contains(time)) {
            PointPattern pattern = population.pattern();
            if (index == 0) {
                PointPattern drawn = drawsWhole ? Excerpt.thinned(pattern, SNAPSHOT_POINTS) : pattern;
                Window excerpt = Excerpt.holding(SNAPSHOT_POINTS, drawn);
                var snapshot = new Table(Schema.SNAPSHOT);
                drawn.addTo(snapshot, each -> Table.Row.of(List.of(each.name()), time), excerpt::contains);
                tables.addAll(List.of(snapshot, excerpt.frame(Schema.SNAPSHOT, time)));
                tables.addAll(
                        drawsWhole ? Ground.tables(problem, time, time == Collections.min(snapshots)) : List.of());
            }
            if (saves) {
                var whole = new Table(PATTERNS);
                Function<Species, Table.Row> keys = each -> Table.Row.of(List.of(each.name()), index + 1, time);
                pattern.addTo(whole, keys, (points, at) -> true, PointPattern.ID);
                tables.add(whole);
            }
        }
    }

    public Replicate replicate(long events, Optional<Breakdown> breakdown) {
        double[] stills = film.packed();
        int length = densities.length + stills.length;
        for (double[] values : measured) {
            length += 1 + values.length;
        }
        double[] all = Arrays.copyOf(densities, length);
        int at = densities.length;
        for (double[] values : measured) {
            all[at] = values.length;
            System.arraycopy(values, 0, all, at + 1, values.length);
            at += 1 + values.length;
        }
        System.arraycopy(stills, 0, all, at, stills.length);
        return new Replicate(all, tables, events, breakdown);
    }
}
