package io.jusante.io.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** Builds the tree of one JSON file from its tokens, so that a fault has a line and every repeated key is named. */
final class JsonFiles {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    /** A node, its entry in its container and the cursor that will read it. */
    private static final int BYTES_PER_VALUE = 200;
    /** Besides: its maps, and the cursors of the keys that it lacks. */
    private static final int BYTES_PER_OBJECT = 600;

    private final JsonParser parser;
    private final Place file;
    private final Findings findings;
    private long memory;

    private JsonFiles(JsonParser parser, Place file, Findings findings) {
        this.parser = parser;
        this.file = file;
        this.findings = findings;
    }

    /** Empty, with an error recorded, if the file does not hold one JSON object. */
    static Optional<ObjectNode> read(Path path, Place file, Findings findings) throws IOException, BadValue {
        FileLimits.checkBytes(Files.size(path), FileLimits.JSON_BYTES);
        FileLimits.checkMemory(2 * Files.size(path));
        try (JsonParser parser = FACTORY.createParser(TextFiles.open(path))) {
            JsonFiles reader = new JsonFiles(parser, file, findings);
            try {
                return Optional.of(reader.root());
            } catch (JsonProcessingException e) {
                JsonLocation location = Objects.requireNonNullElse(e.getLocation(), parser.currentLocation());
                JsonSyntax.explain(e).report(findings, reader.at(location));
                return Optional.empty();
            }
        }
    }

    private ObjectNode root() throws IOException, BadValue {
        JsonToken first = parser.nextToken();
        if (first == null) {
            throw new BadValue("json-syntax", "the file is empty, but must hold a JSON object");
        }
        if (first != JsonToken.START_OBJECT) {
            throw new BadValue("wrong-type", "the file must hold a JSON object, in braces");
        }
        ObjectNode root = object(1);
        if (parser.nextToken() != null) {
            findings.error("json-syntax", at(parser.currentTokenLocation()), "more text follows the closing brace");
        }
        return root;
    }

    private JsonNode value(int depth) throws IOException, BadValue {
        FileLimits.checkCount(depth, FileLimits.JSON_DEPTH, "levels of nesting");
        memory += BYTES_PER_VALUE;
        FileLimits.checkMemory(memory);
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(depth + 1);
            case START_ARRAY -> array(depth + 1);
            case VALUE_STRING -> NODES.textNode(parser.getText());
            case VALUE_NUMBER_INT -> integer();
            case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    private JsonNode integer() throws IOException {
        return switch (parser.getNumberType()) {
            case INT -> NODES.numberNode(parser.getIntValue());
            case LONG -> NODES.numberNode(parser.getLongValue());
            default -> NODES.numberNode(parser.getBigIntegerValue());
        };
    }

    private ObjectNode object(int depth) throws IOException, BadValue {
        memory += BYTES_PER_OBJECT;
        ObjectNode object = NODES.objectNode();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            if (object.has(key)) {
                findings.error(
                        "repeated-key",
                        at(parser.currentTokenLocation()),
                        "duplicate key " + Wording.quoted(key) + " in one object",
                        "keep one of the two");
            }
            parser.nextToken();
            object.set(key, value(depth));
        }
        return object;
    }

    private ArrayNode array(int depth) throws IOException, BadValue {
        ArrayNode array = NODES.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            array.add(value(depth));
        }
        return array;
    }

    private Place at(JsonLocation location) {
        return file.at("line " + location.getLineNr() + ", column " + location.getColumnNr());
    }
}
