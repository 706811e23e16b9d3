package org.spatialmoments.platform.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.Failure;

/** Writes and reads the JSON that the program itself makes. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    public static String compact(Node node) {
        return write(node, false);
    }

    public static String indented(Node node) {
        return write(node, true) + "\n";
    }

    private static String write(Node node, boolean indent) {
        var text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            if (indent) {
                json.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            }
            write(node, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(Node node, JsonGenerator json) throws IOException {
        if (node instanceof Node.Scalar scalar) {
            if (scalar.plain()) {
                json.writeRawValue(scalar.isNull() ? "null" : scalar.text());
            } else {
                json.writeString(scalar.text());
            }
        } else if (node instanceof Node.Sequence) {
            json.writeStartArray();
            for (Node item : node.items()) {
                write(item, json);
            }
            json.writeEndArray();
        } else {
            json.writeStartObject();
            for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
                json.writeFieldName(entry.getKey());
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        }
    }

    public static Node read(Path file) {
        try {
            return read(file.toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new BadInput(file + ": can't be read: " + Failure.explain(e));
        }
    }

    /** Reads some bytes, whose origin any error names. */
    public static Node read(String origin, byte[] bytes) {
        try (JsonParser json = FACTORY.createParser(bytes)) {
            if (json.nextToken() == null) {
                throw new BadInput(origin + ": the file is empty");
            }
            return read(json);
        } catch (JsonProcessingException e) {
            throw new BadInput(origin + ": the file is damaged: " + e.getOriginalMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Node read(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            var items = new ArrayList<Node>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(json));
            }
            return new Node.Sequence(items, Place.NOWHERE);
        }
        if (json.currentToken() == JsonToken.START_OBJECT) {
            var entries = new LinkedHashMap<String, Node>();
            while (json.nextToken() != JsonToken.END_OBJECT) {
                String key = json.currentName();
                json.nextToken();
                entries.put(key, read(json));
            }
            return new Node.Mapping(entries, Place.NOWHERE);
        }
        return new Node.Scalar(json.getText(), json.currentToken() != JsonToken.VALUE_STRING, Place.NOWHERE);
    }
}
