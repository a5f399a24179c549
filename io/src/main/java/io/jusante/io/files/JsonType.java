package io.jusante.io.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.options.Dialect;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a JSON value may be: how it is read, and what a schema says of it. {@link JsonTypes} has those in use.
 *
 * @param reader requires the value, and returns a stand-in after an error
 * @param schema makes a fresh tree, which the caller may add to
 * @param keys those that an object of this type may be asked for
 * @param item the type of a list's entries, or of the members that the user names
 */
public record JsonType<T>(
        Function<JsonValue, T> reader,
        Function<Dialect, ObjectNode> schema,
        List<Key<?>> keys,
        @Nullable JsonType<?> item,
        Limit limit,
        String unit) {

    JsonType(Function<JsonValue, T> reader, Function<Dialect, ObjectNode> schema) {
        this(reader, schema, List.of(), null, Limit.ANY, "");
    }

    public JsonType<T> in(String newUnit) {
        return new JsonType<>(reader, schema, keys, item, limit, newUnit);
    }

    /** The same in a file, but read into something else. */
    public <U> JsonType<U> readBy(Function<JsonValue, U> newReader) {
        return new JsonType<>(newReader, schema, keys, item, limit, unit);
    }

    /** The current format allows less, and the reader refuses the rest in its own words. */
    public JsonType<T> inCurrent(JsonType<?> narrower) {
        return describedBy(dialect -> (dialect.isCurrent() ? narrower.schema : schema).apply(dialect));
    }

    /** A word that these formats do not allow, but that is known, so that the reader can say why. */
    public JsonType<T> without(String word, Dialect... formats) {
        return describedBy(dialect -> {
            ObjectNode all = schema.apply(dialect);
            if (List.of(formats).contains(dialect)) {
                all.withArrayProperty("enum").removeIf(choice -> choice.asText().equals(word));
            }
            return all;
        });
    }

    /** A list of just this length, which its reader checks. */
    public JsonType<T> ofLength(int length) {
        return describedBy(
                dialect -> schema.apply(dialect).put("minItems", length).put("maxItems", length));
    }

    private JsonType<T> describedBy(Function<Dialect, ObjectNode> newSchema) {
        return new JsonType<>(reader, newSchema, keys, item, limit, unit);
    }
}
