package org.spatialmoments.numerics.equations;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.spatialmoments.api.Numbers;

/**
 * Something that is found on ever finer levels, until two in a row agree.
 *
 * @param coarser the same as the finest, if there was only one level
 * @param error how far the finest is judged to be out; infinite if that is unknown
 */
public record Refined<T>(int level, T finest, T coarser, double error) {
    /**
     * Goes on from the first level.
     *
     * @param finer gives the next level, or none if the last is good enough or the next is out of reach
     * @param error of a level, given the one before
     */
    public static <T> Refined<T> from(
            T first, Function<Refined<T>, Optional<T>> finer, ToDoubleBiFunction<T, T> error) {
        var found = new Refined<>(0, first, first, Double.POSITIVE_INFINITY);
        for (Optional<T> next = finer.apply(found); next.isPresent(); next = finer.apply(found)) {
            found = new Refined<>(
                    found.level + 1, next.get(), found.finest, error.applyAsDouble(next.get(), found.finest));
        }
        return found;
    }

    /** A warning, if the error is over the tolerance. It ends with what is known of the error. */
    public List<String> warnings(double tolerance, String known) {
        return error > tolerance
                ? List.of("the tolerance of " + percent(tolerance) + " may not be met" + known)
                : List.of();
    }

    public static String percent(double share) {
        return Numbers.rounded(100 * share, 2) + " %";
    }
}
