package org.spatialmoments.readers.points;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Species;
import org.spatialmoments.readers.sheets.Reading;

/** Headings here mean nothing, so that only the values can tell. */
class RepeatedRowsTest {
    private final Random random = new Random(1);

    private static Asked.Found read(String text, Asked reading) {
        return Asked.read("p.csv", text.getBytes(UTF_8), OptionalInt.empty(), reading);
    }

    /** 300 trees on 100 by 100, each with some rows that lie about 0.1 apart. */
    private String trees(int everyNth, BiFunction<Integer, Integer, String> cells) {
        return "x,y,foo,bar\n"
                + IntStream.range(0, 300)
                        .mapToObj(tree -> {
                            double x = 100 * random.nextDouble();
                            double y = 100 * random.nextDouble();
                            return IntStream.range(0, tree % everyNth == 0 ? 2 : 1)
                                    .mapToObj(row -> (x + 0.1 * random.nextGaussian()) + ","
                                            + (y + 0.1 * random.nextGaussian()) + "," + cells.apply(tree, row) + "\n")
                                    .collect(Collectors.joining());
                        })
                        .collect(Collectors.joining());
    }

    @Test
    void stemsAreNoticedAndJoined() {
        String text = trees(10, (tree, row) -> "t" + tree + "," + random.nextDouble());
        assertThat(read(text, Asked.OF_COMMAND).remarks().objections())
                .singleElement()
                .asString()
                .contains("--id foo");
        Asked.Found joined = read(text, Asked.OF_COMMAND.with(Reading.Choice.ID, "foo"));
        assertThat(joined.count()).isEqualTo(300);
        assertThat(joined.remarks().objections()).isEmpty();
    }

    @Test
    void twoCensusesAreNoticed() {
        String text = trees(1, (tree, row) -> random.nextDouble() + "," + (2008 + 5 * row));
        assertThat(read(text, Asked.OF_COMMAND).remarks().objections())
                .singleElement()
                .asString()
                .contains("--where bar=2008");
    }

    @Test
    void aParasiteOnItsHostIsNoSecondCensus() {
        String text = trees(1, (tree, row) -> random.nextDouble() + "," + (row == 0 ? "oak" : "mistletoe"))
                .replace("bar", "species");
        assertThat(read(text, Asked.OF_COMMAND).remarks().objections()).isEmpty();
    }

    @Test
    void aPlainMapWithClassesAndQuadratsRaisesNoDoubt() {
        String text = "x,y,foo,bar\n"
                + IntStream.range(0, 2000)
                        .mapToObj(tree -> {
                            double x = 100 * random.nextDouble();
                            double y = 100 * random.nextDouble();
                            return x + "," + y + "," + random.nextInt(3) + "," + ((int) (x / 5) * 100 + (int) (y / 5));
                        })
                        .collect(Collectors.joining("\n"));
        assertThat(read(text, Asked.OF_COMMAND).remarks().objections()).isEmpty();
    }

    @Test
    void anIndividualStandsAtTheMeanOfItsRowsAndHasOneSpecies() {
        Asked byTag = Asked.OF_COMMAND.with(Reading.Choice.ID, "tag");
        String text = "x,y,tag,sp\n1,1,7,oak\n90,90,8,oak\n2,3,7,oak\n";
        assertThat(read(text, byTag).pattern().coordinates().get(0)).containsExactly(1.5, 2, 90, 90);
        assertThat(read(text + "1,1,8,oak\n", byTag).remarks().objections())
                .anyMatch(said -> said.contains("89 apart"));
        assertThatThrownBy(() -> read(text + "1,1,7,ash\n", byTag)).hasMessageContainingAll("p.csv:5", "on line 2");
    }

    @Test
    void comparisonsAllHoldAndAClassMayLookLikeOne() {
        String text = "x,y,dbh,size\n1,1,10,>20\n2,5,20,>20\n3,2,30,small\n4,4,NA,small\n";
        Asked.Found between = read(text, Asked.OF_COMMAND.keeping("dbh", ">10").keeping("dbh", "<=20"));
        assertThat(between.pattern().coordinates().get(0)).containsExactly(2, 5);
        assertThat(between.remarks().warnings()).anyMatch(said -> said.contains("1 row with no dbh"));
        assertThat(read(text, Asked.OF_COMMAND.keeping("size", ">20")).count()).isEqualTo(2);
        assertThatThrownBy(() -> read(text, Asked.OF_COMMAND.keeping("size", ">5")))
                .hasMessageContaining("needs numbers");
    }

    @Test
    void namesStayNamesAndSizesAreNoSpecies() {
        assertThat(read("x,y,species\n1,1,NA\n2,3,'+ve\n4,1,#N/A\n5,5,\n", Asked.OF_COMMAND)
                        .pattern()
                        .species())
                .extracting(Species::name)
                .containsExactly("+ve", "NA", "unknown");
        Asked.Found marked =
                read(trees(1000, (tree, row) -> tree % 40 + ",").replace("foo,bar", "marks,"), Asked.OF_COMMAND);
        assertThat(marked.pattern().species()).hasSize(1);
        assertThat(marked.remarks().warnings()).anyMatch(said -> said.contains("--species marks"));
    }
}
