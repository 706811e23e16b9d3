package org.spatialmoments.numerics.equations;

import java.util.Arrays;

/** The distribution of a sum of jumps of whole sizes from 1 up, each size Poisson in number, by Panjer's (1981) recursion. */
final class CompoundPoisson {
    private static final double TAIL = 1e-12;
    private static final int LONGEST = 1 << 16;

    private double[] chances = new double[256];
    private int length;

    /** Takes the mean number of jumps of each size. Their total must stay under some hundreds, or its exponential underflows. */
    void set(double[] means) {
        int[] sizes = new int[means.length];
        double[] weights = new double[means.length];
        int count = 0;
        double total = 0;
        for (int size = 1; size < means.length; size++) {
            if (means[size] > 0) {
                sizes[count] = size;
                weights[count++] = size * means[size];
                total += means[size];
            }
        }
        chances[0] = Math.exp(-total);
        // Measured against the chance of any jump, so that rare ones count in full.
        double any = -Math.expm1(-total);
        double found = 0;
        for (length = 1; any - found > TAIL * any && length < LONGEST; length++) {
            if (length == chances.length) {
                chances = Arrays.copyOf(chances, 2 * length);
            }
            double sum = 0;
            for (int i = 0; i < count && sizes[i] <= length; i++) {
                sum += weights[i] * chances[length - sizes[i]];
            }
            chances[length] = sum / length;
            found += chances[length];
        }
    }

    /** The sums from 0 to below this have all but a negligible chance. */
    int length() {
        return length;
    }

    double chance(int sum) {
        return chances[sum];
    }

    /** Weights at the multiples of a stride that have the same total, mean and variance. Some may be negative. */
    double[] coarsened(int stride) {
        if (stride == 1) {
            return Arrays.copyOf(chances, length);
        }
        double[] weights = new double[length / stride + 3];
        for (int sum = 0; sum < length; sum++) {
            int nearest = Math.max(1, (sum + stride / 2) / stride);
            double offset = (double) sum / stride - nearest;
            weights[nearest - 1] += chances[sum] * offset * (offset - 1) / 2;
            weights[nearest] += chances[sum] * (1 - offset * offset);
            weights[nearest + 1] += chances[sum] * offset * (offset + 1) / 2;
        }
        return weights;
    }
}
