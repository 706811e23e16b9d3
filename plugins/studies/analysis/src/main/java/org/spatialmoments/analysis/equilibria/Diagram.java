package org.spatialmoments.analysis.equilibria;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.numerics.space.Vectors;

/**
 * The branches that one level gives, and how they compare with those of another.
 *
 * <p>Round an equilibrium that is unstable in the mean field, long waves of density grow. The covariance then has no limit as the
 * mesh lengthens, and each mesh has solutions of its own. So only what two levels agree on is reported.
 */
record Diagram(Axis axis, List<List<Branch.Node>> branches, List<Event> events) {
    // Of the axis, or of a species' greatest density.
    private static final double AGREED = 0.03;

    private Stream<Branch.Node> nodes() {
        return branches.stream().flatMap(List::stream);
    }

    private boolean wasAsked(Branch.Node node) {
        return node.asked().isPresent() && axis.asked().contains(node.asked().getAsDouble());
    }

    private double[] peaks() {
        return nodes().map(node -> node.point().densities())
                .reduce((one, other) -> IntStream.range(0, one.length)
                        .mapToDouble(i -> Math.max(one[i], other[i]))
                        .toArray())
                .orElse(new double[0]);
    }

    /** The greatest relative difference from a coarser diagram, in all that is stable or that both have. */
    double difference(Diagram coarser) {
        double[] peaks = peaks();
        DoubleStream densities = nodes().filter(coarser::wasAsked).mapToDouble(node -> {
            double difference = coarser.difference(node, peaks);
            return difference <= AGREED || (node.isStable() && Double.isFinite(difference)) ? difference : 0;
        });
        DoubleStream thresholds = events.stream()
                .filter(event -> event.kind().isThreshold())
                .flatMap(event -> coarser
                        .match(event)
                        .map(other -> {
                            double value = axis.value(event.point().place());
                            return Math.abs(value - axis.value(other.point().place())) / axis.size(value);
                        })
                        .stream())
                .mapToDouble(Double::doubleValue);
        return branches.isEmpty() == coarser.branches.isEmpty()
                ? DoubleStream.concat(densities, thresholds).reduce(0, Math::max)
                : Double.POSITIVE_INFINITY;
    }

    /** From the nearest equilibrium at the same value. Near a threshold any error is magnified, so a small density counts as a tenth of its peak. */
    private double difference(Branch.Node node, double[] peaks) {
        double[] densities = node.point().densities();
        return nodes().filter(own -> own.asked().equals(node.asked()))
                .mapToDouble(own -> IntStream.range(0, peaks.length)
                        .mapToDouble(i -> Math.abs(own.point().densities()[i] - densities[i])
                                / Math.max(densities[i], peaks[i] / 10))
                        .reduce(0, Math::max))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    private Optional<Event> match(Event event) {
        ToDoubleFunction<Event> gap =
                own -> Math.abs(own.point().place() - event.point().place());
        return events.stream()
                .filter(own -> own.kind() == event.kind() && gap.applyAsDouble(own) <= AGREED / 3)
                .min(Comparator.comparingDouble(gap));
    }

    /** How far a point is from the nearest of the lines between the nodes. */
    private double distance(Point point, double[] peaks) {
        Function<Branch.Node, double[]> offset = node -> DoubleStream.concat(
                        DoubleStream.of(node.point().place() - point.place()),
                        IntStream.range(0, peaks.length)
                                .mapToDouble(i -> (node.point().densities()[i] - point.densities()[i]) / peaks[i]))
                .toArray();
        double least = Double.POSITIVE_INFINITY;
        for (List<Branch.Node> branch : branches) {
            for (int i = 0; i < branch.size(); i++) {
                double[] from = offset.apply(branch.get(i));
                double[] line = Vectors.plus(offset.apply(branch.get(Math.min(i + 1, branch.size() - 1))), -1, from);
                double share = Math.max(
                        0, Math.min(1, -Vectors.dot(from, line) / (Vectors.dot(line, line) + Double.MIN_NORMAL)));
                least = Math.min(least, Vectors.norm(Vectors.plus(from, share, line)));
            }
        }
        return least;
    }

    /** Whether a stretch only repeats a part of another, as it does if a path has jumped across to it. */
    private boolean retraces(List<Branch.Node> stretch, List<Branch.Node> other, double[] peaks) {
        var alone = new Diagram(axis, List.of(other), List.of());
        return stretch.stream().anyMatch(Branch.Node::isStable)
                        == other.stream().anyMatch(Branch.Node::isStable)
                && stretch.stream().allMatch(node -> alone.distance(node.point(), peaks) <= AGREED / 10);
    }

    /** This diagram without what a coarser one lacks, which goes to a listener. A branch with a gap becomes two. */
    Diagram confirmedBy(Diagram coarser, Consumer<Point> dropped) {
        double[] peaks = peaks();
        var kept = new ArrayList<List<Branch.Node>>();
        for (List<Branch.Node> branch : branches) {
            var stretch = new ArrayList<Branch.Node>();
            kept.add(stretch);
            for (Branch.Node node : branch) {
                if (coarser.wasAsked(node)
                        ? coarser.difference(node, peaks) <= AGREED
                        : coarser.distance(node.point(), peaks) <= AGREED) {
                    stretch.add(node);
                } else {
                    dropped.accept(node.point());
                    stretch = new ArrayList<>();
                    kept.add(stretch);
                }
            }
        }
        kept.removeIf(stretch -> stretch.stream().noneMatch(node -> node.asked().isPresent()) && stretch.size() < 3);
        for (int i = kept.size() - 1; i >= 0; i--) {
            List<Branch.Node> stretch = kept.remove(i);
            if (kept.stream().noneMatch(other -> retraces(stretch, other, peaks))) {
                kept.add(i, stretch);
            }
        }
        var confirmed = new Diagram(axis, kept, List.of());
        var inRange = new ArrayList<Event>();
        for (Event event : events) {
            if (axis.covers(event.point().place()) && inRange.stream().noneMatch(event::repeats)) {
                inRange.add(event);
            }
        }
        Map<Boolean, List<Event>> byAgreement = inRange.stream()
                .sorted(Comparator.comparingDouble(event -> event.point().place()))
                .collect(Collectors.partitioningBy(event -> coarser.equals(this)
                        || ((event.kind() == Event.Kind.LOST
                                        || coarser.match(event).isPresent())
                                && confirmed.distance(event.point(), peaks) <= AGREED)));
        byAgreement.get(false).forEach(event -> dropped.accept(event.point()));
        return new Diagram(axis, kept, byAgreement.get(true));
    }
}
