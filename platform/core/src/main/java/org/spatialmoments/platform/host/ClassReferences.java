package org.spatialmoments.platform.host;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** The classes that a class file names, read from its constant pool (JVM specification 4.4). */
final class ClassReferences {
    private ClassReferences() {}

    static List<String> of(InputStream classFile) throws IOException {
        var input = new DataInputStream(new ByteArrayInputStream(classFile.readAllBytes()));
        input.skipNBytes(8);
        String[] texts = new String[input.readUnsignedShort()];
        var classes = new ArrayList<Integer>();
        int index = 1;
        while (index < texts.length) {
            int tag = input.readUnsignedByte();
            switch (tag) {
                case 1 -> texts[index] = input.readUTF();
                case 7 -> classes.add(input.readUnsignedShort());
                case 5, 6 -> input.skipNBytes(8);
                case 8, 16, 19, 20 -> input.skipNBytes(2);
                case 15 -> input.skipNBytes(3);
                default -> input.skipNBytes(4);
            }
            index += tag == 5 || tag == 6 ? 2 : 1;
        }
        return classes.stream()
                .map(at -> texts[at].replace('/', '.'))
                .filter(name -> !name.startsWith("[") && !name.startsWith("java."))
                .toList();
    }
}
