package io.jusante.io.files;

import com.fasterxml.jackson.databind.JsonNode;
import io.jusante.io.findings.Wording;
import java.time.LocalDate;
import java.util.Collection;
import java.util.TreeSet;

/** Turns JSON nodes into typed values. */
final class JsonScalars {
    private JsonScalars() {}

    static double number(JsonNode node, Limit limit) throws BadValue {
        expect(node, node.isNumber() && !isNull(node), "a number");
        return Numbers.within(node.doubleValue(), limit);
    }

    static int integer(JsonNode node, Limit limit) throws BadValue {
        expect(node, node.isNumber() && !isNull(node), "a whole number");
        return Numbers.whole(node.doubleValue(), limit);
    }

    static long longInteger(JsonNode node) throws BadValue {
        expect(node, node.canConvertToExactIntegral() && node.canConvertToLong(), "a whole number that fits 64 bits");
        return node.longValue();
    }

    static boolean bool(JsonNode node) throws BadValue {
        expect(node, node.isBoolean(), "true or false");
        return node.booleanValue();
    }

    static String text(JsonNode node) throws BadValue {
        expect(node, node.isTextual(), "text in double quotes");
        return node.textValue();
    }

    static LocalDate date(JsonNode node) throws BadValue {
        expect(node, node.isTextual(), "a date such as \"2030-01-31\"");
        return Dates.parse(node.textValue());
    }

    static String choice(JsonNode node, Collection<String> choices) throws BadValue {
        for (String choice : choices) {
            if (node.isTextual() && choice.equalsIgnoreCase(node.textValue().strip())) {
                return choice;
            }
        }
        throw new BadValue(
                "unknown-choice",
                "is " + describe(node) + ", but must be one of: " + String.join(", ", new TreeSet<>(choices)),
                Wording.nearest(node.asText(), choices)
                        .filter(nearest -> Wording.resembles(node.asText(), nearest))
                        .map(nearest -> "did you mean " + Wording.quoted(nearest) + "?")
                        .orElse(null));
    }

    /** Python writes NaN where a value is missing. */
    static boolean isNull(JsonNode node) {
        return node.isMissingNode() || node.isNull() || (node.isDouble() && Double.isNaN(node.doubleValue()));
    }

    static void expect(JsonNode node, boolean holds, String expected) throws BadValue {
        if (!holds) {
            boolean quotedScalar = node.isTextual() && node.textValue().matches("true|false|null|-?[0-9.]+");
            throw new BadValue(
                    "wrong-type",
                    "is " + describe(node) + ", but must be " + expected,
                    quotedScalar ? "write it without quotes" : null);
        }
    }

    private static String describe(JsonNode node) {
        return switch (node.getNodeType()) {
            case OBJECT -> "an object";
            case ARRAY -> "a list";
            case STRING -> "the text " + Wording.quoted(node.textValue());
            default -> node.asText();
        };
    }
}
