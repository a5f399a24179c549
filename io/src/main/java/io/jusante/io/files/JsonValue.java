package io.jusante.io.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.jusante.io.options.Dialect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value in a JSON file, which may be absent. Nothing here throws: a getter that cannot deliver records an error and
 * returns a stand-in (NaN, zero, nothing, or the default), so that one run finds every fault. Its members are reached
 * by their {@link Key} only. Not for several threads.
 */
public final class JsonValue extends JsonCursor {
    private @Nullable Map<String, JsonValue> asked;
    private @Nullable List<JsonValue> items;
    private boolean restSkipped;
    private JsonType<?> type = JsonTypes.ANYTHING;
    private boolean ruleApplied;

    interface Conversion<T> {
        T apply(JsonNode node) throws BadValue;
    }

    JsonValue(JsonDocument document, @Nullable JsonValue parent, String step, String shape, JsonNode node) {
        super(document, parent, step, shape, node);
    }

    /** The format in which the file is read. */
    public Dialect dialect() {
        return document().dialect();
    }

    /**
     * The member under this key or its alias. Asking for a key is what makes it a known one.
     *
     * @throws IllegalArgumentException if the declaration of this object lacks the key, and so its schema would
     */
    public JsonValue get(Key<?> key) {
        if (type.keys().stream().noneMatch(key::isSameAs)) {
            throw new IllegalArgumentException(key.name() + " is not declared at " + place());
        }
        JsonValue found = member(key.name());
        if (!found.ruleApplied) {
            found.ruleApplied = true;
            key.rule().accept(found);
        }
        for (String alias : key.names().subList(1, key.names().size())) {
            JsonValue other = member(alias);
            if (!found.isPresent() && other.isPresent()) {
                found = other;
            } else if (other.isPresent()) {
                other.fail(new BadValue("repeated-key", "means the same as " + found.key(), "keep one of the two"));
            }
        }
        return found.declaredAs(key.type());
    }

    /** The value of a key that is required, here at least, or has a default. */
    public <T> T read(Key<T> key) {
        return key.valueOf(get(key));
    }

    /** Empty if the key is absent or its value is faulty. */
    public <T> Optional<T> find(Key<T> key) {
        return key.findIn(get(key));
    }

    /** Whether the key is there, in a format that knows it. */
    public boolean has(Key<?> key) {
        return get(key).isPresent() && key.formats().contains(dialect());
    }

    /** Takes keys of which nothing is read, and reports those that are refused or retired. */
    public void check(Key<?>... keys) {
        List.of(keys).forEach(this::get);
    }

    /** The entries of a list; none if it is optional and absent. */
    public List<JsonValue> items(Key<? extends List<?>> key) {
        return key.requireIfDue(get(key)).optionalItems();
    }

    /** Reads an entry of a list, or a value whose range depends on other keys. It is required. */
    public <T> T as(JsonType<T> wanted) {
        return wanted.reader().apply(this);
    }

    /** The same, but empty if the value is absent or faulty. */
    public <T> Optional<T> optional(JsonType<T> wanted) {
        return isPresent() ? Optional.of(as(wanted)).filter(_ -> !isSilenced()) : Optional.empty();
    }

    JsonValue declaredAs(JsonType<?> declared) {
        type = declared;
        return this;
    }

    private JsonType<?> itemType() {
        return Objects.requireNonNullElse(type.item(), JsonTypes.ANYTHING);
    }

    /** The member under a name that the user chose. It has no keys of its own unless a reader has declared it. */
    public JsonValue memberNamed(String name) {
        return member(name);
    }

    /** Accepts every other key of this object, as when an error has made reading on pointless. */
    public void skipRest() {
        restSkipped = true;
    }

    /** From now on findings say this, such as "hydro 12 (Serra Alta)", in place of the path to this value. */
    public JsonValue named(String name) {
        label(name);
        return this;
    }

    /** Records an error if the value is absent. */
    public JsonValue required() {
        if (!isPresent()) {
            failAsMissing();
        }
        return this;
    }

    /** Reads the value if it is there; empty if it is absent or reading it found an error. */
    public <T> Optional<T> map(Function<JsonValue, T> reader) {
        return isPresent() ? Optional.of(reader.apply(this)).filter(_ -> isSound()) : Optional.empty();
    }

    public double[] numbers(JsonType<Double> item) {
        return items().stream().mapToDouble(value -> value.as(item)).toArray();
    }

    public List<JsonValue> items() {
        return required().optionalItems();
    }

    public List<JsonValue> optionalItems() {
        if (items == null) {
            List<JsonValue> found = new ArrayList<>();
            if (is(isArray(), "a list in square brackets")) {
                String itemShape = shape() + "[]";
                for (JsonNode item : node()) {
                    found.add(new JsonValue(document(), this, "[" + found.size() + "]", itemShape, item)
                            .declaredAs(itemType()));
                }
            }
            items = List.copyOf(found);
        }
        return items;
    }

    /** The members of an object whose keys the user chooses, in alphabetical order. */
    public Map<String, JsonValue> members() {
        Map<String, JsonValue> members = new TreeMap<>();
        if (required().is(isObject(), "an object in braces")) {
            node().fieldNames()
                    .forEachRemaining(key -> members.put(key, member(key, "*").declaredAs(itemType())));
        }
        return members;
    }

    /** The keys that the file has here and that no reader has asked for. */
    List<String> unreadKeys() {
        Set<String> known = asked == null ? Set.of() : asked.keySet();
        return node().properties().stream()
                .map(Map.Entry::getKey)
                .filter(key -> !restSkipped && !known.contains(key))
                .toList();
    }

    private JsonValue member(String key) {
        return member(key, key);
    }

    private JsonValue member(String key, String keyInShape) {
        if (asked == null) {
            asked = new HashMap<>();
            if (is(isObject(), "an object in braces")) {
                document().opened(this);
            }
            type.keys().stream().filter(Key::isIgnored).forEach(ignored -> member(ignored.name()));
        }
        return asked.computeIfAbsent(key, _ -> {
            JsonNode value = isObject() ? node().path(key) : MissingNode.getInstance();
            return new JsonValue(document(), this, key, document().shapeOf(shape(), keyInShape), value);
        });
    }

    private boolean is(boolean holds, String expected) {
        return convert(node -> {
                    JsonScalars.expect(node, holds, expected);
                    return node;
                })
                .isPresent();
    }

    <T> Optional<T> convert(Conversion<T> conversion) {
        try {
            return isPresent() ? Optional.of(conversion.apply(node())) : Optional.empty();
        } catch (BadValue fault) {
            fail(fault);
            return Optional.empty();
        }
    }
}
