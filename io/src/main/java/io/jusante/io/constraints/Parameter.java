package io.jusante.io.constraints;

import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.JsonTypes.list;
import static io.jusante.io.files.Key.optional;

import io.jusante.engine.model.Stage;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A named number that may vary by stage, season or block. Parameters are equal only to themselves. */
final class Parameter {
    static final Key<Double> VALUE = optional("value", NUMBER, "constant: the value.");
    static final Key<?> VALUES =
            optional("values", list(list(NUMBER).ofLength(2)), "per_stage, seasonal: [stage from 0 or season, value].");
    static final Key<?> BLOCK_VALUES =
            optional("block_values", list(list(NUMBER).ofLength(3)), "per_stage_block: [stage from 0, block, value].");
    static final List<Key<?>> VALUE_KEYS = List.of(VALUE, VALUES, BLOCK_VALUES, ComputedSpec.KEY);

    enum Kind {
        CONSTANT,
        PER_STAGE,
        SEASONAL,
        PER_STAGE_BLOCK,
        COMPUTED,
        EXPRESSION;

        /** Where an entry of this kind keeps its values. */
        Key<?> key() {
            return switch (this) {
                case CONSTANT, EXPRESSION -> VALUE;
                case PER_STAGE, SEASONAL -> VALUES;
                case PER_STAGE_BLOCK -> BLOCK_VALUES;
                case COMPUTED -> ComputedSpec.KEY;
            };
        }
    }

    private final String name;
    private final Kind kind;
    private final JsonValue source;
    /** By nothing, stage position, season, or stage position and block, as the kind has it. */
    private final Map<List<Integer>, Double> values;

    private final @Nullable ComputedSpec computed;

    Parameter(String name, JsonValue source, ComputedSpec computed) {
        this(name, Kind.COMPUTED, source, new HashMap<>(), computed);
    }

    Parameter(String name, Kind kind, JsonValue source, Map<List<Integer>, Double> values) {
        this(name, kind, source, values, null);
    }

    private Parameter(
            String name,
            Kind kind,
            JsonValue source,
            Map<List<Integer>, Double> values,
            @Nullable ComputedSpec computed) {
        this.computed = computed;
        this.name = name;
        this.kind = kind;
        this.source = source;
        this.values = values;
    }

    Kind kind() {
        return kind;
    }

    boolean isSound() {
        return source.isSound();
    }

    /** Whether there is a value here. If not, that is an error, and the parameter's last. */
    boolean covers(int position, Stage stage, int block) {
        if (computed != null) {
            ComputedSpec spec = computed;
            return isSound()
                    && !values.computeIfAbsent(key(position, stage, block), _ -> spec.valueAt(position))
                            .isNaN();
        }
        if (isSound() && !values.containsKey(key(position, stage, block))) {
            String where = switch (kind) {
                case SEASONAL ->
                    stage.season() == null
                            ? "stage " + stage.id() + ", which has no season"
                            : "season " + stage.season();
                case PER_STAGE_BLOCK -> "block " + block + " of the stage at position " + position;
                default -> "the stage at position " + position;
            };
            source.error(
                    "missing-parameter-value",
                    "has no value for " + where + ", where a constraint uses @" + name,
                    kind == Kind.SEASONAL ? null : "parameters count stages from 0, whatever their ids");
        }
        return isSound();
    }

    double value(int position, Stage stage, int block) {
        return values.getOrDefault(key(position, stage, block), Double.NaN);
    }

    private List<Integer> key(int position, Stage stage, int block) {
        return switch (kind) {
            case CONSTANT, EXPRESSION -> List.of();
            case PER_STAGE, COMPUTED -> List.of(position);
            case SEASONAL -> Stream.ofNullable(stage.season()).toList();
            case PER_STAGE_BLOCK -> List.of(position, block);
        };
    }
}
