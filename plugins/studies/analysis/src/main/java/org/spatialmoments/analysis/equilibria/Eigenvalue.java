package org.spatialmoments.analysis.equilibria;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.spatialmoments.numerics.space.Vectors;

/**
 * The rightmost eigenvalue at an equilibrium, in units of {@link Balance#pace}.
 *
 * <p>Arnoldi's method builds the Jacobian in an orthonormal basis of its own powers, from differences of the rates. The outermost
 * eigenvalues of that matrix converge first. The basis grows until the rightmost has settled, or spans everything and is exact.
 *
 * @param growing how many eigenvalues are real and positive
 */
record Eigenvalue(double real, double imaginary, double pace, long growing) {
    // Nearer to 0 than this, differences can't tell the sign.
    private static final double NEUTRAL = 1e-7;
    private static final double SETTLED = 0.02;
    // Up to this size the whole matrix is built, from central differences.
    private static final int SMALL = 20;
    private static final int LARGEST_BASIS = 320;
    private static final int MOST_NUMBERS = 10_000_000;

    static Eigenvalue rightmost(Balance balance, Point equilibrium) {
        int size = equilibrium.unknowns().length;
        UnaryOperator<double[]> jacobian = jacobian(balance.near(equilibrium), size);
        int most = Math.min(size, Math.min(LARGEST_BASIS, MOST_NUMBERS / size));
        var random = new SplittableRandom(1);
        var basis = new ArrayList<double[]>();
        var columns = new ArrayList<double[]>();
        basis.add(fresh(basis, size, random));
        Eigenvalue earlier = null;
        for (int wanted = Math.min(most, SMALL); ; wanted = Math.min(most, wanted * 3 / 2)) {
            while (columns.size() < wanted) {
                double[] image = jacobian.apply(basis.get(columns.size()));
                double[] column = orthogonalise(image, basis);
                double rest = column[basis.size()];
                columns.add(column);
                if (columns.size() < size) {
                    basis.add(rest > 1e-12 ? Vectors.times(1 / rest, image) : fresh(basis, size, random));
                }
            }
            Eigenvalue found = ofHessenberg(columns, balance.pace());
            if (wanted == most || (earlier != null && found.isNear(earlier, SETTLED))) {
                return found;
            }
            earlier = found;
        }
    }

    private static UnaryOperator<double[]> jacobian(UnaryOperator<double[]> rates, int size) {
        if (size <= SMALL) {
            return direction -> Vectors.times(
                    1 / 2e-5,
                    Vectors.plus(
                            rates.apply(Vectors.times(1e-5, direction)),
                            -1,
                            rates.apply(Vectors.times(-1e-5, direction))));
        }
        double[] centre = rates.apply(new double[size]);
        return direction -> Vectors.times(1e7, Vectors.plus(rates.apply(Vectors.times(1e-7, direction)), -1, centre));
    }

    private static double[] fresh(List<double[]> basis, int size, SplittableRandom random) {
        double[] vector = random.doubles(size, -1, 1).toArray();
        return Vectors.times(1 / orthogonalise(vector, basis)[basis.size()], vector);
    }

    /** Takes the basis out of a vector, twice for rounding. Returns its coordinates, and last the length of what is left. */
    private static double[] orthogonalise(double[] vector, List<double[]> basis) {
        double[] coordinates = new double[basis.size() + 1];
        for (int k = 0; k < 2 * basis.size(); k++) {
            double overlap = Vectors.dot(basis.get(k % basis.size()), vector);
            Vectors.addScaled(-overlap, basis.get(k % basis.size()), vector);
            coordinates[k % basis.size()] += overlap;
        }
        coordinates[basis.size()] = Vectors.norm(vector);
        return coordinates;
    }

    private static Eigenvalue ofHessenberg(List<double[]> columns, double pace) {
        int size = columns.size();
        var matrix = new DMatrixRMaj(size, size);
        for (int column = 0; column < size; column++) {
            for (int row = 0; row < Math.min(size, column + 2); row++) {
                matrix.set(row, column, columns.get(column)[row]);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> all = DecompositionFactory_DDRM.eig(size, false, false);
        if (MatrixFeatures_DDRM.hasUncountable(matrix) || !all.decompose(matrix)) {
            return new Eigenvalue(Double.NaN, Double.NaN, pace, 0);
        }
        List<Complex_F64> values =
                IntStream.range(0, size).mapToObj(all::getEigenvalue).toList();
        Complex_F64 rightmost = Collections.max(values, Comparator.comparingDouble(Complex_F64::getReal));
        // An error of e splits a double eigenvalue into a pair that is √e apart.
        Predicate<Complex_F64> isReal = each -> Math.abs(each.imaginary) < Math.sqrt(NEUTRAL);
        return new Eigenvalue(
                rightmost.real,
                isReal.test(rightmost) ? 0 : Math.abs(rightmost.imaginary),
                pace,
                values.stream()
                        .filter(each -> isReal.test(each) && each.real > NEUTRAL)
                        .count());
    }

    boolean isNear(Eigenvalue other, double share) {
        return Math.abs(real - other.real) <= share * Math.abs(real) + 10 * NEUTRAL
                && Math.abs(imaginary - other.imaginary) <= share * Math.hypot(real, imaginary) + 10 * NEUTRAL;
    }

    Eigenvalue towards(Eigenvalue other, double share) {
        return new Eigenvalue(
                real + share * (other.real - real),
                imaginary + share * (other.imaginary - imaginary),
                pace + share * (other.pace - pace),
                growing);
    }

    boolean isStable() {
        return real < -NEUTRAL;
    }

    boolean isUnstable() {
        return real > NEUTRAL;
    }

    boolean oscillates() {
        return imaginary > 0;
    }

    /** Whether it is 0, as where equilibria lie side by side. */
    boolean isZero() {
        return Math.abs(real) <= NEUTRAL && !oscillates();
    }
}
