package io.jusante.engine.training;

import io.jusante.engine.model.InflowRanges;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** The lags that can leave a stage and make the next one's inflows the lowest, or the highest. */
final class ExtremeLags {
    /** Several times any river. On a cycle an interval can widen without end, which no solver would take. */
    private static final double LARGEST_M3S = 1e6;

    private final Study study;
    private final StateLayout layout;
    private final double[][] lowestByStage;
    private final double[][] highestByStage;

    ExtremeLags(Study study) {
        this.study = study;
        layout = new StateLayout(study);
        lowestByStage = filled(LARGEST_M3S);
        highestByStage = filled(-LARGEST_M3S);
        InflowRanges ranges = new InflowRanges(study, true);
        for (int hydro = 0; hydro < study.system().hydros().size(); hydro++) {
            for (InflowRanges.Step step : ranges.of(hydro)) {
                for (int lag = 0; lag < study.uncertainty().lags(); lag++) {
                    widen(
                            step.stage(),
                            layout.memory(lag, hydro),
                            step.outgoing().get(lag));
                }
            }
        }
    }

    /** Writes them into a state that leaves the stage. The level picks an end of the range of each lag's effect. */
    void put(int stage, ToDoubleFunction<Range> level, double[] state) {
        int next = study.horizon().next(stage);
        double[][] weights = study.uncertainty().stages().get(next).inflow().lagWeights();
        for (int lag = 0; lag < study.uncertainty().lags(); lag++) {
            for (int hydro = 0; hydro < weights[lag].length; hydro++) {
                int index = layout.memory(lag, hydro);
                double sign = weights[lag][hydro] < 0 ? -1 : 1;
                double one = sign * lowestByStage[stage][index];
                double other = sign * highestByStage[stage][index];
                state[index] = sign * level.applyAsDouble(new Range(Math.min(one, other), Math.max(one, other)));
            }
        }
    }

    private void widen(int stage, int index, Range range) {
        double lowest = range.min() > -LARGEST_M3S ? range.min() : -LARGEST_M3S;
        double highest = range.max() < LARGEST_M3S ? range.max() : LARGEST_M3S;
        lowestByStage[stage][index] = Math.min(lowestByStage[stage][index], lowest);
        highestByStage[stage][index] = Math.max(highestByStage[stage][index], highest);
    }

    private double[][] filled(double value) {
        double[][] byStage = new double[study.stageCount()][layout.dimension()];
        Arrays.stream(byStage).forEach(state -> Arrays.fill(state, value));
        return byStage;
    }
}
