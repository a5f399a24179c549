package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Limits on a weighted sum of flows and outputs, in MW. After the study those of its last December go on. */
public final class Restriction {
    public sealed interface Quantity {}

    public record Flow(Link link) implements Quantity {}

    public record HydroOutput(int plant) implements Quantity {}

    public record ThermalOutput(int plant) implements Quantity {}

    public record Term(double weight, Quantity quantity) {}

    private record Limits(Period period, List<Integer> blocks, double lower, double upper) {}

    private final String name;
    private final Horizon horizon;
    private final List<Term> terms = new ArrayList<>();
    private final List<Limits> limits = new ArrayList<>();
    private final List<Period> periodsInForce = new ArrayList<>();

    Restriction(String name, Horizon horizon) {
        this.name = name;
        this.horizon = horizon;
    }

    /** The blocks, counted from 0, that a record's block stands for. */
    static IntStream blocksOf(Field field, int count) {
        int block = field.integerOrZero(count == 0 ? 9 : count);
        return IntStream.range(0, count).filter(index -> block == 0 || index == block - 1);
    }

    public String name() {
        return name;
    }

    public List<Term> terms() {
        return List.copyOf(terms);
    }

    /** NaN where there is no limit. */
    public double lower(int block, int stage) {
        return limit(block, stage, Limits::lower);
    }

    /** NaN where there is no limit. */
    public double upper(int block, int stage) {
        return limit(block, stage, Limits::upper);
    }

    void add(double weight, Quantity quantity) {
        terms.add(new Term(weight, quantity));
    }

    /** Replaces earlier limits where it overlaps them. */
    void limit(Period period, IntStream blocks, double lower, double upper) {
        limits.add(new Limits(period, blocks.boxed().toList(), lower, upper));
    }

    /** Once any period is given, limits hold only within those. */
    void putInForce(Period period) {
        periodsInForce.add(period);
    }

    private double limit(int block, int stage, ToDoubleFunction<Limits> side) {
        int source = horizon.source(stage, false);
        if (!periodsInForce.isEmpty() && periodsInForce.stream().noneMatch(period -> period.covers(source))) {
            return Double.NaN;
        }
        return limits.reversed().stream()
                .filter(it -> it.period().covers(source) && it.blocks().contains(block))
                .mapToDouble(side)
                .findFirst()
                .orElse(Double.NaN);
    }
}
