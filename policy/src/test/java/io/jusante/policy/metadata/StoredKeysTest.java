package io.jusante.policy.metadata;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredKeysTest {
    @ParameterizedTest
    @ValueSource(
            classes = {Checkpoint.class, Summary.class, DictionaryFile.class, PartIndex.class, SelectionFile.class})
    void everyComponentOfAStoredRecordSpellsOutItsKey(Class<?> file) {
        assertThat(componentsOf(file))
                .isNotEmpty()
                .allMatch(component -> component.getAccessor().isAnnotationPresent(JsonProperty.class));
    }

    private static Stream<RecordComponent> componentsOf(Type type) {
        return switch (type) {
            case ParameterizedType generic ->
                Stream.of(generic.getActualTypeArguments()).flatMap(StoredKeysTest::componentsOf);
            case Class<?> stored
            when stored.isRecord() ->
                Stream.of(stored.getRecordComponents())
                        .flatMap(component ->
                                Stream.concat(Stream.of(component), componentsOf(component.getGenericType())));
            default -> Stream.empty();
        };
    }
}
