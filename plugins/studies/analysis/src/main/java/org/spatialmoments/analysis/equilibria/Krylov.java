package org.spatialmoments.analysis.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.spatialmoments.numerics.space.Vectors;

/**
 * Solves one linear system J s = b after another, given only products with J, where J changes little from each to the next.
 *
 * <p>It is the generalised conjugate residual method. Each new direction is M r, for the residual r and an approximate inverse M, or
 * M times the last image if r has hardly fallen (Jiránek, Rozložník and Gutknecht 2008). M begins as −I, and learns every direction
 * s and its image c = J s by the update M += (s − M c) cᵀ (Eirola and Nevanlinna 1989). So later systems take only a few products.
 */
final class Krylov {

    private static final int MOST_VECTORS = 400;
    // Numbers in each of the four lists of vectors, which keeps them within 200 MB.
    private static final int MOST_NUMBERS = 6_000_000;

    /** A direction with its image, or a term of M. */
    private record Pair(double[] direction, double[] image) {}

    private final List<Pair> learnt = new ArrayList<>();

    /** The solution with some share of the residual left, unless not even a tenth can be reached. */
    Optional<double[]> solve(UnaryOperator<double[]> product, double[] target, double reduction) {
        int most = Math.min(MOST_VECTORS, MOST_NUMBERS / target.length);
        var found = new ArrayList<Pair>();
        double[] solution = new double[target.length];
        double[] residual = target.clone();
        double[] source = residual;
        double first = Vectors.norm(target);
        double left = first;
        while (left > reduction * first && found.size() < Math.min(most, target.length)) {
            double[] direction = approximately(source);
            double[] image = product.apply(direction);
            double whole = Vectors.norm(image);
            for (Pair earlier : found) {
                double overlap = Vectors.dot(earlier.image, image);
                Vectors.addScaled(-overlap, earlier.image, image);
                Vectors.addScaled(-overlap, earlier.direction, direction);
            }
            double size = Vectors.norm(image);
            if (!(size > 1e-7 * whole)) {
                break;
            }
            var pair = new Pair(Vectors.times(1 / size, direction), Vectors.times(1 / size, image));
            found.add(pair);
            double share = Vectors.dot(pair.image, residual);
            Vectors.addScaled(share, pair.direction, solution);
            Vectors.addScaled(-share, pair.image, residual);
            source = Vectors.norm(residual) < 0.9 * left ? residual : pair.image;
            left = Vectors.norm(residual);
        }
        if (!(left <= 0.1 * first)) {
            // What it has learnt may be what is in the way.
            boolean hadLearnt = !learnt.isEmpty();
            forget();
            return hadLearnt ? solve(product, target, reduction) : Optional.empty();
        }
        if (learnt.size() + found.size() > Math.min(most, 4 * target.length)) {
            forget();
        }
        learnt.addAll(found.stream()
                .map(pair -> new Pair(Vectors.plus(pair.direction, -1, approximately(pair.image)), pair.image))
                .toList());
        return Optional.of(solution);
    }

    void forget() {
        learnt.clear();
    }

    private double[] approximately(double[] vector) {
        double[] result = Vectors.times(-1, vector);
        for (Pair term : learnt) {
            Vectors.addScaled(Vectors.dot(term.image, vector), term.direction, result);
        }
        return result;
    }
}
