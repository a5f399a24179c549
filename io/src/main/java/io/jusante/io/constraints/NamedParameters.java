package io.jusante.io.constraints;

import static io.jusante.io.files.JsonTypes.INDEX;
import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.JsonTypes.TEXT;
import static io.jusante.io.files.JsonTypes.list;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.required;

import io.jusante.io.calendar.Stages;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The parameters of a case, by name.
 *
 * @param complete false if some could not be read, so that a name that is not here may be meant to be
 */
record NamedParameters(Map<String, Parameter> byName, boolean complete) {
    private static final Key<Integer> ID = required("id", INTEGER, "Unique within this list.");
    static final Key<String> NAME = required("name", TEXT, "Expressions write it as @name.");
    private static final Key<Parameter.Kind> KIND = required(
            "kind",
            oneOf(Parameter.Kind.class)
                    .without("expression", Dialect.values())
                    .without("per_stage_block", Dialect.CLASSIC),
            "What it varies by.");
    private static final Key<List<JsonValue>> PARAMETERS =
            required("scalar_parameters", list(object(Parameter.VALUE_KEYS, ID, NAME, KIND)), "Named numbers.");
    static final JsonFile FILE = JsonFile.of("constraints/generic_parameters.json", PARAMETERS);
    static final JsonFile OLD_FILE =
            JsonFile.of("system/scalar_parameters.json", PARAMETERS).classicOnly();

    static NamedParameters read(CaseFiles files, ConstraintContext context) {
        boolean old = files.exists(OLD_FILE.name());
        if (old && (context.dialect().isCurrent() || files.exists(FILE.name()))) {
            files.findings()
                    .error(
                            KeyRules.RETIRED,
                            Place.of(OLD_FILE.name()),
                            "this file has been replaced by " + FILE,
                            "move its entries there");
        }
        JsonValue root = files.json(old && !files.exists(FILE.name()) ? OLD_FILE : FILE);
        Map<String, Parameter> byName = new HashMap<>();
        Set<Integer> ids = new HashSet<>();
        List<JsonValue> entries = root.items(PARAMETERS);
        boolean complete = root.isSound() || !(old || files.exists(FILE.name()));
        for (JsonValue entry : entries) {
            String name = entry.read(NAME);
            if (entry.isSound()) {
                entry.named("parameter " + Wording.quoted(name));
            } else {
                complete = false;
            }
            Optional<Integer> id = entry.find(ID);
            if (id.isPresent() && !ids.add(id.get())) {
                entry.error("repeated-id", "id " + id.get() + " is used by another parameter too");
            }
            if (byName.put(name, parameter(name, entry, context)) != null) {
                entry.get(NAME).error("repeated-name", "another parameter has this name too");
            }
        }
        return new NamedParameters(byName, complete);
    }

    private static Parameter parameter(String name, JsonValue entry, ConstraintContext context) {
        Parameter.Kind kind = entry.read(KIND);
        Map<List<Integer>, Double> values = new HashMap<>();
        if (!entry.get(KIND).isSound()) {
            entry.skipRest();
            return new Parameter(name, kind, entry, values);
        }
        JsonValue given = entry.get(kind.key());
        switch (kind) {
            case CONSTANT -> values.put(List.of(), entry.read(Parameter.VALUE));
            case SEASONAL -> values.putAll(keyed(given, List.of("season")));
            case PER_STAGE -> values.putAll(byStage(given, List.of("stage"), context));
            case PER_STAGE_BLOCK -> values.putAll(byStage(given, List.of("stage", "block"), context));
            case COMPUTED -> {}
            case EXPRESSION -> {
                entry.error(KeyRules.REFUSED, "a parameter of kind \"expression\" is not supported", "give its values");
                entry.skipRest();
            }
        }
        if (kind == Parameter.Kind.PER_STAGE_BLOCK && !context.dialect().isCurrent()) {
            entry.error(KeyRules.REFUSED, "the kind \"per_stage_block\" is allowed only in the current case format");
        }
        Parameter.VALUE_KEYS.stream()
                .filter(key -> !key.equals(kind.key()))
                .forEach(key -> KeyRules.noEffect(entry.get(key), "a parameter of this kind does not read it"));
        return kind == Parameter.Kind.COMPUTED
                ? new Parameter(name, entry, new ComputedSpec(given, context))
                : new Parameter(name, kind, entry, values);
    }

    private static Map<List<Integer>, Double> byStage(
            JsonValue list, List<String> keyNames, ConstraintContext context) {
        Map<List<Integer>, Double> values = keyed(list, keyNames);
        Stages stages = context.stages();
        values.keySet().stream()
                .filter(key -> stages.areKnown() && !exists(key, stages))
                .findFirst()
                .ifPresent(key -> list.warning(
                        "unused-parameter-value",
                        "the study has no " + keyNames + " = " + key,
                        "parameters count stages from 0, whatever their ids"));
        return values;
    }

    private static boolean exists(List<Integer> key, Stages stages) {
        return key.getFirst() < stages.count()
                && (key.size() == 1 || key.getLast() < stages.blockCount(key.getFirst()));
    }

    /** Reads lists that hold some integer keys and then a value. */
    private static Map<List<Integer>, Double> keyed(JsonValue list, List<String> keyNames) {
        Map<List<Integer>, Double> values = new LinkedHashMap<>();
        for (JsonValue item : list.items()) {
            List<JsonValue> parts = item.items();
            if (parts.size() != keyNames.size() + 1) {
                item.error("wrong-type", "must be [" + String.join(", ", keyNames) + ", value]");
                continue;
            }
            List<Integer> key = parts.subList(0, keyNames.size()).stream()
                    .map(part -> part.as(INDEX))
                    .toList();
            double value = parts.getLast().as(NUMBER);
            if (item.isSound() && values.put(key, value) != null) {
                item.error("repeated-entry", "there is another value for " + keyNames + " = " + key);
            }
        }
        return values;
    }
}
