package io.jusante.io.files;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import java.util.List;

/**
 * A JSON file of a case, and the keys at its root.
 *
 * @param name relative to the case's directory
 */
public record JsonFile(String name, List<Key<?>> keys, boolean isRequired, boolean isClassicOnly) {
    static final Key<String> SCHEMA = Key.optional("$schema", JsonTypes.TEXT, "Where an editor finds this schema.");

    public static JsonFile of(String name, Key<?>... keys) {
        return new JsonFile(name, List.of(keys), false, false);
    }

    public JsonFile required() {
        return new JsonFile(name, keys, true, isClassicOnly);
    }

    public JsonFile classicOnly() {
        return new JsonFile(name, keys, isRequired, true);
    }

    /** In JSON Schema draft 7, which most editors know. */
    public ObjectNode schema(Dialect dialect) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", name + " of a Jusante case, in the " + Wording.key(dialect) + " format")
                .setAll(JsonTypes.object(keys, SCHEMA).schema().apply(dialect));
    }

    /** The name, as findings give it. */
    @Override
    public String toString() {
        return name;
    }
}
