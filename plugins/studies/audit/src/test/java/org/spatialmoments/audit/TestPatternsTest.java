package org.spatialmoments.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.SeparableClosure;
import org.spatialmoments.api.Term;
import org.spatialmoments.numerics.triplets.TripletClosure;

class TestPatternsTest {

    private record Written(String name, List<Term> terms) implements SeparableClosure {}

    private static TestPatterns of(Term... terms) {
        return new TestPatterns(new Subject(
                TripletClosure.of(new Written("test", List.of(terms))).orElseThrow(), false));
    }

    private static List<String> lacking(TestPatterns patterns) {
        Map<String, Verdict> verdicts = patterns.verdicts();
        return verdicts.keySet().stream()
                .filter(quality -> !verdicts.get(quality).holds().equals("yes"))
                .toList();
    }

    @Test
    void kirkwoodsProductHasEveryQualityOfAFormula() {
        TestPatterns kirkwood = of(new Term(1, 1, 1, 1));
        assertThat(lacking(kirkwood)).isEmpty();
        assertThat(kirkwood.randomLabels().holds()).isEqualTo("yes");
    }

    /** With all three g near 0, the sum g_ij + g_ik + g_jk − 2 is near −2. */
    @Test
    void theSumOfCorrelationsTurnsNegativeUnderStrongOverdispersion() {
        TestPatterns sum = of(new Term(1, 1, 0, 0), new Term(1, 0, 1, 0), new Term(1, 0, 0, 1), new Term(-2, 0, 0, 0));
        assertThat(lacking(sum)).containsExactly("D1");
        assertThat(sum.verdicts().get("D1").measure()).isCloseTo(-2, within(0.05));
    }

    @Test
    void leavingOutTheThirdSideBreaksSymmetryAndTheLongRangeLimit() {
        assertThat(lacking(of(new Term(1, 1, 1, 0)))).containsExactlyInAnyOrder("D2", "long-range");
    }

    @Test
    void aWrongConstantShowsInARandomPattern() {
        assertThat(of(new Term(1.25, 1, 1, 1)).verdicts().get("D3").measure()).isCloseTo(0.25, within(1e-12));
    }
}
