package org.spatialmoments.analysis.equilibria;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.spatialmoments.numerics.reactions.Effect;
import org.spatialmoments.numerics.reactions.Reaction;

/**
 * The sums of densities that no reaction changes, such as the hosts of an epidemic.
 *
 * @param sums their weights by species, in columns
 */
record Conservation(DMatrixRMaj sums) {
    private static final double ROUNDING = 1e-10;

    /** The sums that are conserved in the space as a whole. */
    static Conservation overall(List<Reaction> reactions, BitSet present, int species) {
        return of(reactions.stream().map(Reaction::effects), present, species);
    }

    /** The sums whose individuals also never move, so that their pair densities are conserved too. */
    static Conservation inPlace(List<Reaction> reactions, BitSet present, int species) {
        Stream<List<Effect>> byPlace = reactions.stream()
                .flatMap(reaction -> reaction.effects().stream()
                        .collect(Collectors.groupingBy(
                                effect -> Map.entry(effect.anchor(), effect.displacement()),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values()
                        .stream());
        return of(byPlace, present, species);
    }

    /** The null space of the gains G is that of Gᵀ G, which is small however many reactions there are. */
    private static Conservation of(Stream<List<Effect>> events, BitSet present, int species) {
        var squares = new DMatrixRMaj(species, species);
        events.forEach(effects -> effects.forEach(one ->
                effects.forEach(other -> squares.add(one.species(), other.species(), one.gain() * other.gain()))));
        IntStream.range(0, species).filter(i -> !present.get(i)).forEach(i -> squares.add(i, i, 1));
        SingularValueDecomposition_F64<DMatrixRMaj> parts =
                DecompositionFactory_DDRM.svd(species, species, false, true, false);
        parts.decompose(squares);
        return new Conservation(SingularOps_DDRM.nullSpace(parts, null, ROUNDING));
    }

    int count() {
        return sums.numCols;
    }

    /**
     * The map from a change of the densities to the least change that has the same sums: D W (Wᵀ D W)⁻¹ Wᵀ, for the weights W. With
     * D = diag N², least is relative to each density, so that a rare species is left nearly alone.
     */
    double[][] projection(double[] densities) {
        int species = sums.numRows;
        var projection = new DMatrixRMaj(species, species);
        if (count() > 0) {
            DMatrixRMaj scaled = sums.copy();
            CommonOps_DDRM.multRows(
                    Arrays.stream(densities, 0, species)
                            .map(density -> density * density)
                            .toArray(),
                    scaled);
            DMatrixRMaj inverse = CommonOps_DDRM.multTransA(sums, scaled, null);
            CommonOps_DDRM.invert(inverse);
            CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(scaled, inverse, null), sums, projection);
        }
        return IntStream.range(0, species)
                .mapToObj(row -> Arrays.copyOfRange(projection.data, row * species, (row + 1) * species))
                .toArray(double[][]::new);
    }
}
