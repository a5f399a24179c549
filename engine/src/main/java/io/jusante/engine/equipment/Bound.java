package io.jusante.engine.equipment;

import io.jusante.engine.model.Range;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A pair of limits in the dictionary of bounds.
 *
 * @param code that of the minimum, which that of the maximum follows
 * @param limits of an entity at a stage: one range, or one for each block
 */
public record Bound<E>(int code, String key, BiFunction<E, Integer, List<Range>> limits) {
    public static <E> Bound<E> generation(BiFunction<E, Integer, List<Range>> limits) {
        return new Bound<>(6, "generation", limits);
    }

    public static <E> Bound<E> flow(BiFunction<E, Integer, List<Range>> limits) {
        return new Bound<>(8, "flow", limits);
    }
}
