package io.jusante.io.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.options.Dialect;
import java.util.List;
import java.util.Set;

/** A key of an object, with the formats that have it and those that require it. */
record Key(List<String> names, Shape shape, String description, Set<Dialect> formats, Set<Dialect> requiredIn) {
    private static final Set<Dialect> BOTH = Set.of(Dialect.values());

    static Key required(String name, Shape shape, String description) {
        return new Key(List.of(name), shape, description, BOTH, BOTH);
    }

    /** It may also be null. */
    static Key optional(String name, Shape shape, String description) {
        return new Key(List.of(name), shape, description, BOTH, Set.of());
    }

    static Key inert(String name) {
        return optional(name, Shapes.ANYTHING, "Accepted, without effect.");
    }

    /** A key of Cobre's whose feature Jusante lacks. */
    static Key refused(String name) {
        return optional(name, Shapes.EMPTY, "Not supported: it must be null, empty or zero.");
    }

    Key alias(String name) {
        return new Key(List.of(names.getFirst(), name), shape, description, formats, requiredIn);
    }

    Key only(Dialect dialect) {
        return new Key(names, shape, description, Set.of(dialect), requiredIn);
    }

    Key requiredIn(Dialect dialect) {
        return new Key(names, shape, description, formats, Set.of(dialect));
    }

    void addTo(ObjectNode object, Dialect dialect) {
        if (!formats.contains(dialect)) {
            return;
        }
        boolean required = requiredIn.contains(dialect);
        for (String name : names) {
            ObjectNode schema = shape.schema(dialect);
            schema.put(
                    "description", name.equals(names.getFirst()) ? description : "Same as " + names.getFirst() + ".");
            object.withObjectProperty("properties").set(name, required && names.size() == 1 ? schema : orNull(schema));
        }
        if (required && names.size() == 1) {
            object.withArrayProperty("required").add(names.getFirst());
        } else if (required) {
            ArrayNode spellings = object.withArrayProperty("allOf").addObject().putArray("anyOf");
            names.forEach(name -> spellings.addObject().putArray("required").add(name));
        }
    }

    private static ObjectNode orNull(ObjectNode schema) {
        if (schema.has("type")) {
            String type = schema.path("type").asText();
            schema.putArray("type").add(type).add("null");
        } else if (schema.has("enum")) {
            schema.withArrayProperty("enum").addNull();
        } else if (schema.has("anyOf")) {
            schema.withArrayProperty("anyOf").addObject().put("type", "null");
        }
        return schema;
    }
}
