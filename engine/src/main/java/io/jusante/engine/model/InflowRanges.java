package io.jusante.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Follows an interval around each inflow that a hydro remembers. It may hold values that no path reaches, but misses none. */
public final class InflowRanges {
    /**
     * One visit of the whole path.
     *
     * @param inflow before any truncation
     * @param outgoing by slot of the memory
     */
    public record Step(int stage, Range inflow, List<Range> outgoing) {}

    private final Study study;
    private final boolean inSample;

    /** Noise that is not in sample, and so not from the openings, is unbounded. */
    public InflowRanges(Study study, boolean inSample) {
        this.study = study;
        this.inSample = inSample;
    }

    public List<Step> of(int hydro) {
        Uncertainty uncertainty = study.uncertainty();
        double floor = uncertainty.negativeInflows().truncates() ? 0 : Double.NEGATIVE_INFINITY;
        List<Range> memory = Arrays.stream(uncertainty.initialMemory())
                .map(slot -> Range.exactly(slot[hydro]))
                .toList();
        List<Step> steps = new ArrayList<>();
        for (int position : study.horizon().wholePath()) {
            StageUncertainty stage = uncertainty.stages().get(position);
            double[] weights = Arrays.stream(stage.inflow().lagWeights())
                    .mapToDouble(lag -> lag[hydro])
                    .toArray();
            Range inflow = inflow(stage, hydro, sum(Range.exactly(stage.inflow().base()[hydro]), weights, memory));
            Range truncated = new Range(Math.max(floor, inflow.min()), Math.max(floor, inflow.max()));
            memory = advance(stage.transition(), memory, truncated);
            steps.add(new Step(position, inflow, memory));
        }
        return steps;
    }

    private Range inflow(StageUncertainty stage, int hydro, Range prediction) {
        InflowEquation equation = stage.inflow();
        if (!inSample && equation.sigma()[hydro] != 0) {
            return Range.atLeast(equation.isMultiplicative() ? equation.floor()[hydro] : Double.NEGATIVE_INFINITY);
        }
        DoubleSummaryStatistics inflows = new DoubleSummaryStatistics();
        for (Noise opening : stage.openings()) {
            inflows.accept(equation.inflow(hydro, prediction.min(), opening.inflow()[hydro]));
            inflows.accept(equation.inflow(hydro, prediction.max(), opening.inflow()[hydro]));
        }
        return new Range(inflows.getMin(), inflows.getMax());
    }

    private static List<Range> advance(MemoryTransition transition, List<Range> memory, Range inflow) {
        return IntStream.range(0, memory.size())
                .mapToObj(slot -> sum(
                        plus(Range.ZERO, transition.fromInflow()[slot], inflow),
                        transition.fromMemory()[slot],
                        memory))
                .toList();
    }

    private static Range sum(Range start, double[] weights, List<Range> terms) {
        Range sum = start;
        for (int term = 0; term < weights.length; term++) {
            sum = plus(sum, weights[term], terms.get(term));
        }
        return sum;
    }

    private static Range plus(Range sum, double weight, Range term) {
        if (weight == 0) {
            return sum;
        }
        double one = weight * term.min();
        double other = weight * term.max();
        return new Range(sum.min() + Math.min(one, other), sum.max() + Math.max(one, other));
    }
}
