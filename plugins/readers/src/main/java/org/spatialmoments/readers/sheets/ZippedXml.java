package org.spatialmoments.readers.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;

/** The XML parts of a zip archive in memory. Names are taken without their namespaces. */
record ZippedXml(byte[] bytes) {
    private static final long LARGEST_PART = 4L << 30;

    /** Sees each element as it begins. */
    @FunctionalInterface
    interface Visitor {
        /** Returns whether to go on. */
        boolean element(XMLStreamReader xml) throws XMLStreamException;
    }

    /** Visits a part's elements, and returns whether there is such a part. */
    boolean read(String part, Visitor visitor) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            Optional<ZipArchiveEntry> entry = Collections.list(zip.getEntries()).stream()
                    .filter(each -> each.getName().replace('\\', '/').equalsIgnoreCase(part))
                    .findFirst();
            if (entry.isPresent()) {
                if (entry.get().getSize() > LARGEST_PART) {
                    throw new IOException("unpacked, it is over the limit of " + (LARGEST_PART >> 30) + " GB");
                }
                try (InputStream input = BoundedInputStream.builder()
                        .setInputStream(zip.getInputStream(entry.get()))
                        .setMaxCount(LARGEST_PART)
                        .get()) {
                    visit(input, visitor);
                }
            }
            return entry.isPresent();
        } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IOException("its part " + part + " is damaged", e);
        }
    }

    private static void visit(InputStream input, Visitor visitor) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Newer Javas count each &amp; towards limits that guard against declared entities, of which there can be none.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        XMLStreamReader xml = factory.createXMLStreamReader(input);
        boolean goOn = true;
        while (goOn && xml.hasNext()) {
            goOn = xml.next() != XMLStreamConstants.START_ELEMENT || visitor.element(xml);
        }
    }

    /** An attribute of the current element; empty if it has none. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    static boolean flag(XMLStreamReader xml, String name) {
        return attribute(xml, name).equals("1") || attribute(xml, name).equals("true");
    }

    /** Moves to the next element within the one with this name, and returns false at its end. */
    static boolean nextWithin(XMLStreamReader xml, String parent) throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.START_ELEMENT) {
            if (xml.isEndElement() && xml.getLocalName().equals(parent)) {
                return false;
            }
        }
        return true;
    }
}
