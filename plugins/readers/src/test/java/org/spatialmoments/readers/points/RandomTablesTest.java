package org.spatialmoments.readers.points;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.readers.sheets.Reading;

class RandomTablesTest {
    private static final List<String> TEXTS = List.of(
            "oak",
            "T cell",
            "slide 4 left",
            "batch 3 run 12 final",
            "D:\\scans\\run 1 2\\a.txt",
            "a, 3, 4",
            "M;main;1;2",
            "épicéa",
            "5\" pot",
            "3 4",
            "1|2",
            "two\nlines",
            "2020-05-01");
    private static final List<String> AXES =
            List.of("x", "X (m)", "gx", "Centroid X µm", "Location_Center_X", "Cell X Position", "xcoord");
    private static final List<String> PIECES = List.of(
            "", "\"", ",", ";", "\n", "\t", " ", "e", "-", ".", "9", "1e999", "NA", "#", "\0", "x", "y", "\n\n", "Mean",
            "'", "(", "sep=");

    /** A table with its coordinates in random columns among others, written in a random dialect. */
    private record Sample(byte[] bytes, double[] coordinates) {
        static Sample of(SplittableRandom random) {
            String separator = pick(random, List.of(",", ", ", ";", "\t", "|", " ", "   "));
            boolean decimalComma = random.nextInt(4) == 0;
            boolean quoteAll = random.nextInt(5) == 0;
            String x = pick(random, AXES);
            var headings = new ArrayList<>(List.of(x, x.replace('x', 'y').replace('X', 'Y')));
            for (int more = random.nextInt(4); more > 0; more--) {
                headings.add(
                        random.nextInt(headings.size() + 1),
                        pick(random, List.of("note ", "label", "mass ")) + (char) ('a' + more));
            }
            Function<List<String>, String> line = cells -> cells.stream()
                    .map(cell -> quoteAll
                                    || cell.contains("\"")
                                    || cell.contains("\n")
                                    || cell.contains(separator.substring(0, 1))
                            ? "\"" + (separator.isBlank() ? cell.replace('\n', ' ') : cell).replace("\"", "\"\"") + "\""
                            : cell)
                    .collect(Collectors.joining(separator, "", "\n"));
            var text = new StringBuilder(
                    pick(random, List.of("", "", "Plot 3 mapped in 2008\n\n", "# x and y in metres, since 2008\n")));
            text.append(line.apply(headings));
            double[] coordinates = random.ints(2L * random.nextInt(2, 30), -99_999, 99_999)
                    .mapToDouble(i -> i / 100.0)
                    .toArray();
            String constant = pick(random, TEXTS);
            for (int at = 0; at < coordinates.length; at += 2) {
                var cells = new ArrayList<String>();
                int axis = 0;
                for (String heading : headings) {
                    String number = Double.toString(
                            heading.matches("(note|label|mass).*")
                                    ? random.nextInt(500) / 4.0
                                    : coordinates[at + axis++]);
                    cells.add(
                            heading.startsWith("note")
                                    ? pick(random, TEXTS)
                                    : heading.startsWith("label")
                                            ? constant
                                            : decimalComma ? number.replace('.', ',') : number);
                }
                text.append(line.apply(cells));
            }
            text.append(pick(random, List.of("", "", "\n\n", "\0\nVoxelSize : 0.1\n", "\nExported with version 2\n")));
            return new Sample(
                    text.toString()
                            .replace("\n", pick(random, List.of("\n", "\r\n")))
                            .getBytes(UTF_8),
                    coordinates);
        }
    }

    private static String pick(SplittableRandom random, List<String> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static Asked.Found read(byte[] bytes, Asked reading) {
        return Asked.read("p.csv", bytes, OptionalInt.empty(), reading);
    }

    @Property(tries = 1500, seed = "1")
    void aRandomTableInARandomDialectReadsBackWhole(@ForAll long seed) {
        Sample sample = Sample.of(new SplittableRandom(seed));
        assertThatCode(() -> assertThat(read(sample.bytes, Asked.OF_COMMAND.with(Reading.Choice.SPECIES, "none"))
                                .pattern()
                                .coordinates()
                                .get(0))
                        .containsExactly(sample.coordinates))
                .as(() -> new String(sample.bytes, UTF_8))
                .doesNotThrowAnyException();
    }

    @Property(tries = 4000, seed = "1")
    void aDamagedFileIsReadOrRefusedWithAMessage(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        List<String> small = Stream.concat(
                        PointTableTest.spellings(), Stream.of("2\nT\n0 9 0 9 1\n1 2\n3 4\n", "PK\3\4"))
                .toList();
        byte[] original = switch (random.nextInt(8)) {
            case 0 -> Sample.of(random).bytes;
            case 1 -> WorkbookTest.zipped(WorkbookTest.parts(true));
            default -> pick(random, small).getBytes(UTF_8);
        };
        byte[] bytes = damaged(new String(original, StandardCharsets.ISO_8859_1), random)
                .getBytes(StandardCharsets.ISO_8859_1);
        if (random.nextInt(8) == 0) {
            var parts = WorkbookTest.parts(false);
            parts.compute(pick(random, List.copyOf(parts.keySet())), (name, xml) -> damaged(xml, random));
            bytes = WorkbookTest.zipped(parts);
        }
        try {
            assertThat(read(bytes, Asked.OF_COMMAND).count()).isPositive();
        } catch (Refusal refusal) {
            assertThat(refusal).hasMessageStartingWith("p.csv").hasMessageNotContaining("Exception");
        }
    }

    private static String damaged(String whole, SplittableRandom random) {
        var text = new StringBuilder(whole);
        for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, random.nextInt(20) == 0 ? text.length() : at + random.nextInt(6), pick(random, PIECES));
        }
        return text.toString();
    }
}
