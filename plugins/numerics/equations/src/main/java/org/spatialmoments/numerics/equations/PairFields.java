package org.spatialmoments.numerics.equations;

import java.util.Arrays;
import java.util.List;
import org.spatialmoments.api.Moments;
import org.spatialmoments.numerics.space.Space;

/** One field for each ordered pair of species. A state holds only i ≤ j, since U_ji(ξ) = U_ij(−ξ). */
public final class PairFields {
    private final Space space;
    private final int species;
    private final double[][][] fields;

    public PairFields(Space space, int species) {
        this.space = space;
        this.species = species;
        this.fields = new double[species][species][space.size()];
    }

    /** Covariances that are given by distance, and are smooth between some breaks. */
    public static PairFields of(Space space, int species, Moments moments, List<Double> breaks) {
        var covariances = new PairFields(space, species);
        for (int i = 0; i < species; i++) {
            int from = i;
            Arrays.setAll(
                    covariances.fields[i],
                    to -> space.field(distance -> moments.covariance(from, to, distance), breaks));
        }
        return covariances;
    }

    /** The room that these fields take in a state. */
    public int length() {
        return species * (species + 1) / 2 * space.size();
    }

    public double[] of(int from, int to) {
        return fields[from][to];
    }

    public void clear() {
        for (double[][] row : fields) {
            for (double[] field : row) {
                Arrays.fill(field, 0);
            }
        }
    }

    public void read(double[] state, int offset) {
        int at = offset;
        for (int i = 0; i < species; i++) {
            for (int j = i; j < species; j++) {
                System.arraycopy(state, at, fields[i][j], 0, space.size());
                for (int node = 0; node < space.size() && i != j; node++) {
                    fields[j][i][space.opposite(node)] = state[at + node];
                }
                at += space.size();
            }
        }
    }

    /** Writes weight · (F_ij(ξ) + F_ji(−ξ)): what happens to the first member of a pair, and to the second. */
    public void writeBothWays(double weight, double[] state, int offset) {
        int at = offset;
        for (int i = 0; i < species; i++) {
            for (int j = i; j < species; j++) {
                for (int node = 0; node < space.size(); node++) {
                    state[at++] = weight * (fields[i][j][node] + fields[j][i][space.opposite(node)]);
                }
            }
        }
    }

    /** Judges each covariance in a state against the pair density, whose densities head the state. */
    public void sizes(Densities densities, double[] state, int offset, double[] sizes) {
        int at = offset;
        for (int i = 0; i < species; i++) {
            for (int j = i; j < species; j++) {
                double largest = 0;
                for (int node = at; node < at + space.size(); node++) {
                    largest = Math.max(largest, Math.abs(state[node]));
                }
                double floor = densities.size(state, i) * densities.size(state, j) + 0.01 * largest;
                for (int node = at; node < at + space.size(); node++) {
                    sizes[node] = floor + Math.abs(state[node]);
                }
                at += space.size();
            }
        }
    }

    /** The moments with these covariances. */
    public Moments moments(int dimensions, double[] densities) {
        return new FieldMoments(dimensions, densities, this);
    }

    private record FieldMoments(int dimensions, double[] densities, PairFields covariances) implements Moments {
        @Override
        public double density(int species) {
            return densities[species];
        }

        @Override
        public double covariance(int from, int to, double distance) {
            return covariances.space.valueAt(covariances.of(from, to), distance);
        }
    }
}
