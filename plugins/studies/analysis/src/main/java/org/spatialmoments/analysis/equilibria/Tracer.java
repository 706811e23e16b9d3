package org.spatialmoments.analysis.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.spatialmoments.numerics.space.Vectors;

/** Finds the equilibria of one method at one level, and follows each along the axis. */
final class Tracer {
    // With more values than this, those of pair equations may be interpolated.
    private static final int FEW_VALUES = 25;
    // Where to look for branches, and the longest step along them. The mean field can afford more of both.
    private static final int PLACES = 3;
    private static final int MANY_PLACES = 17;
    private static final double STEP = 1.0 / 12;
    private static final double FINE_STEP = 1.0 / 48;
    private static final int ROUNDS_OF_STEPPING = 4;
    private static final int RANDOM_GUESSES = 12;
    // Two solutions are the same if the logarithms of their densities are so near.
    private static final double SAME = 2e-3;
    private static final double NEAR = 0.1;
    // How far past a turning point to look for a branch that goes on.
    private static final double PAST = 4e-3;
    private static final int MOST_BRANCHES = 24;
    private static final String WAVES =
            "long waves of density no longer die away, so that the pair density has no steady form";
    private static final double BARELY_STABLE = 1e-3;

    private final Axis axis;
    private final Newton newton;
    private final boolean hasPairs;
    private final double longestStep;
    private final List<Point> seeds = new ArrayList<>();
    private final List<Branch> branches = new ArrayList<>();
    private final Set<Event> events = new LinkedHashSet<>();
    private final List<Event> refused = new ArrayList<>();
    private final Set<Double> degenerate = new HashSet<>();

    /**
     * The tracer of the mean field, which guesses at densities over several orders of magnitude.
     *
     * @param isFinal false if it only serves to guess at the equilibria of pair equations
     */
    static Tracer ofMeanField(Axis axis, DoubleFunction<Balance> balances, double[] typical, boolean isFinal) {
        var tracer = new Tracer(axis, new Newton(balances, isFinal ? 1e-9 : 1e-4), false, isFinal ? FINE_STEP : STEP);
        var random = new SplittableRandom(1);
        for (double place : axis.samples(isFinal ? MANY_PLACES : PLACES)) {
            tracer.followTheStart(place);
            for (int power = -3; power <= 2; power++) {
                tracer.guess(place, Vectors.times(Math.pow(10, power), typical));
            }
            for (int trial = 0; trial < RANDOM_GUESSES && typical.length > 1; trial++) {
                tracer.guess(
                        place,
                        Arrays.stream(typical)
                                .map(density -> density * Math.pow(10, random.nextDouble(-2, 1)))
                                .toArray());
            }
        }
        return tracer;
    }

    /** The tracer of pair equations, which looks again wherever the mean field has more equilibria than it has found. */
    static Tracer ofPairs(Axis axis, DoubleFunction<Balance> balances, double tolerance, Tracer meanField) {
        var tracer = new Tracer(axis, new Newton(balances, tolerance), true, STEP);
        // A branch of the mean field may lie wholly between the usual places.
        Stream<Double> middles = meanField.branches.stream()
                .filter(branch -> axis.samples(PLACES).stream().noneMatch(branch::covers))
                .map(Branch::middle);
        for (double place :
                Stream.concat(axis.samples(PLACES).stream(), middles).toList()) {
            List<Point> guesses = meanField.at(place);
            if (tracer.branches.isEmpty()
                    || (!guesses.isEmpty() && tracer.at(place).isEmpty())) {
                tracer.followTheStart(place);
            }
            if (tracer.at(place).size() < guesses.size()) {
                guesses.forEach(guess -> tracer.guess(place, guess.densities()));
            }
        }
        return tracer;
    }

    /** The tracer of a finer level, which looks only where the coarser one found something. */
    static Tracer finer(Axis axis, DoubleFunction<Balance> balances, double tolerance, Trace coarser) {
        var tracer = new Tracer(axis, new Newton(balances, tolerance), true, STEP);
        for (Point seed : coarser.seeds()) {
            tracer.guess(seed.place(), seed.densities());
            if (tracer.at(seed.place()).stream().noneMatch(found -> found.change(seed) < NEAR)) {
                tracer.followTheStart(seed.place());
            }
        }
        tracer.refused.addAll(coarser.refused());
        return tracer;
    }

    /** One like this for other residents, which has found nothing yet. */
    Tracer with(DoubleFunction<Balance> balances) {
        return new Tracer(axis, new Newton(balances, newton.tolerance()), hasPairs, STEP);
    }

    Newton newton() {
        return newton;
    }

    List<Branch> branches() {
        return branches;
    }

    boolean covers(double place) {
        return branches.stream().anyMatch(branch -> branch.covers(place));
    }

    private Tracer(Axis axis, Newton newton, boolean hasPairs, double longestStep) {
        this.longestStep = longestStep;
        this.axis = axis;
        this.newton = newton;
        this.hasPairs = hasPairs;
    }

    private List<Point> at(double place) {
        return branches.stream().flatMap(branch -> branch.at(place).stream()).toList();
    }

    /** Steps through time until the state is near the equilibrium that is found from it, or the same one is found twice. */
    private void followTheStart(double place) {
        var found = new ArrayList<Point>();
        var states = new ArrayList<Point>();
        newton.at(place).walk(place, ROUNDS_OF_STEPPING, state -> {
            states.add(0, state);
            // For pairs a failure is dear, and a state that is still on the move is mostly on its way to an extinction.
            if (hasPairs && (states.size() == 1 || !(state.change(states.get(1)) < 1))) {
                return false;
            }
            Optional<Point> equilibrium = newton.fromAfar(state);
            boolean isEnough = equilibrium
                    .filter(point -> point.change(state) < NEAR
                            || found.stream().anyMatch(earlier -> earlier.change(point) < SAME))
                    .isPresent();
            equilibrium.ifPresent(point -> found.add(0, point));
            return isEnough;
        });
        found.forEach(this::follow);
    }

    private void guess(double place, double[] densities) {
        if (!degenerate.contains(place)) {
            newton.fromAfar(newton.at(place).unstructured(place, densities)).ifPresent(this::follow);
        }
    }

    private boolean isKnown(Point point) {
        return at(point.place()).stream().anyMatch(known -> known.change(point) < SAME);
    }

    void follow(Point seed) {
        if (degenerate.contains(seed.place()) || branches.size() >= MOST_BRANCHES || isKnown(seed)) {
            return;
        }
        Eigenvalue leading = eigenvalue(seed);
        if (hasGrowingWaves(leading)) {
            refused.add(Event.lost(seed, WAVES));
            return;
        }
        if (!hasPairs && leading.isZero()) {
            degenerate.add(seed.place());
            if (!at(seed.place()).isEmpty()) {
                return;
            }
        }
        Function<List<Point>, Optional<String>> flaw = points -> Optional.of(WAVES)
                .filter(any -> hasPairs
                        && (!leading.isStable()
                                || IntStream.range(2, points.size())
                                        .anyMatch(i -> turns(points.get(i - 2), points.get(i - 1), points.get(i))))
                        && hasGrowingWaves(eigenvalue(points.get(points.size() - 1))));
        var up = new Continuation(newton, axis, longestStep, seed, 1, flaw);
        var path = new ArrayList<>(up.points());
        Optional<Event> first = Optional.empty();
        if (!up.isLoop()) {
            var down = new Continuation(newton, axis, longestStep, seed, -1, flaw);
            down.points().stream().skip(1).forEach(point -> path.add(0, point));
            first = down.ending().map(this::explained);
        }
        // A finer mesh moves a threshold, so a seed beside one might not be found again.
        seeds.add(
                first.or(up::ending).isPresent() && isScarce(seed, path)
                        ? path.stream()
                                .max(Comparator.comparingDouble(point -> Arrays.stream(point.densities())
                                        .map(Math::log)
                                        .sum()))
                                .orElseThrow()
                        : seed);
        if (path.size() == 1 && leading.isZero()) {
            // Its neighbours are at the same place, so there is no branch to lose.
            add(path, Optional.empty(), Optional.empty());
        } else {
            split(path, first, up.ending().map(this::explained));
        }
    }

    private static boolean isScarce(Point seed, List<Point> path) {
        return IntStream.range(0, seed.densities().length)
                .anyMatch(i -> path.stream().anyMatch(point -> seed.densities()[i] < NEAR * point.densities()[i]));
    }

    private Eigenvalue eigenvalue(Point point) {
        return Eigenvalue.rightmost(newton.at(point.place()), point);
    }

    /** A tipping point is unstable in one direction. In pair equations, more than one are the start of a whole band of waves. */
    private boolean hasGrowingWaves(Eigenvalue leading) {
        return hasPairs && leading.growing() > 1;
    }

    private Event explained(Event ending) {
        Point point = ending.point();
        return hasPairs
                        && ending.kind() == Event.Kind.LOST
                        && ending.reason().isEmpty()
                        && eigenvalue(point).real() > -BARELY_STABLE
                ? Event.lost(point, WAVES)
                : ending;
    }

    /** Makes a branch of each stretch between folds. */
    private void split(List<Point> path, Optional<Event> first, Optional<Event> last) {
        Optional<Event> opening = first;
        var crossing = new ArrayList<Point>();

        int from = 0;
        for (int i = 1; i < path.size(); i++) {
            boolean turns = i + 1 < path.size() && turns(path.get(i - 1), path.get(i), path.get(i + 1));
            if (turns) {
                path.set(i, fold(path.get(i - 1), path.get(i), path.get(i + 1)));
                Optional<Point> onward = beyond(path.get(i - 1), path.get(i));
                onward.ifPresent(crossing::add);
                Optional<Event> fold =
                        Optional.of(Event.of(onward.isPresent() ? Event.Kind.PITCHFORK : Event.Kind.FOLD, path.get(i)));
                add(path.subList(from, i + 1), opening, fold);
                opening = fold;
                from = i;
            }
        }
        add(path.subList(from, path.size()), opening, last);
        crossing.forEach(this::follow);
    }

    /** An equilibrium just past a turning point. There is none past a fold, and one that comes ever nearer past a pitchfork. */
    private Optional<Point> beyond(Point before, Point turn) {
        double step = Math.copySign(PAST, turn.place() - before.place());
        DoubleFunction<Optional<Point>> past =
                share -> newton.correct(turn.at(Math.max(0, Math.min(1, turn.place() + share * step))), Newton.PLACE);
        return past.apply(1)
                .filter(far -> far.place() != turn.place()
                        && past.apply(0.25)
                                .filter(near -> near.change(turn) < far.change(turn) / 2 + NEAR / 10)
                                .isPresent());
    }

    private void add(List<Point> points, Optional<Event> opening, Optional<Event> closing) {
        // A path may lead on to a branch that was lost from its other end.
        if (points.size() < 3 || !isKnown(points.get(points.size() / 2))) {
            List<Event> ends = Stream.concat(opening.stream(), closing.stream()).toList();
            branches.add(new Branch(newton, points, ends));
            events.addAll(ends);
        }
    }

    private static boolean turns(Point before, Point middle, Point after) {
        return (middle.place() - before.place()) * (after.place() - middle.place()) < 0;
    }

    /** The place is greatest, or least, as a function of a density. */
    private Point fold(Point before, Point middle, Point after) {
        int held = before.mostChanged(after);
        DoubleFunction<Point> along =
                share -> newton.correct(middle.towards(share < 0 ? before : after, Math.abs(share)), held)
                        .orElse(middle);
        double share = new BrentOptimizer(1e-9, 1e-4)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(
                                each -> along.apply(each).place()),
                        middle.place() > before.place() ? GoalType.MAXIMIZE : GoalType.MINIMIZE,
                        new SearchInterval(-1, 1, 0))
                .getPoint();
        return along.apply(share);
    }

    /** @param reported its axis, perhaps with fewer values */
    Trace trace(Axis reported) {
        var all = new ArrayList<>(events);
        // Beside a pitchfork Newton's method may fail on the branch that goes on, though that was followed through it
        // from afar.
        all.replaceAll(event -> event.kind() == Event.Kind.FOLD
                        && branches.stream().anyMatch(branch -> branch.crosses(event.point(), PAST / 4, NEAR / 10))
                ? Event.of(Event.Kind.PITCHFORK, event.point())
                : event);
        all.addAll(refused);
        List<List<Branch.Node>> nodes = branches.stream()
                .map(branch -> branch.nodes(reported, !hasPairs || axis.asked().size() <= FEW_VALUES, all::add))
                .filter(branch -> !branch.isEmpty())
                .toList();
        return new Trace(seeds, refused, new Diagram(reported, nodes, all));
    }

    List<String> doubts(Point point) {
        return newton.at(point.place()).doubts(point);
    }

    /** What the method had against the last solution, if anything. */
    Optional<String> objection() {
        return newton.objection();
    }

    boolean isFull() {
        return branches.size() >= MOST_BRANCHES;
    }
}
