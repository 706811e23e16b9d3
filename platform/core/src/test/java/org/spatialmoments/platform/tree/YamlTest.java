package org.spatialmoments.platform.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.platform.text.BadInput;

class YamlTest {
    private static Node read(String text) {
        var mistakes = new Mistakes();
        Node node = Yaml.document(text, "m.yaml", mistakes);
        mistakes.throwIfAny();
        return node;
    }

    @ParameterizedTest
    @CsvSource({"020,20", ".4,0.4", "2E-1,0.2", "1e2,100", "+3.,3", "0o17,15", "0x1F,31"})
    void numbersFollowYaml12(String typed, double expected) {
        assertThat(Scalars.number(read("a: " + typed).get("a")).orElseThrow().doubleValue())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1_000", "1:30", ".nan", ".inf", "0,4", "1d", "0x"})
    void otherSpellingsAreNoNumbers(String typed) {
        assertThat(Scalars.number(read("a: " + typed).get("a"))).isEmpty();
    }

    @Test
    void textStaysAsTyped() {
        assertThat(read("no: 1.10").flow()).isEqualTo("{no: 1.10}");
    }

    @Test
    void anchorsAndMergeKeysAreFollowed() {
        assertThat(read("a: &n 3\nb: &m {x: *n, y: 2}\nc: {y: 5, <<: *m}\nd: {<<: [{x: 9}, *m], y: 7}")
                        .flow())
                .isEqualTo("{a: 3, b: {x: 3, y: 2}, c: {y: 5, x: 3}, d: {x: 9, y: 7}}");
    }

    @Test
    void settingAPathLeavesAnAliasOfItAlone() {
        assertThat(DottedPaths.set(read("a: &k {x: 1}\nb: *k"), "a.x", Node.of(2), new Mistakes())
                        .flow())
                .isEqualTo("{a: {x: 2}, b: {x: 1}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            methods: [a, b] | methods.c   | {methods: {a: a, b: b, c: 2}}
            methods: [a, b] | methods.a.x | {methods: {a: {use: a, x: 2}, b: b}}
            methods: [a, b] | methods.1   | {methods: [a, 2]}
            observe: a      | observe.a.x | {observe: {a: {use: a, x: 2}}}
            """)
    void aPathReachesIntoAListOfNames(String manifest, String path, String expected) {
        assertThat(DottedPaths.set(read(manifest), path, Node.of(2), new Mistakes())
                        .flow())
                .isEqualTo(expected);
    }

    @Test
    void mistakesNameTheirLines() {
        assertThatThrownBy(() -> read("a: 1\nb: 2\na: 3"))
                .hasMessage("m.yaml:3: a: \"a\" is given twice; the first is at m.yaml:1");
        assertThatThrownBy(() -> read("a:\n\tb: 1"))
                .hasMessageContaining("m.yaml:2")
                .hasMessageContaining("tab");
        assertThatThrownBy(() -> read("a: 1\n---\nb: 2"))
                .hasMessageContaining("m.yaml:3")
                .hasMessageContaining("second document");
        assertThatThrownBy(() -> read("a: &x [*x]")).hasMessageContaining("no anchor");
        assertThatThrownBy(() -> read("a: !!java.io.File [x]")).hasMessageContaining("means nothing");
    }

    @Test
    void nestingAndExpansionAreLimited() {
        assertThatThrownBy(() -> read("[".repeat(5000)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("limit of 32");
        String bomb = "k0: &k0 [1, 1]\n"
                + IntStream.range(1, 25)
                        .mapToObj(i -> "k%d: &k%d [*k%d, *k%d]\n".formatted(i, i, i - 1, i - 1))
                        .collect(Collectors.joining());
        assertThatThrownBy(() -> read(bomb)).hasMessageContaining("limit of 500000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a:\t1\nb:\t[2,\t3]",
                "a: 1\t# one\n\t\n\t# two\nb:\t\n  -\t2\t\n  - 3\n\t",
                "{\n\t\"a\":\t1,\n\t\"b\": [\n\t\t2,\n\t\t3\n\t]\n}\n",
                "# 🌳\na\t: &x\t1\nb: [\n\t2, 3]"
            })
    void aTabSeparatesLikeASpace(String text) {
        assertThat(read(text).flow()).isEqualTo("{a: 1, b: [2, 3]}");
    }

    @Test
    void aTabWithinTextStaysAndOneThatIndentsIsRefused() {
        assertThat(read("a:\t'x\ty'\nb: |\n  \tz\n").flow()).isEqualTo("{a: x\ty, b: \tz\n}");
        assertThatThrownBy(() -> read("a:\t1\nb:\n  c: 1\n\td: 2"))
                .hasMessageContaining("m.yaml:4")
                .hasMessageContaining("tab");
    }
}
