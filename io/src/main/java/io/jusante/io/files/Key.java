package io.jusante.io.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a key of a JSON object. Its reading, its findings and its schema follow from this.
 *
 * @param names its own first, then any other spelling
 * @param fallback its default, if it has one
 * @param rule what is reported of the key whatever its reader does with it
 */
public record Key<T>(
        List<String> names,
        JsonType<T> type,
        @Nullable T fallback,
        String meaning,
        Set<Dialect> formats,
        Set<Dialect> requiredIn,
        Consumer<JsonValue> rule) {
    private static final Set<Dialect> BOTH = Set.of(Dialect.values());

    public static <T> Key<T> required(String name, JsonType<T> type, String meaning) {
        return new Key<>(List.of(name), type, null, meaning, BOTH, BOTH, _ -> {});
    }

    /** It may also be null. */
    public static <T> Key<T> optional(String name, JsonType<T> type, String meaning) {
        return new Key<>(List.of(name), type, null, meaning, BOTH, Set.of(), _ -> {});
    }

    public static <T> Key<T> optional(String name, JsonType<T> type, T fallback, String meaning) {
        return new Key<>(List.of(name), type, fallback, meaning, BOTH, Set.of(), _ -> {});
    }

    /** Accepted whatever it holds. No reader needs to ask for it. */
    public static Key<JsonValue> ignored(String name) {
        return optional(name, JsonTypes.IGNORED, "Accepted, without effect.");
    }

    /** A key whose feature Jusante lacks. A null, empty or zero value does not use the feature. */
    public static Key<JsonValue> refused(String name, String feature, String remedy) {
        return optional(name, JsonTypes.EMPTY, "Not supported: it must be null, empty or zero.")
                .with(BOTH, value -> KeyRules.refuseIfUsed(value, feature, remedy));
    }

    public Key<T> alias(String name) {
        return new Key<>(List.of(name(), name), type, fallback, meaning, formats, requiredIn, rule);
    }

    public Key<T> asOptional() {
        return new Key<>(names, type, fallback, meaning, formats, Set.of(), rule);
    }

    public Key<T> requiredIn(Dialect dialect) {
        return new Key<>(names, type, fallback, meaning, formats, Set.of(dialect), rule);
    }

    /** For reading a value whose range depends on other keys. */
    public Key<T> narrowedTo(JsonType<T> narrower) {
        return new Key<>(names, narrower, fallback, meaning, formats, requiredIn, rule);
    }

    /** An error in the current format. */
    public Key<T> classicOnly(String remedy) {
        return with(Set.of(Dialect.CLASSIC), value -> {
            if (KeyRules.classicOnly(value, remedy)) {
                rule.accept(value);
            }
        });
    }

    /** The other format lacks the key, and the reader has its own words for that. */
    public Key<T> only(Dialect dialect) {
        return with(Set.of(dialect), rule);
    }

    public String name() {
        return names.getFirst();
    }

    /** The column of a table that gives the same number. */
    public Column column() {
        return Column.number(name(), type.limit());
    }

    /** Reads a value as this key, wherever it stands. Without a default it is required. */
    public T valueOf(JsonValue value) {
        return fallback == null ? value.as(type) : value.optional(type).orElse(fallback);
    }

    Optional<T> findIn(JsonValue value) {
        return requireIfDue(value).optional(type);
    }

    JsonValue requireIfDue(JsonValue value) {
        return requiredIn.contains(value.dialect()) ? value.required() : value;
    }

    boolean isIgnored() {
        return type.equals(JsonTypes.IGNORED) && formats.equals(BOTH);
    }

    /** The same key may be required in one object, or format, and optional in another. */
    boolean isSameAs(Key<?> other) {
        return name().equals(other.name()) && type.equals(other.type);
    }

    void addTo(ObjectNode object, Dialect dialect) {
        if (!formats.contains(dialect)) {
            return;
        }
        boolean required = requiredIn.contains(dialect);
        for (String name : names) {
            ObjectNode schema = type.schema().apply(dialect);
            describe(schema, name);
            object.withObjectProperty("properties").set(name, required && names.size() == 1 ? schema : orNull(schema));
        }
        if (required && names.size() == 1) {
            object.withArrayProperty("required").add(name());
        } else if (required) {
            ArrayNode spellings = object.withArrayProperty("allOf").addObject().putArray("anyOf");
            names.forEach(name -> spellings.addObject().putArray("required").add(name));
        }
    }

    private Key<T> with(Set<Dialect> knownTo, Consumer<JsonValue> newRule) {
        return new Key<>(names, type, fallback, meaning, knownTo, requiredIn, newRule);
    }

    private void describe(ObjectNode schema, String name) {
        String unit = type.unit().isEmpty() ? "" : " In " + type.unit() + ".";
        schema.put("description", name.equals(name()) ? meaning + unit : "Same as " + name() + ".");
        if (fallback instanceof Enum<?> constant) {
            schema.put("default", Wording.key(constant));
        } else if (fallback != null && !fallback.equals(Double.POSITIVE_INFINITY)) {
            schema.putPOJO("default", fallback);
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
