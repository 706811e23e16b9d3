package org.spatialmoments.api;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Everything that a method is asked to compute.
 *
 * @param phases the model from time 0 and from each change on, all with the same species
 * @param times the output times, rising from 0
 * @param equilibrium how near a density must be to its limit, as a share of it, for a run to count as settled
 * @param mostSteps the time steps in a phase after which equations give up, as too stiff
 */
public record Problem(
        Domain domain,
        List<Phase> phases,
        Start.State start,
        List<Double> times,
        OptionalDouble equilibrium,
        List<Measurement> measurements,
        int mostSteps) {
    private static final int USUAL_STEPS = 2_000_000;

    public Problem(
            Domain domain,
            List<Phase> phases,
            Start.State start,
            List<Double> times,
            OptionalDouble equilibrium,
            List<Measurement> measurements) {
        this(domain, phases, start, times, equilibrium, measurements, USUAL_STEPS);
    }

    /** One model throughout, with nothing observed. */
    public static Problem of(Domain domain, Dynamics dynamics, Start.State start, List<Double> times) {
        return new Problem(domain, List.of(new Phase(0, dynamics)), start, times, OptionalDouble.empty(), List.of());
    }

    /** The same model and start through other output times, with nothing observed and no stop at an equilibrium. */
    public Problem over(List<Double> others) {
        Stream<Phase> begun = phases.stream().filter(phase -> phase.from() < others.get(others.size() - 1));
        return new Problem(domain, begun.toList(), start, others, OptionalDouble.empty(), List.of());
    }

    /** The model from some time on. */
    public record Phase(double from, Dynamics dynamics) {}

    public List<Species> species() {
        return phases.get(0).dynamics().species();
    }

    public int dimensions() {
        return domain.dimensions();
    }

    public double end() {
        return times.get(times.size() - 1);
    }

    /** The time at which the phase with this index ends. */
    public double endOf(int phase) {
        return phase + 1 < phases.size() ? phases.get(phase + 1).from() : end();
    }

    /** What a method must offer to compute it. */
    public Set<Need> needs() {
        var needs = EnumSet.noneOf(Need.class);
        measurements.forEach(measurement -> needs.addAll(measurement.needs()));
        needs.addAll(domain.needs());
        List<Integer> axes = varyingAxes();
        if (!axes.isEmpty()) {
            needs.add(axes.size() == 1 ? Need.GRADIENT : Need.MAP);
        }
        // A habitat that is a constant has to be known of too.
        if (habitats().stream().anyMatch(habitat -> habitat.variesInTime() || axes.isEmpty())) {
            needs.add(Need.SEASONS);
        }
        if (species().size() > 1) {
            needs.add(Need.SEVERAL_SPECIES);
        }
        for (Phase phase : phases) {
            for (Transition process : phase.dynamics().processes()) {
                for (Shape kernel : process.kernels()) {
                    if (process.rate() > 0 && !(kernel instanceof RadialShape || kernel instanceof GlobalShape)) {
                        needs.add(Need.DIRECTED_KERNELS);
                    }
                }
            }
        }
        return needs;
    }

    /** The distinct habitats of its processes. */
    public List<Surface> habitats() {
        var all = new LinkedHashSet<Surface>();
        phases.forEach(phase -> phase.dynamics().processes().forEach(process -> all.addAll(process.habitats())));
        return List.copyOf(all);
    }

    /** The axes along which the expected density may vary: by an edge, a habitat or the start. */
    public List<Integer> varyingAxes() {
        var surfaces = new ArrayList<>(habitats());
        IntStream.range(0, species().size()).mapToObj(start::intensity).forEach(surfaces::add);
        if (domain.region().isEmpty() && IntStream.range(0, dimensions()).allMatch(start::fills)) {
            return List.of();
        }
        Window region = domain.region("a start that fills only part of its plot");
        return IntStream.range(0, dimensions())
                .filter(axis -> !region.periodic(axis)
                        || surfaces.stream().anyMatch(surface -> surface.variesAlong(axis))
                        || !start.fills(axis))
                .boxed()
                .toList();
    }

    /** A method's tables, in which those of each kind of measurement are {@link Measurement#joined}. */
    public List<Table> joined(List<Table> tables) {
        var bySchema = new LinkedHashMap<Schema, Table>();
        for (Table table : tables) {
            Table all = bySchema.computeIfAbsent(table.schema(), Table::new);
            table.rows().forEach(all::add);
        }
        var firsts = new HashMap<Schema, Measurement>();
        measurements.forEach(each -> firsts.putIfAbsent(each.schema(), each));
        return bySchema.values().stream()
                .flatMap(table -> firsts.containsKey(table.schema())
                        ? firsts.get(table.schema()).joined(table).stream()
                        : Stream.of(table))
                .toList();
    }

    /** The densities at time 0. */
    public double[] startingDensities() {
        return IntStream.range(0, species().size()).mapToDouble(start::density).toArray();
    }

    /** The same on a square torus. The model and the start must be the same everywhere. */
    public Problem onTorus(double side) {
        return new Problem(
                new Domain(dimensions(), OptionalDouble.of(side)),
                phases,
                start,
                times,
                equilibrium,
                measurements,
                mostSteps);
    }

    public Problem startingFrom(Start.State other) {
        return new Problem(domain, phases, other, times, equilibrium, measurements, mostSteps);
    }

    public Problem observing(List<Measurement> wanted) {
        return new Problem(domain, phases, start, times, equilibrium, List.copyOf(wanted), mostSteps);
    }
}
