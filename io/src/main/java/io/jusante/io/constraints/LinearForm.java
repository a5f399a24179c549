package io.jusante.io.constraints;

import io.jusante.engine.model.Quantity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An expression multiplied out, with like terms added up. Its parameters still wait for a stage and a block. */
final class LinearForm {
    /** The block of a variable written without one. */
    static final int NO_BLOCK = -1;

    /** The entity is a position in its registry, and so is the bus, if only its part counts. */
    record Operand(
            Quantity quantity,
            int entity,
            int block,
            @Nullable Integer bus,
            @Nullable Parameter parameter) {
        boolean followsScope() {
            return block == NO_BLOCK && quantity.variesByBlock();
        }
    }

    /**
     * A number, or a multiple of a parameter.
     *
     * @param hydro the plant whose useful volume it is part of, or null if it stands by itself
     */
    record Constant(@Nullable Parameter parameter, @Nullable Integer hydro) {
        /** If so, it stays on the left of a relation. */
        boolean ofVariable() {
            return hydro != null;
        }
    }

    private final Map<Operand, Double> operands = new LinkedHashMap<>();
    private final Map<Constant, Double> constants = new LinkedHashMap<>();

    void add(Operand operand, double coefficient) {
        operands.merge(operand, coefficient, Double::sum);
    }

    void add(Constant constant, double coefficient) {
        constants.merge(constant, coefficient, Double::sum);
    }

    void add(LinearForm other, double scale) {
        other.operands.forEach((operand, coefficient) -> add(operand, scale * coefficient));
        other.constants.forEach((constant, coefficient) -> add(constant, scale * coefficient));
    }

    Map<Operand, Double> operands() {
        return operands;
    }

    Map<Constant, Double> constants() {
        return constants;
    }

    int size() {
        return operands.size() + constants.size();
    }

    List<Parameter> parameters() {
        return Stream.concat(
                        operands.keySet().stream().flatMap(operand -> Stream.ofNullable(operand.parameter())),
                        constants.keySet().stream().flatMap(constant -> Stream.ofNullable(constant.parameter())))
                .distinct()
                .toList();
    }
}
