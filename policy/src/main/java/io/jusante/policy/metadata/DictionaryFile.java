package io.jusante.policy.metadata;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.dictionary.StateVariable;
import io.jusante.policy.format.MalformedFileException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The content of {@code state_dictionary.json}. */
public record DictionaryFile(
        @JsonProperty("version") String version,
        @JsonProperty("state_dimension") int stateDimension,
        @JsonProperty("state_variables") List<Entry> stateVariables,
        @JsonProperty("checksum") @Nullable String checksum) {
    private static final String VERSION = "2.0.0";

    /** A variable and its place. Only a file that was edited, or Cobre's, lacks a text. */
    public record Entry(
            @JsonProperty("index") int index,
            @JsonProperty("type") @Nullable String type,
            @JsonProperty("entity_type") @Nullable String entityType,
            @JsonProperty("entity_id") int entityId,
            @JsonProperty("name") @Nullable String name) {}

    public static ByteBuffer encode(StateDictionary dictionary) {
        List<Entry> entries = new ArrayList<>();
        for (StateVariable variable : dictionary.variables()) {
            entries.add(new Entry(
                    entries.size(), variable.type(), variable.entityType(), variable.entityId(), variable.name()));
        }
        return Json.indented(Json.treeOf(new DictionaryFile(VERSION, entries.size(), entries, dictionary.checksum())));
    }

    /** A dictionary that was written by hand may leave the checksum out. */
    public static StateDictionary decode(ByteBuffer file, OptionalInt dimension) {
        DictionaryFile stored = Json.parse(file, DictionaryFile.class);
        List<Entry> entries = stored.stateVariables.stream()
                .sorted(Comparator.comparingInt(Entry::index))
                .toList();
        if (entries.size() != stored.stateDimension || entries.size() != dimension.orElse(entries.size())) {
            throw new MalformedFileException("its " + entries.size() + " variables are not the state dimension");
        }
        List<StateVariable> variables = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        for (Entry entry : entries) {
            if (entry.index != variables.size() || entry.type == null || entry.entityType == null) {
                throw new MalformedFileException(
                        "the variable of index " + variables.size() + " is missing or incomplete");
            }
            variables.add(new StateVariable(
                    entry.type, entry.entityType, entry.entityId, Objects.requireNonNullElse(entry.name, "")));
            if (!keys.add(variables.getLast().key())) {
                throw new MalformedFileException(
                        "it lists " + variables.getLast().key() + " twice");
            }
        }
        StateDictionary dictionary = new StateDictionary(variables);
        if (stored.checksum != null && !stored.checksum.equals(dictionary.checksum())) {
            throw new MalformedFileException("its variables do not match its checksum");
        }
        return dictionary;
    }

    /** The hydros, without names, of the dictionary in Cobre's training output, whose order is not that of the cuts. */
    public static Map<Integer, String> decodeCobreHydros(ByteBuffer file) {
        Map<Integer, String> hydros = new TreeMap<>();
        for (Entry entry : Json.parse(file, DictionaryFile.class).stateVariables) {
            if (StateVariable.HYDRO.equals(entry.entityType)) {
                hydros.put(entry.entityId, "");
            }
        }
        return hydros;
    }
}
