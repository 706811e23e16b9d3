package org.spatialmoments.analysis.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.analysis.states.Layout;
import org.spatialmoments.analysis.states.Presence;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Remarks;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;
import org.spatialmoments.numerics.equations.Equations;
import org.spatialmoments.numerics.equations.Integrable;
import org.spatialmoments.numerics.equations.Level;
import org.spatialmoments.numerics.equations.MeanFieldEquations;
import org.spatialmoments.numerics.equations.Refinement;
import org.spatialmoments.numerics.reactions.Reactions;

/** The equilibria of one method along an axis, as tables and warnings. */
public final class Equilibria {
    // The mesh reaches as far as correlations spread in so many generations. At a threshold their tail is algebraic.
    private static final double GENERATIONS = 200;
    private static final int MOST_LEVELS = 3;
    private static final int MOST_KEPT = 48;
    private static final int COMPARED = 8;
    private static final int MOST_UNKNOWNS = 100_000;

    private final Axis axis;
    private final DoubleFunction<Integrable> methods;
    private final Integrable spanning;
    private final Residents residents;
    private final List<String> names;

    /**
     * @param methods gives the method at any value
     * @param solver gives it for another problem
     */
    public Equilibria(Axis axis, DoubleFunction<Integrable> methods, Function<Problem, Integrable> solver) {
        this.axis = axis;
        this.methods = methods;
        // One mesh serves the whole axis, so it is made for a problem that has the models of several values as its
        // phases.
        List<Problem> samples = axis.samples(3).stream()
                .map(place -> methods.apply(axis.value(place)).problem())
                .toList();
        var present = new BitSet();
        samples.forEach(sample -> present.or(Presence.of(sample)));
        if (present.isEmpty()) {
            throw new Refusal("the start has no individuals, and none immigrate");
        }
        Problem own = samples.get(0);
        double turnover = samples.stream().mapToDouble(Reactions::turnover).reduce(0, Math::max);
        double end = turnover > 0 ? GENERATIONS / turnover : own.end();
        List<Problem.Phase> phases = IntStream.range(0, samples.size())
                .mapToObj(i -> new Problem.Phase(
                        end * i / samples.size(),
                        samples.get(i).phases().get(own.phases().size() - 1).dynamics()))
                .toList();
        spanning = solver.apply(
                new Problem(own.domain(), phases, own.start(), List.of(0.0, end), OptionalDouble.empty(), List.of()));
        residents = Residents.of(present, spanning.problem());
        names = present.stream()
                .mapToObj(species -> own.species().get(species).name())
                .toList();
        if (own.phases().size() > 1
                && residents.overall().count()
                        > Residents.of(present, own).overall().count()) {
            throw new Refusal(
                    "after the last change the model conserves a sum of densities that it didn't before, so its equilibria depend on its history. Start from that change");
        }
        double unknowns =
                spanning.refinement().map(levels -> levels.spaces().gridCells()).orElse(0.0)
                        * names.size()
                        * (names.size() + 1)
                        / 2;
        if (unknowns > MOST_UNKNOWNS) {
            throw new Refusal("the grid has " + Numbers.brief(unknowns)
                    + " cells, summed over pairs of species, which is over the limit of " + MOST_UNKNOWNS
                    + " for equilibria. Give a coarser one, as grid: {side: ..., cells: ...}");
        }
    }

    /** @param kept methods by place, since each level visits much the same places, and reading one costs as much as solving it */
    private Function<BitSet, DoubleFunction<Balance>> balances(
            Level level, Function<Integrable, Equations> equations, Map<Double, Integrable> kept) {
        var layout = new Layout(spanning.problem(), equations.apply(spanning), level);
        return present -> {
            Residents some =
                    present.equals(residents.present()) ? residents : Residents.of(present, spanning.problem());
            return place -> {
                Integrable method = kept.containsKey(place) ? kept.get(place) : methods.apply(axis.value(place));
                if (spanning.refinement().isPresent() && kept.size() < MOST_KEPT) {
                    kept.put(place, method);
                }
                return new Balance(method.problem(), equations.apply(method), some, layout);
            };
        };
    }

    /** What one level gives. */
    private record Finding(Tracer tracer, Diagram diagram) {}

    public Solution solve() {
        double[] start = spanning.problem().startingDensities();
        double usual =
                Arrays.stream(start).filter(density -> density > 0).average().orElse(1);
        double[] typical = residents.present().stream()
                .mapToDouble(i -> start[i] > 0 ? start[i] : usual)
                .toArray();
        var kept = new HashMap<Double, Integrable>();
        var plain = balances(Level.WITHOUT_PAIRS, method -> new MeanFieldEquations(method.problem()), kept);
        Tracer meanField = Tracer.ofMeanField(
                axis,
                plain.apply(residents.present()),
                typical,
                spanning.refinement().isEmpty());
        if (spanning.refinement().isEmpty()) {
            new BranchingOff(axis, spanning.problem(), residents.present(), meanField, plain).search();
            var found = new Finding(meanField, meanField.diagram(axis));
            return solution(new Refinement.Refined<>(found, found, List.of(), ""));
        }
        Refinement levels = spanning.refinement().get();
        var tracers = new ArrayList<Tracer>();
        Function<Level, Finding> finder = level -> {
            var balances = balances(level, method -> method.on(level), kept);
            DoubleFunction<Balance> ofAll = balances.apply(residents.present());
            if (tracers.isEmpty()) {
                tracers.add(Tracer.ofPairs(axis, ofAll, level.stepTolerance(), meanField));
                new BranchingOff(axis, spanning.problem(), residents.present(), tracers.get(0), balances).search();
            } else {
                tracers.add(0, tracers.get(0).finer(ofAll, level.stepTolerance()));
            }
            // The coarsest level is only compared with.
            return new Finding(
                    tracers.get(0),
                    tracers.get(0)
                            .diagram(
                                    level.number() == 0
                                                    && levels.confirms()
                                                    && levels.spaces().levels() > 1
                                            ? axis.thinned(COMPARED)
                                            : axis));
        };
        return solution(levels.refine(MOST_LEVELS, finder, (fine, coarse) -> fine.diagram.difference(coarse.diagram)));
    }

    private Solution solution(Refinement.Refined<Finding> refined) {
        var dropped = new ArrayList<Point>();
        Diagram diagram = refined.finest().diagram.confirmedBy(refined.coarser().diagram, dropped::add);
        var warnings = new ArrayList<String>();
        refined.warnings().forEach(warning -> warnings.add("for equilibria, " + warning));
        if (!dropped.isEmpty()) {
            warnings.add(
                    "some equilibria" + where(dropped)
                            + " depend on the mesh, and are left out. Where long waves of density grow, as at an Allee threshold, pair equations have none in unbounded space");
        } else if (diagram.branches().isEmpty()) {
            warnings.add("no equilibrium was found at which " + Remarks.listed(names)
                    + (names.size() > 1 ? " are all present" : " is present")
                    + refined.finest()
                            .tracer
                            .objection()
                            .map(reason -> ", but for one where " + reason)
                            .orElse(""));
        }
        warnings.addAll(remarks(diagram, refined.finest().tracer));
        return new Solution(
                tables(diagram),
                Optional.empty(),
                warnings.stream().distinct().toList(),
                refined.note().isEmpty() ? "" : "Equilibria: " + refined.note());
    }

    private String where(List<Point> points) {
        DoubleSummaryStatistics places =
                points.stream().mapToDouble(Point::place).summaryStatistics();
        String from = Numbers.brief(axis.value(places.getMin()));
        String to = Numbers.brief(axis.value(places.getMax()));
        return Double.isNaN(axis.own()) ? "" : from.equals(to) ? " at " + from : " from " + from + " to " + to;
    }

    private List<String> remarks(Diagram diagram, Tracer tracer) {
        var remarks = new ArrayList<String>();
        for (Event event : diagram.events()) {
            String where = where(List.of(event.point()));
            if (event.kind() == Event.Kind.LOST) {
                remarks.add("a branch of equilibria is lost" + where + ", where "
                        + (event.reason().isEmpty() ? "Newton's method no longer converges" : event.reason()));
            } else if (event.kind() == Event.Kind.CROSSING
                    && diagram.events().stream().noneMatch(event::isBesidePitchfork)) {
                remarks.add(
                        "stability changes" + where
                                + " with no fold and no cycles, as it does where another branch crosses or a spatial pattern sets in");
            }
        }
        List<Branch.Node> asked = diagram.branches().stream()
                .flatMap(List::stream)
                .filter(node -> node.asked().isPresent())
                .toList();
        List<Point> undecided = asked.stream()
                .filter(node ->
                        !node.isStable() && !node.eigenvalue().orElseThrow().isUnstable())
                .map(Branch.Node::point)
                .toList();
        if (!undecided.isEmpty()) {
            remarks.add(
                    "the leading eigenvalue is 0" + where(undecided)
                            + ", so the equilibrium neither attracts nor repels, and counts as not stable. Others may lie right beside it, as they do for identical species");
        }
        // A method's doubts are greatest at the ends of a branch.
        diagram.branches().stream()
                .map(branch -> branch.stream()
                        .filter(node -> node.asked().isPresent())
                        .map(Branch.Node::point)
                        .toList())
                .flatMap(points ->
                        points.isEmpty() ? Stream.empty() : Stream.of(points.get(0), points.get(points.size() - 1)))
                .flatMap(point -> tracer.doubts(point).stream()
                        .map(doubt -> "in the equilibrium" + where(List.of(point)) + ", "
                                + doubt.replaceFirst("^at time \\S+ | at time [-+.\\w]+", "")))
                .findFirst()
                .ifPresent(remarks::add);
        if (tracer.isFull()) {
            remarks.add("the search for equilibria ended at its limit of branches, so there may be more");
        }
        return remarks;
    }

    private List<Table> tables(Diagram diagram) {
        var branches = new Table(Schema.BRANCHES);
        var drawn = new Table(Schema.BIFURCATION);
        for (int number = 0; number < diagram.branches().size(); number++) {
            List<Branch.Node> nodes = diagram.branches().get(number);
            Branch.Node decisive = nodes.get(0);
            for (int at = 0; at < nodes.size(); at++) {
                Branch.Node node = nodes.get(at);
                // A threshold has the stability of what follows it, or at the end, of what came before.
                decisive = nodes.stream()
                        .skip(at)
                        .filter(each -> each.eigenvalue().isPresent())
                        .findFirst()
                        .orElse(decisive);
                for (int i = 0; i < names.size(); i++) {
                    List<String> texts =
                            List.of(Integer.toString(number + 1), decisive.isStable() ? "yes" : "no", names.get(i));
                    double density = node.point().densities()[i];
                    drawn.add(texts, node.asked().orElse(axis.value(node.point().place())), density);
                    if (node.asked().isPresent()) {
                        Eigenvalue leading = node.eigenvalue().orElseThrow();
                        branches.add(
                                texts,
                                node.asked().getAsDouble(),
                                density,
                                leading.real() * leading.pace(),
                                leading.imaginary() * leading.pace());
                    }
                }
            }
        }
        var thresholds = new Table(Schema.THRESHOLDS);
        for (Event event : diagram.events().stream()
                .filter(each -> each.kind().isThreshold())
                .toList()) {
            List<String> species = event.residents().isEmpty()
                    ? List.of("")
                    : event.residents().stream().map(names::get).toList();
            species.forEach(name -> thresholds.add(
                    List.of(event.kind().name().toLowerCase(Locale.ROOT), name),
                    axis.value(event.point().place())));
        }
        return axis.asked().size() > 1 ? List.of(branches, thresholds, drawn) : List.of(branches, thresholds);
    }
}
