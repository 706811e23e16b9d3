package org.spatialmoments.analysis.equilibria;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;

/** Equilibria in the order of their places, with no fold between them. */
final class Branch {
    /**
     * One equilibrium of a branch.
     *
     * @param asked its value, if it is to be reported
     * @param eigenvalue none at or beside a threshold, where it would be 0
     */
    record Node(Point point, OptionalDouble asked, Optional<Eigenvalue> eigenvalue) {
        static Node atThreshold(Point point) {
            return new Node(point, OptionalDouble.empty(), Optional.empty());
        }

        boolean isStable() {
            return eigenvalue.filter(Eigenvalue::isStable).isPresent();
        }
    }

    // Between eigenvalues that are computed, others are interpolated if the one in the middle is so near to the line.
    private static final double STRAIGHT = 0.05;
    private static final double WIDEST_GAP = 0.4;
    private static final int MOST_EVALUATIONS = 60;
    // This near to the end of a branch, the eigenvalue is too small for its sign to be told.
    private static final double AT_THRESHOLD = 1e-3;

    private final Newton newton;
    private final List<Point> points;
    private final List<Event> events;

    /** @param events those at its two ends */
    Branch(Newton newton, List<Point> points, List<Event> events) {
        this.newton = newton;
        this.points =
                points.stream().sorted(Comparator.comparingDouble(Point::place)).toList();
        this.events = events;
    }

    List<Point> points() {
        return points;
    }

    boolean covers(double place) {
        return place >= points.get(0).place()
                && place <= points.get(points.size() - 1).place();
    }

    /** Whether it goes through a point, and on for some way to either side. */
    boolean crosses(Point point, double margin, double near) {
        return covers(point.place() - margin)
                && covers(point.place() + margin)
                && IntStream.range(1, points.size()).anyMatch(i -> {
                    Point from = points.get(i - 1);
                    double share =
                            (point.place() - from.place()) / (points.get(i).place() - from.place());
                    return share >= 0
                            && share <= 1
                            && from.towards(points.get(i), share).change(point) < near;
                });
    }

    double middle() {
        return (points.get(0).place() + points.get(points.size() - 1).place()) / 2;
    }

    /** Its equilibrium at a place, if it reaches there. */
    Optional<Point> at(double place) {
        for (int i = 0; i < points.size(); i++) {
            if (points.get(i).place() == place) {
                return Optional.of(points.get(i));
            }
            if (i > 0
                    && points.get(i - 1).place() < place
                    && place < points.get(i).place()) {
                return between(points.get(i - 1), points.get(i), place);
            }
        }
        return Optional.empty();
    }

    private Optional<Point> between(Point from, Point to, double place) {
        Point guess = from.towards(to, (place - from.place()) / (to.place() - from.place()))
                .at(place);
        int held = from.heldTowards(to);
        // Near a fold, the solution at a place may be that of the other branch.
        Predicate<Point> isOwn = found -> held == Newton.PLACE
                || (found.unknowns()[held] - from.unknowns()[held]) * (found.unknowns()[held] - to.unknowns()[held])
                        <= 0;
        return newton.correct(guess, Newton.PLACE)
                .filter(isOwn)
                .or(() -> root(from, to, point -> point.place() - place, 1e-10).map(found -> found.at(place)));
    }

    /** The equilibrium between two others at which some measure is 0. */
    private Optional<Point> root(Point from, Point to, ToDoubleFunction<Point> measure, double accuracy) {
        DoubleFunction<Point> along = share ->
                newton.correct(from.towards(to, share), from.heldTowards(to)).orElseThrow();
        try {
            double share = new BrentSolver(accuracy)
                    .solve(MOST_EVALUATIONS, each -> measure.applyAsDouble(along.apply(each)), 0, 1);
            return Optional.of(along.apply(share));
        } catch (NoSuchElementException | NoBracketingException | TooManyEvaluationsException notFound) {
            return Optional.empty();
        }
    }

    /**
     * Its nodes, with those that were asked for.
     *
     * @param isExact whether each of those is solved for, with an eigenvalue of its own, and none is interpolated
     * @param found learns of each change of stability, and of each value at which there is no solution after all
     */
    List<Node> nodes(Axis axis, boolean isExact, Consumer<Event> found) {
        var byPlace = new TreeMap<Double, Node>();
        points.forEach(point -> byPlace.put(point.place(), Node.atThreshold(point)));
        var solved = new ArrayList<>(points);
        // Every eighth value comes before those between, which can then often be interpolated.
        for (int index : IntStream.range(0, axis.asked().size())
                .boxed()
                .sorted(Comparator.comparing(i -> -Integer.numberOfTrailingZeros(i)))
                .toList()) {
            double value = axis.asked().get(index);
            double place = axis.place(value);
            if (covers(place)) {
                Optional<Point> point = isExact ? Optional.empty() : interpolated(solved, place);
                if (point.isEmpty()) {
                    point = at(place);
                    point.ifPresentOrElse(
                            solved::add,
                            () -> found.accept(Event.lost(points.get(0).at(place), "")));
                }
                point.ifPresent(each -> byPlace.put(place, new Node(each, OptionalDouble.of(value), Optional.empty())));
            }
        }
        Map<Boolean, List<Node>> byNeed =
                byPlace.subMap(axis.firstAsked(), true, axis.lastAsked(), true).values().stream()
                        .collect(Collectors.partitioningBy(
                                node -> node.asked().isPresent() || !isAtThreshold(node.point())));
        var nodes = new ArrayList<>(byNeed.get(true));
        int known = 0;
        for (int i = 0; i < nodes.size(); i++) {
            if (i == 0
                    || i == nodes.size() - 1
                    || (isExact && nodes.get(i).asked().isPresent())) {
                compute(nodes, i);
                fill(nodes, known, i);
                known = i;
            }
        }
        List<Event> changes = changesOfStability(nodes);
        changes.forEach(found);
        var all = new ArrayList<>(nodes);
        all.addAll(byNeed.get(false));
        Stream.concat(events.stream(), changes.stream())
                .map(Event::point)
                .filter(point -> axis.covers(point.place()) && !byPlace.containsKey(point.place()))
                .forEach(point -> all.add(Node.atThreshold(point)));
        all.sort(Comparator.comparingDouble(node -> node.point().place()));
        return all;
    }

    /** The cubic through the four nearest points (by Neville's scheme), if the parabola through three is within the tolerance of it. */
    private Optional<Point> interpolated(List<Point> solved, double place) {
        List<Point> nearest = solved.stream()
                .sorted(Comparator.comparingDouble(point -> Math.abs(point.place() - place)))
                .limit(4)
                .toList();
        var estimates = new ArrayList<>(nearest);
        Point parabola = estimates.get(0);
        for (int degree = 1; degree < nearest.size(); degree++) {
            parabola = estimates.get(0);
            for (int i = 0; i + degree < nearest.size(); i++) {
                double from = nearest.get(i).place();
                estimates.set(
                        i,
                        estimates
                                .get(i)
                                .towards(
                                        estimates.get(i + 1),
                                        (place - from)
                                                / (nearest.get(i + degree).place() - from)));
            }
        }
        return nearest.size() == 4 && parabola.change(estimates.get(0)) < newton.tolerance()
                ? Optional.of(estimates.get(0).at(place))
                : Optional.empty();
    }

    private boolean isAtThreshold(Point point) {
        return events.stream().anyMatch(event -> Math.abs(event.point().place() - point.place()) < AT_THRESHOLD);
    }

    private Eigenvalue eigenvalue(Point point) {
        return Eigenvalue.rightmost(newton.at(point.place()), point);
    }

    private void compute(List<Node> nodes, int index) {
        set(nodes, index, eigenvalue(nodes.get(index).point()));
    }

    private static void set(List<Node> nodes, int index, Eigenvalue eigenvalue) {
        nodes.set(index, new Node(nodes.get(index).point(), nodes.get(index).asked(), Optional.of(eigenvalue)));
    }

    /** Gives an eigenvalue to each node between two that have theirs. */
    private void fill(List<Node> nodes, int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) / 2;
        compute(nodes, middle);
        if (nodes.get(to).point().place() - nodes.get(from).point().place() <= WIDEST_GAP
                && nodes.get(from).isStable() == nodes.get(to).isStable()
                && nodes.get(middle)
                        .eigenvalue()
                        .orElseThrow()
                        .isNear(interpolated(nodes, from, middle, to), STRAIGHT)) {
            IntStream.range(from + 1, middle).forEach(i -> set(nodes, i, interpolated(nodes, from, i, middle)));
            IntStream.range(middle + 1, to).forEach(i -> set(nodes, i, interpolated(nodes, middle, i, to)));
        } else {
            fill(nodes, from, middle);
            fill(nodes, middle, to);
        }
    }

    private static Eigenvalue interpolated(List<Node> nodes, int from, int at, int to) {
        IntToDoubleFunction place = index -> nodes.get(index).point().place();
        double share = (place.applyAsDouble(at) - place.applyAsDouble(from))
                / (place.applyAsDouble(to) - place.applyAsDouble(from));
        return nodes.get(from)
                .eigenvalue()
                .orElseThrow()
                .towards(nodes.get(to).eigenvalue().orElseThrow(), share);
    }

    private List<Event> changesOfStability(List<Node> nodes) {
        List<Node> decided = nodes.stream()
                .filter(node ->
                        node.isStable() || node.eigenvalue().orElseThrow().isUnstable())
                .toList();
        var changes = new ArrayList<Event>();
        for (int i = 1; i < decided.size(); i++) {
            Node from = decided.get(i - 1);
            Node to = decided.get(i);
            if (from.isStable() != to.isStable()) {
                root(from.point(), to.point(), point -> eigenvalue(point).real(), 1e-6)
                        .ifPresent(point -> changes.add(Event.of(
                                eigenvalue(point).oscillates() ? Event.Kind.OSCILLATION : Event.Kind.CROSSING, point)));
            }
        }
        return changes;
    }
}
