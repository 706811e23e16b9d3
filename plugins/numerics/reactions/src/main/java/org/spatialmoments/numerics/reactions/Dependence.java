package org.spatialmoments.numerics.reactions;

import java.util.List;
import java.util.Optional;
import org.spatialmoments.api.Curve;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.Numbers;

/** A rate, or a chance, as a function of a crowding x. */
public final class Dependence implements Factor {
    // Sums of rates must stay finite. An event at this rate is immediate in any case.
    private static final double FASTEST = 1e150;
    private static final double DIFFERENCE = 1e-3;

    private final Neighbourhood neighbourhood;
    private final Site site;
    private final Curve curve;
    private final double rate;
    private final double ceiling;
    private final double leastX;
    private final double greatestX;
    private final double typical;

    private Dependence(Neighbourhood neighbourhood, Site site, Curve curve, double rate, double ceiling) {
        this.site = site;
        this.neighbourhood = neighbourhood;
        this.curve = curve;
        this.rate = rate;
        this.ceiling = ceiling;
        leastX = neighbourhood.canBeNegative() ? Double.NEGATIVE_INFINITY : 0;
        greatestX = neighbourhood.canBePositive() ? Double.POSITIVE_INFINITY : 0;
        typical = neighbourhood.parts().stream()
                .mapToDouble(Neighbourhood.Part::typical)
                .reduce(0, Math::max);
    }

    static Dependence ofRate(Neighbourhood neighbourhood, Curve curve, double rate) {
        return new Dependence(neighbourhood, Site.SUBJECT, curve, rate, FASTEST);
    }

    static Dependence ofChance(Neighbourhood neighbourhood, Curve curve) {
        return new Dependence(neighbourhood, Site.ARRIVAL, curve, 1, 1);
    }

    /** A chance before it is cut at 1, which a habitat must multiply first. */
    public Dependence uncut() {
        return new Dependence(neighbourhood, site, curve, rate, FASTEST);
    }

    /** The same curve of another crowding. */
    Dependence of(Neighbourhood other) {
        return new Dependence(other, site, curve, rate, ceiling);
    }

    /** This one times a factor above 0. A linear rate stays linear. */
    Dependence times(double factor) {
        if (site == Site.SUBJECT && isLinear()) {
            return ofRate(neighbourhood.times(factor), curve, factor * rate);
        }
        return new Dependence(neighbourhood, site, new Scaled(curve, factor), rate, ceiling);
    }

    private record Scaled(Curve curve, double factor) implements Curve {
        @Override
        public double at(double rate, double x) {
            return factor * curve.at(rate, x);
        }

        @Override
        public String formula() {
            return curve.formula();
        }

        @Override
        public List<Double> turns() {
            return curve.turns();
        }

        @Override
        public Optional<Interval> enclose(double rate, double from, double to) {
            return curve.enclose(rate, from, to)
                    .map(values -> new Interval(factor * values.low(), factor * values.high()));
        }
    }

    @Override
    public Site site() {
        return site;
    }

    public Neighbourhood neighbourhood() {
        return neighbourhood;
    }

    /** The declared rate; 1 for a chance. */
    public double rate() {
        return rate;
    }

    /** The most that it can be: 1 for a chance. */
    public double ceiling() {
        return ceiling;
    }

    /** The most that one neighbour at a median distance adds to x, or takes from it. */
    public double typical() {
        return typical;
    }

    /** Its curve for people, in terms of {@code rate} and {@code x}. */
    public String formula() {
        return curve.formula();
    }

    public List<Double> listedTurns() {
        return curve.turns();
    }

    /** Whether it is rate + x, but for the floor at 0. A chance that neighbours can raise is not, since it is cut at 1. */
    public boolean isLinear() {
        return curve.equals(Curve.LINEAR) && (ceiling == FASTEST || greatestX == 0);
    }

    /** Whether it is linear, and neighbours can bring it down to its floor of 0. */
    public boolean hasFloor() {
        return isLinear() && neighbourhood.canBeNegative();
    }

    /** Its value. An x of a sign that can't occur, which only rounding or a trial step gives, counts as 0. */
    public double at(double x) {
        double value = curve.at(rate, possible(x));
        if (Double.isNaN(value) && Math.abs(x) < 1e30) {
            throw new ArithmeticException(
                    "the response " + curve.formula() + " is not a number at x = " + Numbers.brief(x));
        }
        return clipped(value);
    }

    /** Bounds of its values over a range of x, if the curve can prove any. */
    public Optional<Interval> enclose(double from, double to) {
        return curve.enclose(rate, possible(from), possible(to))
                .map(values -> Double.isNaN(values.high())
                        ? new Interval(0, ceiling)
                        : new Interval(clipped(values.low()), clipped(values.high())));
    }

    private double possible(double x) {
        return x < leastX ? leastX : x > greatestX ? greatestX : x;
    }

    private double clipped(double value) {
        return value < 0 ? 0 : value > ceiling ? ceiling : value;
    }

    /** Its value in the mean field. */
    public double atMean(double[] densities) {
        return at(neighbourhood.mean(densities, 0));
    }

    /** Its first derivative there. */
    public double slope(double[] densities) {
        if (isLinear()) {
            return rate + neighbourhood.mean(densities, 0) >= 0 ? 1 : 0;
        }
        double[] near = near(densities);
        return (near[2] - near[0]) / (2 * near[3]);
    }

    /** Its second derivative there. */
    public double curvature(double[] densities) {
        if (isLinear()) {
            return 0;
        }
        double[] near = near(densities);
        return (near[2] - 2 * near[1] + near[0]) / (near[3] * near[3]);
    }

    /** Three values round the mean field's x, all where x can be, and the step between them. */
    private double[] near(double[] densities) {
        double x = neighbourhood.mean(densities, 0);
        double step = DIFFERENCE * Math.max(Math.max(Math.abs(x), typical), 1e-100);
        double centre = Math.max(leastX + step, Math.min(greatestX - step, x));
        return new double[] {at(centre - step), at(centre), at(centre + step), step};
    }
}
