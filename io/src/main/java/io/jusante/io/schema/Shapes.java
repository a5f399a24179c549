package io.jusante.io.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Wording;
import java.util.List;
import java.util.stream.Stream;

/** The vocabulary in which the schemas are written. */
final class Shapes {
    static final Shape ANYTHING = _ -> JsonNodeFactory.instance.objectNode();
    static final Shape BOOLEAN = _ -> typed("boolean");
    static final Shape TEXT = _ -> typed("string");
    static final Shape DATE = _ -> typed("string").put("pattern", "^\\d{4}-\\d{2}-\\d{2}");
    static final Shape INTEGER = integer(Limit.ANY);
    static final Shape INDEX = integer(Limit.NON_NEGATIVE);
    static final Shape COUNT = integer(Limit.atLeast(1));
    static final Shape NUMBER = number(Limit.ANY);
    static final Shape AMOUNT = number(Limit.NON_NEGATIVE);
    static final Shape POSITIVE = number(Limit.POSITIVE);
    static final Shape FRACTION = number(Limit.FRACTION);
    static final Shape NO_ENTRIES = list(ANYTHING, 0);
    static final Shape EMPTY = dialect -> {
        ObjectNode schema = ANYTHING.schema(dialect);
        ArrayNode values = schema.putArray("enum").add(0);
        values.addArray();
        values.addObject();
        return schema;
    };

    private Shapes() {}

    static Shape integer(Limit limit) {
        return _ -> limited(typed("integer"), limit);
    }

    static Shape number(Limit limit) {
        return _ -> limited(typed("number"), limit);
    }

    static Shape oneOf(String... words) {
        return dialect -> {
            ObjectNode schema = ANYTHING.schema(dialect);
            List.of(words).forEach(schema.putArray("enum")::add);
            return schema;
        };
    }

    static <E extends Enum<E>> Shape oneOf(Class<E> type) {
        return oneOf(Stream.of(type.getEnumConstants())
                .map(constant -> Wording.key(constant))
                .toArray(String[]::new));
    }

    static Shape either(Shape... shapes) {
        return dialect -> {
            ObjectNode schema = ANYTHING.schema(dialect);
            Stream.of(shapes).forEach(shape -> schema.withArrayProperty("anyOf").add(shape.schema(dialect)));
            return schema;
        };
    }

    static Shape byFormat(Shape classic, Shape current) {
        return dialect -> (dialect.isCurrent() ? current : classic).schema(dialect);
    }

    static Shape list(Shape item) {
        return dialect -> typed("array").set("items", item.schema(dialect));
    }

    static Shape list(Shape item, int length) {
        return dialect -> list(item).schema(dialect).put("minItems", length).put("maxItems", length);
    }

    /** A list of objects. */
    static Shape entries(Key... keys) {
        return list(object(keys));
    }

    static Shape object(Key... keys) {
        return object(List.of(keys));
    }

    static Shape object(List<Key> keys) {
        return dialect -> {
            ObjectNode schema = typed("object").put("additionalProperties", false);
            keys.forEach(key -> key.addTo(schema, dialect));
            return schema;
        };
    }

    /** One of the forms of an object whose {@code type} tells which keys it has. */
    static Shape tagged(String type, String description, Key... keys) {
        return object(Stream.concat(Stream.of(Key.required("type", oneOf(type), description)), Stream.of(keys))
                .toList());
    }

    /** An object whose keys the user chooses. */
    static Shape byName(Shape value) {
        return dialect -> typed("object").set("additionalProperties", value.schema(dialect));
    }

    private static ObjectNode typed(String type) {
        return JsonNodeFactory.instance.objectNode().put("type", type);
    }

    private static ObjectNode limited(ObjectNode schema, Limit limit) {
        if (Double.isFinite(limit.lowest())) {
            schema.put(limit.lowestAllowed() ? "minimum" : "exclusiveMinimum", (long) limit.lowest());
        }
        if (Double.isFinite(limit.highest())) {
            schema.put("maximum", (long) limit.highest());
        }
        return schema;
    }
}
