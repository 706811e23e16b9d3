package org.spatialmoments.fitting.individuals;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.statistics.CircleShares;
import org.spatialmoments.numerics.statistics.Neighbours;

/**
 * Sums of a kernel over the individuals of one species, at the sites of a cohort, as a mean over the time between two censuses.
 *
 * <p>Beyond the edge of an open plot, individuals are taken to have the plot's mean density. So they are beyond a kernel's reach,
 * which keeps a recruit that is far from all others from being impossible.
 */
final class KernelSums {
    private static final double TAIL = 1e-5;
    private static final double MOST_NEIGHBOURS = 2000;
    private static final int TABLE = 1024;
    private static final int QUANTILES = 8;

    private final Plot plot;
    private final Cohort home;
    private final int dimensions;
    private final int[] members;
    private final double[] coordinates;
    private final double[] presences;

    KernelSums(Plot plot, Cohort home, int species) {
        this.plot = plot;
        this.home = home;
        dimensions = plot.window().dimensions();
        members = IntStream.range(0, home.firstDummy)
                .filter(member -> home.presence(member, species) > 0)
                .toArray();
        coordinates = new double[members.length * dimensions];
        Arrays.setAll(coordinates, at -> home.places[members[at / dimensions] * dimensions + at % dimensions]);
        presences = Arrays.stream(members)
                .mapToDouble(member -> home.presence(member, species))
                .toArray();
    }

    Cohort home() {
        return home;
    }

    /**
     * The sum at each site from some site on. No individual is its own neighbour.
     *
     * @param sign 1 if the kernel gives the individuals' places as seen from the site, and −1 if the site's as seen from them
     * @param factors what each individual counts for, by its site in its own cohort
     */
    double[] at(Cohort target, int firstSite, Shape kernel, int sign, IntToDoubleFunction factors) {
        double[] weights = new double[members.length];
        Arrays.setAll(weights, point -> presences[point] * factors.applyAsDouble(members[point]));
        double mean = Arrays.stream(weights).sum() / plot.window().volume();
        double[] sums = new double[target.sites()];
        if (kernel instanceof GlobalShape || members.length == 0) {
            Arrays.fill(sums, mean);
            return sums;
        }
        double reach = kernel.reach(TAIL);
        double tail = TAIL;
        double[] table = new double[kernel instanceof RadialShape ? TABLE + 2 : 0];
        if (kernel instanceof RadialShape radial) {
            double crowded =
                    Ball.radius(dimensions, MOST_NEIGHBOURS * plot.window().volume() / members.length);
            double cut = Math.min(reach, members.length > MOST_NEIGHBOURS ? crowded : reach);
            // By the root of the distance, which resolves the core of a kernel with a long tail.
            Arrays.setAll(
                    table,
                    at -> radial.density(cut * (1 - 1e-9) * Math.pow(Math.min(TABLE, Math.max(0.5, at)) / TABLE, 2)));
            tail = Math.max(TAIL, 1 - radial.weightWithin(cut));
            reach = cut;
        }
        var neighbours = new Neighbours(plot.window().box(), coordinates, reach);
        IntToDoubleFunction outside = outside(target, kernel, reach);
        double[] displacement = new double[dimensions];
        double scale = TABLE / Math.sqrt(reach);
        // A radial kernel is the same from both ends, so each pair of its own members is visited once.
        boolean isMutual = table.length > 0 && firstSite == 0 && target.equals(home);
        for (int site = firstSite, own = 0; site < sums.length; site++) {
            boolean isPaired = isMutual && own < members.length && members[own] == site;
            double weight = isPaired ? weights[own] : 0;
            int hits = isPaired ? neighbours.ahead(coordinates, own++) : neighbours.around(target.places, site);
            double sum = mean * (tail + (plot.isOpen() ? outside.applyAsDouble(site) : 0));
            for (int hit = 0; hit < hits; hit++) {
                int point = neighbours.point(hit);
                if (members[point] == site && target.equals(home)) {
                    continue;
                }
                if (table.length > 0) {
                    double place = scale * Math.sqrt(Math.sqrt(neighbours.squaredDistance(hit)));
                    int below = (int) place;
                    double density = table[below] + (place - below) * (table[below + 1] - table[below]);
                    sum += weights[point] * density;
                    if (isPaired) {
                        sums[members[point]] += weight * density;
                    }
                } else {
                    for (int axis = 0; axis < dimensions; axis++) {
                        displacement[axis] = sign * neighbours.displacement(hit, axis);
                    }
                    sum += weights[point] * kernel.density(displacement);
                }
            }
            sums[site] += sum;
        }
        return sums;
    }

    /** The share of a kernel that lies outside the plot but within some reach, by site: the mean over circles at its quantiles. */
    private IntToDoubleFunction outside(Cohort cohort, Shape kernel, double reach) {
        double beyond = kernel instanceof RadialShape radial ? Math.max(0, 1 - radial.weightWithin(reach)) : 0;
        double[] radii = IntStream.range(0, QUANTILES)
                .mapToDouble(each -> kernel.reach(beyond + (1 - beyond) * (each + 0.5) / QUANTILES))
                .toArray();
        var circles = new CircleShares(plot.window());

        return site -> {
            double hidden = 0;
            if (cohort.clearances[site] < radii[0]) {
                circles.centreOn(cohort.places, site * dimensions, radii[0]);
                for (int each = 0; each < QUANTILES && cohort.clearances[site] < radii[each]; each++) {
                    hidden += 1 - circles.insideAtAnyRadius(radii[each]);
                }
            }
            return (1 - beyond) * hidden / QUANTILES;
        };
    }

    /** The offspring that land in the plot between the censuses. In an open one, those that come in make up for those that leave. */
    double offspring(Shape dispersal, IntToDoubleFunction rates) {
        IntToDoubleFunction lost = plot.isOpen() || dispersal instanceof GlobalShape
                ? site -> 0
                : outside(home, dispersal, dispersal.reach(TAIL));
        double sum = 0;
        for (int point = 0; point < members.length; point++) {
            int site = members[point];
            sum += presences[point] * rates.applyAsDouble(site) * home.durations[site] * (1 - lost.applyAsDouble(site));
        }
        return sum;
    }
}
