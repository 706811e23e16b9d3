package org.spatialmoments.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.FactoredClosure;
import org.spatialmoments.api.PointwiseClosure;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Triplet;

class FormulaClosureTest {
    private static Closure closure(String text) {
        return new FormulaClosure().with(Arguments.none().with(FormulaClosure.TRIPLET, text));
    }

    /** With densities 2, 3 and 5, and g of 4, 9 and 1/4. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cij*cik*cjk/(ni*nj*nk)|1|270",
                "(cij*cik/ni + cij*cjk/nj + cik*cjk/nk - ni*nj*nk) / 2|4|573.75",
                "ni*nj*nk*gij*gik*sqrt(gjk)|1|540",
                "(gij*gik*gjk)^(1/2) * ni*nj*nk|1|90",
                "ni*nj*nk*(1 + (gij - 1)^2)|3|300",
                "cij*cik*cjk/ni^3|1|1012.5",
                "cij*nk + cij*nk/gjk - nk*cij|1|480",
                "ni*nj*nk*max(gij, gjk)|0|120",
                "ni*nj*nk*gij/(gij + gik)|0|9.230769230769"
            })
    void aSumOfProductsOfPowersIsRecognised(String text, int terms, double value) {
        Closure closure = closure(text);
        assertThat(
                        closure instanceof FactoredClosure factored
                                ? factored.terms(2, 3, 5).size()
                                : 0)
                .isEqualTo(terms);
        assertThat(((PointwiseClosure) closure).density(new Triplet(2, 3, 5, 24, 90, 3.75, 1, 1, 1)))
                .isCloseTo(value, withinPercentage(1e-9));
    }

    @Test
    void aSpeciesThatDiesOutOverflowsNothing() {
        assertThat(((FactoredClosure) closure("cij^3 * cik / (ni^3 * nj^2)")).terms(1e-79, 1e-79, 1))
                .singleElement()
                .satisfies(term -> assertThat(term.weight()).isEqualTo(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cij / (gij - 1)", "log(1 - gjk)"})
    void oneWithNoValueInARandomPatternIsRefused(String text) {
        assertThatThrownBy(() -> closure(text)).isInstanceOf(Refusal.class).hasMessageContaining("random pattern");
    }
}
