package io.jusante.engine.formulation;

import io.jusante.engine.model.Bus;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Profile;
import io.jusante.engine.model.Study;
import io.jusante.policy.Cut;

/**
 * The $ that one unit stands for inside an LP. HiGHS's tolerances are absolute, so the units follow the study's size
 * and currency. Each is a power of two times the unit of cuts, which makes conversions exact.
 *
 * @param cost the unit of the objective
 * @param future the unit of the future cost column, and so of cut rows
 */
public record MoneyUnits(double cost, double future) {
    public static final MoneyUnits DOLLARS = new MoneyUnits(1, 1);

    private static final double HIGHEST_USUAL_PRICE = 1024;
    // A stage that serves this much energy, or less, has its future cost in the unit of the objective. Larger units
    // shrink the entries of cut rows until HiGHS refuses to pivot on them; smaller ones lose its tolerance in rounding.
    private static final double SMALL_STAGE_MWH = 1 << 20;

    public static MoneyUnits of(Study study) {
        double price = typicalPrice(study.system());
        double cost = Cut.DOLLARS_PER_UNIT * powerOfTwo(price / Math.clamp(price, 1, HIGHEST_USUAL_PRICE));
        double size = Math.clamp(largestStageEnergy(study) / SMALL_STAGE_MWH, 1, 1024);
        return new MoneyUnits(cost, cost * powerOfTwo(size));
    }

    private static double typicalPrice(PowerSystem system) {
        double[] prices = system.thermals().stream()
                .mapToDouble(thermal -> thermal.stages().getLast().costPerMwh())
                .filter(price -> price > 0)
                .sorted()
                .toArray();
        if (prices.length > 0) {
            return prices[prices.length / 2];
        }
        return system.buses().stream()
                .flatMap(bus -> bus.deficitTiers().stream())
                .mapToDouble(Bus.DeficitTier::costPerMwh)
                .filter(price -> price > 0)
                .min()
                .orElse(1);
    }

    private static double largestStageEnergy(Study study) {
        double largest = 0;
        for (int stage = 0; stage < study.stageCount(); stage++) {
            double load = 0;
            for (Profile profile : study.uncertainty().stages().get(stage).loads()) {
                load += Math.abs(profile.mw(0, 0));
            }
            largest = Math.max(largest, load * study.stage(stage).hours());
        }
        return largest;
    }

    private static double powerOfTwo(double value) {
        return Math.scalb(1.0, Math.getExponent(value * Math.sqrt(2)));
    }
}
