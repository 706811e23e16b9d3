package org.spatialmoments.platform.text;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.spatialmoments.api.Texts;

/** Tells how a file's text was saved. */
public final class Encodings {
    public static final Charset WESTERN = Charset.forName("windows-1252");

    // ICU gives this much to a form of Unicode that fits every byte, if some aren't ASCII.
    private static final int SURE = 80;

    private Encodings() {}

    /** The form of Unicode, or else Windows-1252. Tables have too few letters to tell the other code pages from that one. */
    @SuppressWarnings("deprecation") // It is the only way to choose among ICU's encodings.
    public static Charset of(byte[] bytes) {
        var detector = new CharsetDetector().setText(bytes);
        Stream.of(CharsetDetector.getAllDetectableCharsets())
                .forEach(name -> detector.setDetectableCharset(name, name.startsWith("UTF")));
        CharsetMatch match = detector.detect();
        return match != null && match.getConfidence() >= SURE ? Charset.forName(match.getName()) : WESTERN;
    }

    /** The text of a file that holds nothing else. */
    public static String text(String name, byte[] bytes) {
        String text = new String(bytes, of(bytes));
        if (text.indexOf(0) >= 0) {
            throw Texts.binary(name);
        }
        return Texts.plain(text);
    }
}
