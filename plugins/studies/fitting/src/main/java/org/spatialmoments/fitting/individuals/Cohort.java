package org.spatialmoments.fitting.individuals;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.CircleShares;
import org.spatialmoments.numerics.statistics.EvenPoints;
import org.spatialmoments.numerics.statistics.Neighbours;

/**
 * The sites at which rates are needed between two censuses, for species whose individuals may turn into each other. First come those
 * that were alive at the earlier census, then the recruits, and last the dummy points of the integral over the plot.
 */
final class Cohort {
    final int[] species;
    final double[] places;
    final int[] before;
    final int[] after;
    final double[] durations;
    /** Each site's distance from the edge of the plot. */
    final double[] clearances;

    final int firstRecruit;
    final int firstDummy;

    /** @param dummies how many dummy points there are for so many recruits, at least */
    Cohort(Lives lives, int census, int[] species, IntUnaryOperator dummies) {
        this.species = species;
        Window window = lives.plot().window();
        IntPredicate isOwn = state -> Arrays.binarySearch(species, state) >= 0;
        List<Life> old = inOrder(
                window,
                lives.all().stream()
                        .filter(life -> isOwn.test(life.states()[census]))
                        .toList());
        List<Life> recruits = inOrder(
                window,
                lives.all().stream()
                        .filter(life -> life.states()[census] == Life.UNBORN && isOwn.test(life.states()[census + 1]))
                        .toList());
        List<Life> members = Stream.concat(old.stream(), recruits.stream()).toList();
        firstRecruit = old.size();
        firstDummy = members.size();
        int count = 2
                * Integer.highestOneBit((int) Math.min(
                                1 << 20,
                                dummies.applyAsInt(recruits.size())
                                        * window.box().volume()
                                        / window.volume())
                        - 1);
        Stream<double[]> lattice = IntStream.range(0, count)
                .mapToObj(point -> {
                    double[] place = new double[window.dimensions()];
                    EvenPoints.place(window, point, count, place);
                    return place;
                })
                .filter(place -> window.contains(place, 0));
        places = Stream.concat(members.stream().map(Life::place), lattice)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        before = members.stream().mapToInt(life -> life.states()[census]).toArray();
        after = members.stream().mapToInt(life -> life.states()[census + 1]).toArray();
        durations = new double[places.length / window.dimensions()];
        Arrays.setAll(durations, site -> {
            double[] times = site < firstDummy ? members.get(site).times() : lives.times();
            return times[census + 1] - times[census];
        });
        var circles = new CircleShares(window);
        double shortestSide = window.shortestSide();
        clearances = IntStream.range(0, sites())
                .mapToDouble(site -> circles.centreOn(places, site * window.dimensions(), shortestSide))
                .toArray();
    }

    /** Neighbours in space are then near in memory. */
    private static List<Life> inOrder(Window window, List<Life> lives) {
        double[] coordinates = lives.stream()
                .flatMapToDouble(life -> Arrays.stream(life.place()))
                .toArray();
        double spacing = Math.pow(window.volume() / (1 + lives.size()), 1.0 / window.dimensions());
        return Arrays.stream(new Neighbours(window.box(), coordinates, 2 * spacing).inOrder())
                .mapToObj(lives::get)
                .toList();
    }

    int sites() {
        return durations.length;
    }

    /** A species' place among its own. */
    int state(int index) {
        return Arrays.binarySearch(species, index);
    }

    /** The share of the time for which a member is taken to be of a species. What happens between two censuses is halfway on average. */
    double presence(int member, int index) {
        return (before[member] == index ? 0.5 : 0)
                + ((after[member] == Life.LOST ? before : after)[member] == index ? 0.5 : 0);
    }
}
