package org.spatialmoments.platform.tree;

import java.util.Arrays;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.Token;

/**
 * YAML 1.2 lets a tab separate wherever a space does, but for indenting a block (section 6.2). SnakeYAML takes only spaces, so
 * those tabs are replaced. Which they are is learnt from scanning a copy with no tabs at all.
 */
final class Tabs {
    private Tabs() {}

    static String asSpaces(String text) {
        if (text.indexOf('\t') < 0) {
            return text;
        }
        // The scanner counts code points.
        int[] typed = text.codePoints().toArray();
        int[] spaced = Arrays.stream(typed).map(c -> c == '\t' ? ' ' : c).toArray();
        var scanner = new ScannerImpl(new StreamReader(new String(spaced, 0, spaced.length)), new LoaderOptions());
        int brackets = 0;
        int end = 0;
        try {
            while (!scanner.checkToken(Token.ID.StreamEnd)) {
                Token token = scanner.getToken();
                int start = token.getStartMark().getIndex();
                end = token.getEndMark().getIndex();
                if (token.getTokenId() == Token.ID.Scalar) {
                    System.arraycopy(typed, start, spaced, start, end - start);
                }
                if (brackets == 0 && end > start) {
                    keepIndent(typed, spaced, start);
                }
                brackets += switch (token.getTokenId()) {
                    case FlowMappingStart, FlowSequenceStart -> 1;
                    case FlowMappingEnd, FlowSequenceEnd -> -1;
                    default -> 0;
                };
            }
        } catch (YAMLException mistake) {
            // The parser will report it, unless a tab that indents is the cause.
            for (int at = end; at < typed.length && brackets == 0; at++) {
                if (!Character.isWhitespace(typed[at]) && typed[at] != '#') {
                    keepIndent(typed, spaced, at);
                }
            }
        }
        return new String(spaced, 0, spaced.length);
    }

    /** Puts back the blanks before a token, if it is the first of its line and opens no brackets. */
    private static void keepIndent(int[] typed, int[] spaced, int start) {
        int from = start;
        while (from > 0 && (typed[from - 1] == ' ' || typed[from - 1] == '\t')) {
            from--;
        }
        if ((from == 0 || typed[from - 1] == '\n') && typed[start] != '{' && typed[start] != '[') {
            System.arraycopy(typed, from, spaced, from, start - from);
        }
    }
}
