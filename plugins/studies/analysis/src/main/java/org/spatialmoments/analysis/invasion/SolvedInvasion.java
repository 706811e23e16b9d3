package org.spatialmoments.analysis.invasion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.spatialmoments.analysis.states.Layout;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.Breakdown;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Solution;
import org.spatialmoments.numerics.equations.Equations;
import org.spatialmoments.numerics.equations.Integrable;
import org.spatialmoments.numerics.equations.Level;
import org.spatialmoments.numerics.equations.Refined;
import org.spatialmoments.numerics.equations.Refinement;
import org.spatialmoments.numerics.reactions.Reactions;
import org.spatialmoments.numerics.stepping.Flow;
import org.spatialmoments.numerics.stepping.Stepper;

/**
 * Growth when rare, by a method's own equations. A tiny density of founders joins the residents' state, and all is stepped on. That is
 * done again with far fewer founders, since a closure need not have a limit as they vanish.
 */
public final class SolvedInvasion implements Computation.Single {
    // The invader never exceeds this share of the residents' density, or of one individual in a neighbourhood.
    private static final double RARE = 1e-6;
    private static final double FEWER = 1e-4;
    // Triplet densities hold the cube of this.
    private static final double FEWEST = 1e-90;
    private static final int MOST_STEPS = 20_000;
    private static final int MOST_LEVELS = 4;
    // The growth rates of the two runs, times the duration, may differ by so much.
    private static final double SAME = 5e-3;

    private final Invader invader;
    private final Integrable method;
    private final Problem problem;
    private final double arrival;

    /** @param method for a problem that ends when the invasion does */
    public SolvedInvasion(Invader invader, Integrable method, double arrival) {
        this.invader = invader;
        this.method = method;
        this.problem = method.problem();
        this.arrival = arrival;
    }

    /** The descendants alive for each founder, or why there is no such number. */
    private record Families(double size, List<String> warnings) {
        static Families unknown(String reason) {
            return new Families(Double.NaN, List.of("there is no growth rate when rare: " + reason));
        }

        double difference(Families other) {
            return Double.isNaN(size) && Double.isNaN(other.size) ? 0 : Math.abs(Math.log(size / other.size));
        }
    }

    @Override
    public double seconds() {
        return 2 * method.seconds();
    }

    @Override
    public Solution solve() {
        if (method.refinement().isEmpty()) {
            Families found = at(Level.WITHOUT_PAIRS);
            return invader.growth(problem, found.size, Double.NaN, found.warnings, "");
        }
        Refinement levels = method.refinement().get();
        Refined<Families> refined = levels.refine(
                number -> at(levels.level(number)),
                Families::difference,
                soFar -> levels.isMet(soFar) || soFar.level() + 1 == MOST_LEVELS);
        List<String> warnings = Stream.concat(
                        refined.finest().warnings.stream(),
                        levels.warnings(refined).stream().map(warning -> "for the invasion, " + warning))
                .toList();
        String note = "Invasion: " + levels.level(refined.level()).describe() + levels.remark(refined);
        return invader.growth(problem, refined.finest().size, Double.NaN, warnings, note);
    }

    private Families at(Level level) {
        Equations equations = method.on(level);
        double[] residents = equations.start();
        Optional<String> stop =
                advance(equations, equations, residents, 0, arrival, new Stepper(problem, level.stepTolerance()));
        if (stop.isPresent()) {
            return Families.unknown("the residents' equations break down first");
        }
        var layout = new Layout(problem, equations, level);
        double source = invader.from().isPresent() ? residents[invader.from().getAsInt()] : Double.POSITIVE_INFINITY;
        if (!(source > FEWEST)) {
            return Families.unknown("the species that the founders come from has died out");
        }
        double neighbour = 1
                / Ball.volume(
                        problem.dimensions(), Reactions.ranges(problem).max().orElse(1));
        double scale = Arrays.stream(problem.startingDensities())
                .filter(density -> density > 0)
                .reduce(Math.min(source, neighbour), Math::min);
        double founders = RARE * FEWER * scale;
        Families found = follow(equations, layout, level, residents, founders);
        while (found.size * founders > RARE * scale) {
            founders *= FEWER * FEWER / found.size;
            if (founders < FEWEST) {
                return Families.unknown(
                        "the families grow too large for any number of founders to be few. Shorten the time");
            }
            found = follow(equations, layout, level, residents, founders);
        }
        if (!Double.isNaN(found.size)
                && !(found.difference(follow(equations, layout, level, residents, founders * FEWER)) <= SAME)) {
            return Families.unknown("this closure has no limit as the founders become few");
        }
        return found;
    }

    private Families follow(Equations equations, Layout layout, Level level, double[] residents, double founders) {
        double[] state = joined(layout, residents, founders);
        double first = descendants(equations, state);
        var limited = new Problem(
                problem.domain(),
                problem.phases(),
                problem.start(),
                problem.times(),
                OptionalDouble.empty(),
                List.of(),
                MOST_STEPS);
        Optional<String> stop = advance(
                equations,
                new Rare(equations, layout),
                state,
                arrival,
                problem.end(),
                new Stepper(limited, level.stepTolerance()));
        double size = descendants(equations, state) / first;
        if (stop.isPresent() || !(size > 0)) {
            return Families.unknown("this closure has no limit as the founders become few, and "
                    + stop.orElse("their density turns negative"));
        }
        equations.report(problem.end(), state);
        return new Families(
                size,
                equations.warnings().stream()
                        .map(doubt -> "in the invasion, " + doubt)
                        .toList());
    }

    /** Members that change keep their neighbours. Founders that are scattered are correlated with nobody. */
    private double[] joined(Layout layout, double[] residents, double founders) {
        double[][] map =
                MatrixUtils.createRealIdentityMatrix(problem.species().size()).getData();
        invader.from().ifPresent(from -> {
            map[invader.founder()][from] = founders / residents[from];
            map[from][from] -= founders / residents[from];
        });
        double[] state = layout.relabelled(residents, map, map);
        state[invader.founder()] = founders;
        return state;
    }

    private double descendants(Equations equations, double[] state) {
        return invader.stages().stream()
                .mapToDouble(stage -> equations.density(state, stage))
                .sum();
    }

    private static Optional<String> advance(
            Equations equations, Flow flow, double[] state, double from, double to, Stepper stepper) {
        var objections = new ArrayList<String>();
        return stepper.advance(flow, state, from, to, (begin, end, stateAt) -> {
                    equations.objection(stateAt.apply(end)).ifPresent(objections::add);
                    return objections.isEmpty();
                })
                .map(Breakdown::reason)
                .or(() -> objections.stream().findFirst());
    }

    /** The same equations, with the invader's errors judged against its own density, however small that is. */
    private final class Rare implements Flow {
        private final Equations equations;
        private final Layout layout;
        private final int[] components;

        Rare(Equations equations, Layout layout) {
            this.equations = equations;
            this.layout = layout;
            components = IntStream.range(0, layout.length())
                    .filter(component -> layout.involves(component, invader::includes))
                    .toArray();
        }

        @Override
        public void enter(int phase, double time) {
            equations.enter(phase, time);
        }

        @Override
        public void rates(double[] state, double[] rates) {
            equations.rates(state, rates);
        }

        @Override
        public void sizes(double[] state, double[] sizes) {
            equations.sizes(state, sizes);
            double[] densities = Arrays.stream(state, 0, problem.species().size())
                    .map(Math::abs)
                    .toArray();
            double family = invader.stages().stream()
                    .mapToDouble(stage -> densities[stage])
                    .sum();
            invader.stages().forEach(stage -> densities[stage] = family);
            for (int component : components) {
                sizes[component] = component < densities.length
                        ? family / Math.sqrt(state.length)
                        : Math.abs(state[component]) + 0.01 * layout.unit(component, densities);
            }
        }
    }
}
