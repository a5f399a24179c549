package io.jusante.io.files;

import java.util.List;
import java.util.stream.Stream;

/** The forms of an object in which one key, the tag, tells which others it has. */
public record Variants(Key<String> tag, JsonType<JsonValue> type) {

    /** One form. */
    public record Variant(String word, String meaning, List<Key<?>> keys) {}

    public static Variant variant(String word, String meaning, Key<?>... keys) {
        return new Variant(word, meaning, List.of(keys));
    }

    public static Variants by(String tagName, Variant... variants) {
        String[] words = Stream.of(variants).map(Variant::word).toArray(String[]::new);
        Key<String> tag = Key.required(tagName, JsonTypes.oneOf(words), "");
        JsonType<JsonValue> forms = JsonTypes.either(Stream.of(variants)
                .map(form -> JsonTypes.object(
                        form.keys(), Key.required(tagName, JsonTypes.oneOf(form.word()), form.meaning())))
                .toArray(JsonType<?>[]::new));
        List<Key<?>> keys = Stream.concat(Stream.of(tag), forms.keys().stream()).toList();
        return new Variants(tag, new JsonType<>(forms.reader(), forms.schema(), keys, null, Limit.ANY, ""));
    }

    /** The object's tag. It is empty after an error, and then the other keys go unchecked. */
    public String of(JsonValue object) {
        String word = object.read(tag);
        if (word.isEmpty()) {
            object.skipRest();
        }
        return word;
    }
}
