package io.jusante.engine.formulation;

import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.Bus;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Profile;
import io.jusante.engine.model.Study;
import io.jusante.policy.Cut;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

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
    private static final double MOST_REFINEMENT = 1024;
    // A stage that serves this much energy, or less, has its future cost in the unit of the objective. Larger units
    // shrink the entries of cut rows until HiGHS refuses to pivot on them; smaller ones lose its tolerance in rounding.
    private static final double SMALL_STAGE_MWH = 1 << 20;

    public static MoneyUnits of(Study study) {
        double[] prices = workingPrices(study);
        double typical = prices[prices.length / 2];
        double unit = typical / Math.clamp(typical, 1, HIGHEST_USUAL_PRICE);
        // A large unit must not hide the differences between the cheapest plants.
        double finer = Math.min(unit, Math.max(Math.max(1, prices[0]), unit / MOST_REFINEMENT));
        double size = Math.clamp(largestStageEnergy(study) / SMALL_STAGE_MWH, 1, 1024);
        return new MoneyUnits(
                Cut.DOLLARS_PER_UNIT * powerOfTwo(finer), Cut.DOLLARS_PER_UNIT * powerOfTwo(unit) * powerOfTwo(size));
    }

    /**
     * The positive prices, in merit order, of the thermals that it takes to serve the largest load: those beyond are a
     * last resort, and may have any price. Without such a plant, the lowest price of deficit.
     */
    private static double[] workingPrices(Study study) {
        List<Thermal.AtStage> meritOrder = study.system().all(Thermal.class).stream()
                .map(thermal -> thermal.stages().getLast())
                .filter(plant -> plant.costPerMwh() > 0)
                .sorted(Comparator.comparingDouble(Thermal.AtStage::costPerMwh))
                .toList();
        if (meritOrder.isEmpty()) {
            return new double[] {lowestDeficitPrice(study.system())};
        }
        double unserved = IntStream.range(0, study.stageCount())
                .mapToDouble(stage -> load(study, stage))
                .max()
                .orElse(0);
        int working = 0;
        do {
            Thermal.AtStage plant = meritOrder.get(working++);
            unserved -= plant.inService() ? plant.outputMw().getFirst().max() : 0;
        } while (working < meritOrder.size() && unserved > 0);
        return meritOrder.stream()
                .limit(working)
                .mapToDouble(Thermal.AtStage::costPerMwh)
                .toArray();
    }

    private static double lowestDeficitPrice(PowerSystem system) {
        return system.buses().stream()
                .flatMap(bus -> bus.deficitTiers().stream())
                .mapToDouble(Bus.DeficitTier::costPerMwh)
                .filter(price -> price > 0)
                .min()
                .orElse(1);
    }

    private static double largestStageEnergy(Study study) {
        return IntStream.range(0, study.stageCount())
                .mapToDouble(stage -> load(study, stage) * study.stage(stage).hours())
                .max()
                .orElse(0);
    }

    private static double load(Study study, int stage) {
        double load = 0;
        for (Profile profile : study.uncertainty().stages().get(stage).loads()) {
            load += Math.abs(profile.mw(0, 0));
        }
        return load;
    }

    private static double powerOfTwo(double value) {
        return Math.scalb(1.0, Math.getExponent(value * Math.sqrt(2)));
    }
}
