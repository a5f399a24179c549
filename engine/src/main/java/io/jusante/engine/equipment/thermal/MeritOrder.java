package io.jusante.engine.equipment.thermal;

import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Form;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.model.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The output of every thermal plant. In the lean form, plants that nothing tells apart (same bus, same price, no
 * lead time, in no generic constraint) share one column, and each takes its part of it in proportion to its range.
 */
final class MeritOrder {
    private static final int ANY_PLANT = -1;

    private record Step(int bus, double costPerMwh, int onlyPlant) {}

    private final StageBuilder builder;
    private final List<Thermal> thermals;
    private final Expression[][] output;

    MeritOrder(StageBuilder builder) {
        this.builder = builder;
        thermals = builder.study.system().all(Thermal.class);
        output = new Expression[thermals.size()][builder.stage.blockCount()];
        BitSet constrained = builder.constraints.entities(ThermalKind.GENERATION);
        Map<Step, List<Integer>> steps = new LinkedHashMap<>();
        for (int plant = 0; plant < thermals.size(); plant++) {
            Arrays.fill(output[plant], Expression.ZERO);
            Thermal thermal = thermals.get(plant);
            if (data(plant).inService()) {
                boolean apart = builder.form == Form.PLAIN
                        || thermal.leadStages() > 0
                        || constrained.get(plant)
                        || data(plant).outputMw().stream().anyMatch(limits -> Range.isUnlimited(limits.max()));
                Step step = new Step(thermal.bus(), data(plant).costPerMwh(), apart ? plant : ANY_PLANT);
                steps.computeIfAbsent(step, _ -> new ArrayList<>()).add(plant);
            }
        }
        for (List<Integer> plants : steps.values()) {
            for (int block = 0; block < builder.stage.blockCount(); block++) {
                add(plants, block);
            }
        }
    }

    /** By block. */
    List<Expression> output(int plant) {
        return List.of(output[plant]);
    }

    private void add(List<Integer> plants, int block) {
        int first = plants.getFirst();
        Label label = new Label("generation", thermals.get(first), block);
        if (plants.size() == 1) {
            output[first][block] = builder.lp.variable(label, limits(first, block));
            return;
        }
        double total = 0;
        for (int plant : plants) {
            total += limits(plant, block).width();
        }
        Expression aboveMinimums = builder.lp.variable(label, Range.upTo(total));
        for (int plant : plants) {
            Range limits = limits(plant, block);
            double share = total == 0 ? 0 : limits.width() / total;
            output[plant][block] = Expression.constant(limits.min()).plus(share, aboveMinimums);
        }
    }

    private Range limits(int plant, int block) {
        return data(plant).outputMw().get(block);
    }

    private Thermal.AtStage data(int plant) {
        return thermals.get(plant).stages().get(builder.position);
    }
}
