package io.jusante.io.bounds;

import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.model.MemoryTransition;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.Uncertainty;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds where truncation bends an inflow as a function of its lags, which makes the future cost non-convex. It follows
 * an interval around each remembered inflow, so it may find a place that no path reaches, but misses none.
 */
final class Truncation {
    private final Study study;
    private final Uncertainty uncertainty;
    private final boolean inSample;

    /** @param inSample whether paths take their noise from the openings; any other noise is unbounded */
    Truncation(Study study, boolean inSample) {
        this.study = study;
        this.inSample = inSample;
        uncertainty = study.uncertainty();
    }

    /** Such as "hydro 3 (Furnas) at stage 7". */
    Optional<String> firstPlace() {
        if (!uncertainty.negativeInflows().truncates() || uncertainty.lags() == 0) {
            return Optional.empty();
        }
        int[] path = study.horizon().wholePath();
        return IntStream.range(0, study.system().hydros().size())
                .mapToObj(hydro -> firstPlace(hydro, path))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> firstPlace(int hydro, int[] path) {
        List<Range> memory = Arrays.stream(uncertainty.initialMemory())
                .map(slot -> Range.exactly(slot[hydro]))
                .toList();
        for (int visit = 0; visit < path.length; visit++) {
            StageUncertainty stage = uncertainty.stages().get(path[visit]);
            double[] weights = Arrays.stream(stage.inflow().lagWeights())
                    .mapToDouble(lag -> lag[hydro])
                    .toArray();
            Range inflow = inflow(stage, hydro, sum(Range.exactly(stage.inflow().base()[hydro]), weights, memory));
            // No cut has a slope in the lags that the study starts with.
            if (visit > 0 && inflow.min() < 0 && Arrays.stream(weights).anyMatch(weight -> weight != 0)) {
                Hydro plant = study.system().hydros().get(hydro);
                return Optional.of("hydro %d (%s) at stage %d"
                        .formatted(
                                plant.id(),
                                plant.name(),
                                study.stage(path[visit]).id()));
            }
            memory = advance(
                    stage.transition(), memory, new Range(Math.max(0, inflow.min()), Math.max(0, inflow.max())));
        }
        return Optional.empty();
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
