package io.jusante.io.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types of which keys are declared. */
public final class JsonTypes {
    public static final JsonType<Boolean> BOOLEAN = scalar("boolean", JsonScalars::bool, false);
    public static final JsonType<String> TEXT = scalar("string", JsonScalars::text, "");
    public static final JsonType<LocalDate> DATE =
            new JsonType<>(JsonTypes::date, _ -> typed("string").put("pattern", "^\\d{4}-\\d{2}-\\d{2}"));

    public static final JsonType<Long> SEED = scalar("integer", JsonScalars::longInteger, 0L);
    public static final JsonType<Integer> INTEGER = integer(Limit.ANY);
    public static final JsonType<Integer> INDEX = integer(Limit.NON_NEGATIVE);
    public static final JsonType<Integer> COUNT = integer(Limit.atLeast(1));

    public static final JsonType<Double> NUMBER = number(Limit.ANY);
    public static final JsonType<Double> AMOUNT = number(Limit.NON_NEGATIVE);
    public static final JsonType<Double> POSITIVE = number(Limit.POSITIVE);
    public static final JsonType<Double> FRACTION = number(Limit.FRACTION);
    public static final JsonType<Double> MW = AMOUNT.in("MW");
    public static final JsonType<Double> M3S = AMOUNT.in("m3/s");
    public static final JsonType<Double> MW_PER_M3S = AMOUNT.in("MW per m3/s");
    public static final JsonType<Double> PER_MWH = AMOUNT.in("$/MWh");

    public static final JsonType<JsonValue> ANYTHING = new JsonType<>(value -> value, _ -> untyped());
    public static final JsonType<JsonValue> EMPTY = new JsonType<>(value -> value, _ -> empty());
    public static final JsonType<List<JsonValue>> NO_ENTRIES = list(ANYTHING).ofLength(0);
    static final JsonType<JsonValue> IGNORED = new JsonType<>(value -> value, _ -> untyped());

    private JsonTypes() {}

    /** The stand-in is the allowed value nearest to zero. */
    public static JsonType<Integer> integer(Limit limit) {
        int lowest = (int) Math.ceil(limit.lowest()) + (limit.lowestAllowed() ? 0 : 1);
        int standIn = (int) Math.min(Math.max(0, lowest), limit.highest());
        return limited("integer", limit, node -> JsonScalars.integer(node, limit), standIn);
    }

    public static JsonType<Double> number(Limit limit) {
        return limited("number", limit, node -> JsonScalars.number(node, limit), Double.NaN);
    }

    /** The stand-in is the empty string. */
    public static JsonType<String> oneOf(String... words) {
        Map<String, String> choices = new LinkedHashMap<>();
        List.of(words).forEach(word -> choices.put(word, word));
        return choice(choices, "");
    }

    /** The constant whose name, in lower case, is the value; the stand-in is the first. */
    public static <E extends Enum<E>> JsonType<E> oneOf(Class<E> type) {
        Map<String, E> choices = new LinkedHashMap<>();
        List.of(type.getEnumConstants()).forEach(constant -> choices.put(Wording.key(constant), constant));
        return choice(choices, type.getEnumConstants()[0]);
    }

    /** The stand-in is what the first word in alphabetical order stands for. */
    public static <T> JsonType<T> oneOf(Map<String, T> choices) {
        return choice(
                new TreeMap<>(choices),
                Collections.min(choices.entrySet(), Map.Entry.comparingByKey()).getValue());
    }

    public static <T> JsonType<List<T>> list(JsonType<T> item) {
        return holding(
                List.of(),
                item,
                value -> value.items().stream().map(item.reader()).toList(),
                dialect -> typed("array").set("items", item.schema().apply(dialect)));
    }

    /** A list of objects. */
    public static JsonType<List<JsonValue>> entries(Key<?>... keys) {
        return list(object(keys));
    }

    public static JsonType<JsonValue> object(Key<?>... keys) {
        return object(List.of(), keys);
    }

    /** An object with keys that it shares with others, and its own. */
    public static JsonType<JsonValue> object(List<? extends Key<?>> shared, Key<?>... own) {
        List<Key<?>> keys =
                Stream.<Key<?>>concat(shared.stream(), Stream.of(own)).toList();
        return holding(keys, null, value -> value, dialect -> {
            ObjectNode schema = typed("object").put("additionalProperties", false);
            keys.forEach(key -> key.addTo(schema, dialect));
            return schema;
        });
    }

    /** An object whose keys the user chooses. */
    public static JsonType<Map<String, JsonValue>> byName(JsonType<?> member) {
        return holding(
                List.of(),
                member,
                JsonValue::members,
                dialect -> typed("object")
                        .set("additionalProperties", member.schema().apply(dialect)));
    }

    /** The reader tells the forms apart. */
    public static JsonType<JsonValue> either(JsonType<?>... forms) {
        return holding(
                Stream.of(forms).flatMap(form -> form.keys().stream()).toList(),
                Stream.of(forms)
                        .<JsonType<?>>flatMap(form -> Stream.ofNullable(form.item()))
                        .findFirst()
                        .orElse(null),
                value -> value,
                dialect -> {
                    ObjectNode schema = untyped();
                    List.of(forms)
                            .forEach(form -> schema.withArrayProperty("anyOf")
                                    .add(form.schema().apply(dialect)));
                    return schema;
                });
    }

    private static <T> JsonType<T> holding(
            List<Key<?>> keys,
            @Nullable JsonType<?> item,
            Function<JsonValue, T> reader,
            Function<Dialect, ObjectNode> schema) {
        return new JsonType<>(reader, schema, keys, item, Limit.ANY, item == null ? "" : item.unit());
    }

    private static <T> JsonType<T> scalar(String type, JsonValue.Conversion<T> conversion, T standIn) {
        return limited(type, Limit.ANY, conversion, standIn);
    }

    private static <T> JsonType<T> limited(String type, Limit limit, JsonValue.Conversion<T> conversion, T standIn) {
        Function<JsonValue, T> reader =
                value -> value.required().convert(conversion).orElse(standIn);
        return new JsonType<>(reader, _ -> within(limit, typed(type)), List.of(), null, limit, "");
    }

    private static <T> JsonType<T> choice(Map<String, T> choices, T standIn) {
        JsonValue.Conversion<T> conversion =
                node -> choices.getOrDefault(JsonScalars.choice(node, choices.keySet()), standIn);
        return new JsonType<>(value -> value.required().convert(conversion).orElse(standIn), _ -> {
            ObjectNode schema = untyped();
            choices.keySet().forEach(schema.putArray("enum")::add);
            return schema;
        });
    }

    private static LocalDate date(JsonValue value) {
        Optional<LocalDate> date = value.required().convert(JsonScalars::date);
        date.map(day -> (double) day.toEpochDay() + Dates.utcTime(value.node().asText()))
                .filter(LocalMidnights::mayBeEasternMidnight)
                .ifPresent(instant -> value.warning(
                        LocalMidnights.RULE, LocalMidnights.doubt(instant) + ". The UTC date is taken", Dates.REMEDY));
        return date.orElse(LocalDate.EPOCH);
    }

    private static ObjectNode within(Limit limit, ObjectNode schema) {
        if (Double.isFinite(limit.lowest())) {
            schema.put(limit.lowestAllowed() ? "minimum" : "exclusiveMinimum", plain(limit.lowest()));
        }
        if (Double.isFinite(limit.highest())) {
            schema.put("maximum", plain(limit.highest()));
        }
        return schema;
    }

    private static BigDecimal plain(double number) {
        return number == Math.rint(number) ? BigDecimal.valueOf((long) number) : BigDecimal.valueOf(number);
    }

    private static ObjectNode empty() {
        ObjectNode schema = untyped();
        ArrayNode values = schema.putArray("enum").add(0);
        values.addArray();
        values.addObject();
        return schema;
    }

    private static ObjectNode typed(String type) {
        return untyped().put("type", type);
    }

    private static ObjectNode untyped() {
        return JsonNodeFactory.instance.objectNode();
    }
}
