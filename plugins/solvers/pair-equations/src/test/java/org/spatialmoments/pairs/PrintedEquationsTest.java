package org.spatialmoments.pairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Change;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Crowding;
import org.spatialmoments.api.Curve;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Immigration;
import org.spatialmoments.api.Jump;
import org.spatialmoments.api.Notation;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.SeparableClosure;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Solver;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.Term;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.equations.Equations;
import org.spatialmoments.numerics.equations.Integrable;
import org.spatialmoments.numerics.equations.Level;
import org.spatialmoments.numerics.equations.MeanFieldEquations;
import org.spatialmoments.numerics.space.Discretisation;
import org.spatialmoments.numerics.space.Space;

/** Reads the printed text back, evaluates it by sums on a line, and sets it beside the rates that are solved. */
class PrintedEquationsTest {
    private static final Species A = new Species("a");
    private static final Species B = new Species("b");
    private static final List<String> NAMES = List.of("a", "b");
    private static final double[] DENSITIES = {1.3, 0.6};
    private static final int CELLS = 96;
    private static final double STEP = 0.25;
    private static final Pattern FACTOR = Pattern.compile(
            "(∫)|d([yz])|([NCT])\\[([ab,]+)](?:\\(([^A-Zw∫d]*)\\))?|w(\\d)\\(([^A-Zw∫d]*)\\)|([\\d.]+)");

    private record Bell(double sigma, double drift) implements Shape {
        @Override
        public int dimensions() {
            return 1;
        }

        @Override
        public double density(double[] at) {
            return Math.exp(-Math.pow((at[0] - drift) / sigma, 2) / 2) / sigma / Math.sqrt(2 * Math.PI);
        }

        @Override
        public double bound(double[] lower, double[] upper) {
            return density(new double[] {drift});
        }

        @Override
        public void sample(RandomGenerator random, double[] at) {
            throw new AssertionError("equations draw nothing");
        }

        @Override
        public double reach(double tail) {
            return Math.abs(drift) + sigma * Math.sqrt(-2 * Math.log(tail));
        }

        @Override
        public double detail() {
            return sigma;
        }
    }

    private record Poisson(int dimensions) implements Start.State {
        @Override
        public double density(int species) {
            return DENSITIES[species];
        }

        @Override
        public double covariance(int from, int to, double distance) {
            return 0;
        }

        @Override
        public PointPattern sample(Window torus, RandomGenerator random) {
            throw new AssertionError("equations draw nothing");
        }
    }

    private interface Kirkwood extends SeparableClosure {
        @Override
        default String name() {
            return "kirkwood";
        }
    }

    private double lopsided;
    private final Map<Integer, double[]> kernels = new HashMap<>();

    private double pairs(int i, int j, double x) {
        return i > j
                ? pairs(j, i, -x)
                : DENSITIES[i] * DENSITIES[j]
                        + (0.5 - 0.35 * (i + j) + 0.4 * i) * Math.exp(-Math.pow(x - (j - i) * lopsided, 2));
    }

    private static double place(String text, Map<Character, Double> values) {
        if (text.startsWith("-(")) {
            return -place(text.substring(2, text.length() - 1), values);
        }
        return Stream.of(text.split(" \\+ "))
                .mapToDouble(part -> (part.startsWith("-") ? -1 : 1) * values.get(part.charAt(part.length() - 1)))
                .sum();
    }

    private double product(List<MatchResult> factors, Map<Character, Double> values) {
        double product = 1;
        for (int at = 0; at < factors.size(); at++) {
            MatchResult factor = factors.get(at);
            if (factor.group(1) != null) {
                // An integral is the last factor of its term.
                var inner = new HashMap<>(values);
                double sum = 0;
                for (int cell = -CELLS / 4; cell <= CELLS / 4; cell++) {
                    inner.put(factors.get(factors.size() - 1).group(2).charAt(0), cell * STEP);
                    sum += STEP * product(factors.subList(at + 1, factors.size() - 1), inner);
                }
                return product * sum;
            }
            product *= factor.group(3) != null
                    ? moment(factor, values)
                    : factor.group(6) != null
                            ? kernels.get(Integer.parseInt(factor.group(6)))[
                                    Math.floorMod(Math.round(place(factor.group(7), values) / STEP), CELLS)]
                            : Double.parseDouble(factor.group(8));
        }
        return product;
    }

    private double moment(MatchResult factor, Map<Character, Double> values) {
        int[] of =
                Stream.of(factor.group(4).split(",")).mapToInt(NAMES::indexOf).toArray();
        if (of.length == 1) {
            return DENSITIES[of[0]];
        }
        double[] at = Stream.of(factor.group(5).split(", "))
                .mapToDouble(text -> place(text, values))
                .toArray();
        return of.length == 2
                ? pairs(of[0], of[1], at[0])
                : pairs(of[0], of[1], at[0])
                        * pairs(of[0], of[2], at[1])
                        * pairs(of[1], of[2], at[1] - at[0])
                        / (DENSITIES[of[0]] * DENSITIES[of[1]] * DENSITIES[of[2]]);
    }

    private double evaluate(String equations, String quantity, double x) {
        String sum =
                equations.split(Pattern.quote("d" + quantity + "/dt = "), 3)[1].split("\n  d|\n\\S", 2)[0].replaceAll(
                        "\\s+", " ");
        // Signs within brackets belong to a place.
        return Stream.of(sum.split(" (?=[+-] (?![xyz]))"))
                .mapToDouble(term -> (term.startsWith("-") ? -1 : 1)
                        * product(FACTOR.matcher(term).results().toList(), Map.of('x', x)))
                .sum();
    }

    private static Dynamics everyKindOfProcess(List<Shape> shapes) {
        return Dynamics.of(
                Birth.of(A, 1.1, shapes.get(0)).withNeighbours(Crowding.by(B, 0.3, shapes.get(1)), Curve.LINEAR),
                Death.of(B, 0.4)
                        .withNeighbours(Crowding.by(B, 0.2, shapes.get(2)).plus(A, -0.05, shapes.get(3)), Curve.LINEAR),
                Immigration.of(B, 0.15),
                Change.of(B, A, 0.25),
                Jump.of(A, 0.7, shapes.get(2)).becoming(B),
                Contact.converting(A, B, B, 0.5, shapes.get(1)),
                Contact.killing(A, A, 0.35, shapes.get(3)).actorDying(),
                Contact.killing(A, B, 0.45, shapes.get(2)).bearing(B, 0.6, shapes.get(0)));
    }

    /** The sums use the kernels as the grid has them, with their far tails cut. */
    private void readKernels(String text, List<Shape> shapes, Space space) {
        Pattern.compile("w(\\d) is the kernel with a median distance of ([\\d.]*\\d)")
                .matcher(text)
                .results()
                .forEach(found -> kernels.put(
                        Integer.parseInt(found.group(1)),
                        space.kernel(shapes.stream()
                                .filter(shape -> Numbers.brief(shape.reach(0.5)).equals(found.group(2)))
                                .findFirst()
                                .orElseThrow())));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void whatIsPrintedIsWhatIsSolved(double drift) {
        lopsided = drift;
        List<Shape> shapes = DoubleStream.of(0.6, 0.7, 0.8, 0.9)
                .mapToObj(sigma -> drift == 0
                        ? RadialShape.of(1, r -> Math.exp(-r * r / (2 * sigma * sigma)))
                        : (Shape) new Bell(sigma, drift * sigma))
                .toList();
        Dynamics dynamics = everyKindOfProcess(shapes);
        String text = String.join("\n", new PairEquations().equations(dynamics, Notation.TEXT));
        Problem problem =
                Problem.of(new Domain(1, OptionalDouble.empty()), dynamics, new Poisson(1), List.of(0.0, 1.0));
        Arguments grid = Arguments.none()
                .with(Parameter.positive("side", ""), CELLS * STEP)
                .with(Parameter.whole("cells", "", 1, CELLS), (long) CELLS);
        Kirkwood closure = () -> List.of(new Term(1, 1, 1, 1));
        var method = (Integrable) new PairEquations()
                .prepare(Arguments.none().with(Solver.CLOSURE, closure).with(Discretisation.GRID, grid), problem);
        Space space = method.refinement().orElseThrow().spaces().at(0);
        readKernels(text, shapes, space);
        Equations solved = method.on(new Level(0, Optional.of(space), 1e-6));
        int[][] couples = {{0, 0}, {0, 1}, {1, 1}};
        double[] state = solved.start();
        for (int at = 0; at < 3 * CELLS; at++) {
            int[] couple = couples[at / CELLS];
            state[2 + at] = pairs(couple[0], couple[1], Math.IEEEremainder(at % CELLS, CELLS) * STEP)
                    - DENSITIES[couple[0]] * DENSITIES[couple[1]];
        }
        double[] rates = new double[state.length];
        solved.enter(0, 0);
        solved.rates(state, rates);
        double[] meanField = new double[2];
        var unstructured = new MeanFieldEquations(problem);
        unstructured.enter(0, 0);
        unstructured.rates(DENSITIES, meanField);

        String withPairs = text.substring(text.indexOf("densities and pairs:"));
        for (int i = 0; i < 2; i++) {
            String density = "N[" + NAMES.get(i) + "]";
            assertThat(evaluate(text.replace("R1(0.2 N[b] - 0.05 N[a])", "0.455"), density, 0))
                    .isCloseTo(meanField[i], within(1e-9));
            assertThat(evaluate(withPairs, density, 0)).isCloseTo(rates[i], within(1e-6));
        }
        assertThat(text).contains("R1(X) is max(0, 0.4 + X).");
        for (int pair = 0; pair < 3; pair++) {
            int i = couples[pair][0];
            int j = couples[pair][1];
            for (int cell : new int[] {0, 2, -3, 7}) {
                assertThat(evaluate(withPairs, "C[" + NAMES.get(i) + "," + NAMES.get(j) + "](x)", cell * STEP))
                        .as("pair %d at cell %d", pair, cell)
                        .isCloseTo(
                                rates[2 + pair * CELLS + Math.floorMod(cell, CELLS)]
                                        + rates[i] * DENSITIES[j]
                                        + DENSITIES[i] * rates[j],
                                within(1e-6));
            }
        }
    }

    @Test
    void aSpeciesNameStaysTextInLatex() {
        var hostile = new Species("50%_\\input{x}");
        assertThat(String.join(
                        "\n", new PairEquations().equations(Dynamics.of(Death.of(hostile, 2e-9)), Notation.LATEX)))
                .contains("-2 \\times 10^{-9}\\,N_{\\text{50\\%\\_\\textbackslash{}input\\{x\\}}}")
                .doesNotContain("\\input");
    }
}
