package org.spatialmoments.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;

/** Sets a closure's solution beside those of its {@link Closure#peers}. One that breaks down has no say. */
record CrossCheck(Closure closure, Problem problem, Function<Closure, Solution> solver) {
    // As a mean over time, relative to the closure's own density.
    private static final double FAR_OUTSIDE = 0.1;
    // A density counts as at least this share of its peak so far, and under it the species is dying out.
    private static final double DWINDLED = 0.1;
    // Two closures agree on a species, whatever its trend, while its last densities are within this factor.
    private static final double APART = 3;

    /** One species' densities under one closure. */
    private record Course(String closure, double[] densities) {
        double last() {
            return densities[densities.length - 1];
        }

        boolean endsBelow(double shareOfPeak) {
            return last() < shareOfPeak * Arrays.stream(densities).max().orElseThrow();
        }
    }

    /** The solution, with a warning about the first species on which the closures differ. */
    Solution of(Solution solution) {
        if (solution.breakdown().isPresent()) {
            return solution;
        }
        var peers = new TreeMap<String, Solution>();
        closure.peers().forEach((label, peer) -> peers.put(label, solver.apply(peer)));
        peers.values().removeIf(peer -> peer.breakdown().isPresent());
        Optional<String> warning = peers.isEmpty()
                ? Optional.of("the closures that would give a second opinion break down here")
                : Optional.empty();
        for (int species = 0; species < problem.species().size() && warning.isEmpty(); species++) {
            String name = problem.species().get(species).name();
            Course own = course(closure.name(), solution, name);
            List<Course> others = peers.entrySet().stream()
                    .map(peer -> course(peer.getKey(), peer.getValue(), name))
                    .toList();
            warning = onPersistence(name, own, others).or(() -> onDistance(name, own, others));
        }
        var warnings = new ArrayList<>(solution.warnings());
        warning.ifPresent(found -> warnings.add(found + ". Check it against simulation"));
        return new Solution(solution.tables(), solution.breakdown(), warnings, solution.note());
    }

    private static Course course(String label, Solution solution, String species) {
        Stream<Table.Row> own = solution.rows(Schema.DENSITY.name()).stream()
                .filter(row -> row.texts().contains(species));
        return new Course(label, own.mapToDouble(row -> row.numbers()[1]).toArray());
    }

    private static Optional<String> onPersistence(String species, Course own, List<Course> peers) {
        List<Course> all = Stream.concat(Stream.of(own), peers.stream())
                .sorted(Comparator.comparingDouble(Course::last))
                .toList();
        Course lowest = all.get(0);
        Course highest = all.get(all.size() - 1);
        if (!lowest.endsBelow(0.5) || highest.endsBelow(DWINDLED) || highest.last() <= APART * lowest.last()) {
            return Optional.empty();
        }
        return Optional.of("closures disagree on whether " + species + " persists: its density ends at "
                + all.stream()
                        .map(course -> Numbers.rounded(course.last(), 2) + " under " + course.closure)
                        .collect(Collectors.joining(", ")));
    }

    private static Optional<String> onDistance(String species, Course own, List<Course> peers) {
        double peak = own.densities[0];
        double outside = 0;
        for (int time = 1; time < own.densities.length; time++) {
            double density = own.densities[time];
            double low = Double.POSITIVE_INFINITY;
            double high = 0;
            for (Course peer : peers) {
                low = Math.min(low, peer.densities[time]);
                high = Math.max(high, peer.densities[time]);
            }
            peak = Math.max(peak, density);
            double gap = Math.max(low - density, density - high);
            outside += gap > 0 ? Math.min(1, gap / Math.max(density, DWINDLED * peak)) / (own.densities.length - 1) : 0;
        }
        return outside > FAR_OUTSIDE
                ? Optional.of("the density of " + species + " lies " + Numbers.rounded(100 * outside, 2)
                        + " % outside that under "
                        + peers.stream().map(Course::closure).collect(Collectors.joining(" and "))
                        + ", on average over time")
                : Optional.empty();
    }
}
