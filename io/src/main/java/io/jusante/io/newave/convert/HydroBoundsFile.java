package io.jusante.io.newave.convert;

import io.jusante.io.newave.deck.Hydro;
import io.jusante.io.newave.deck.Hydro.Dated;
import io.jusante.io.newave.deck.Prices;
import io.jusante.io.newave.deck.Reservoir;
import io.jusante.io.newave.deck.Status;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Writes the hydros' limits by stage, and the prices of missing them where those differ from the global ones. */
final class HydroBoundsFile {
    private static final double NONE = Double.NaN;

    private final Conversion conversion;
    private final ViolationCosts costs;
    private final CaseContent.Rows bounds;
    private final CaseContent.Rows prices;

    private HydroBoundsFile(Conversion conversion, ViolationCosts costs) {
        this.conversion = conversion;
        this.costs = costs;
        bounds = conversion
                .content()
                .table(
                        "constraints/hydro_bounds",
                        "hydro_id",
                        "stage_id",
                        "block_id",
                        "min_storage_hm3",
                        "max_storage_hm3",
                        "min_outflow_m3s",
                        "max_outflow_m3s",
                        "min_turbined_m3s",
                        "max_turbined_m3s",
                        "min_generation_mw",
                        "max_generation_mw",
                        "water_withdrawal_m3s");
        prices = conversion
                .content()
                .table(
                        "constraints/penalty_overrides_hydro",
                        "hydro_id",
                        "stage_id",
                        "outflow_violation_below_cost",
                        "turbined_violation_below_cost",
                        "generation_violation_below_cost",
                        "water_withdrawal_violation_cost");
    }

    static void write(Conversion conversion, ViolationCosts costs) {
        HydroBoundsFile file = new HydroBoundsFile(conversion, costs);
        for (Hydro hydro : conversion.deck().hydros()) {
            boolean real = !hydro.entry().isFictitious() && hydro.entry().status() != Status.LEFT_OUT;
            Capacity capacity = Capacity.of(hydro, conversion.stages());
            StorageLimits storage = StorageLimits.of(hydro, conversion.stages());
            for (int stage = 0; stage < conversion.stages(); stage++) {
                if (real && stage >= hydro.expansion().fillingStage()) {
                    file.add(new PlantStage(hydro, stage), capacity, storage);
                } else if (!hydro.entry().isFictitious() && hydro.withdrawalM3s()[stage] != 0) {
                    conversion
                            .notes()
                            .leftOut(
                                    "Withdrawals at hydros that are not there yet, or not in the study",
                                    hydro.entry().label());
                }
            }
        }
    }

    private void add(PlantStage at, Capacity capacity, StorageLimits storage) {
        Hydro hydro = at.hydro();
        int stage = at.stage();
        Reservoir lake = hydro.reservoir();
        if (hydro.valueOr(Dated.VMINT, stage, 0) > storage.maximum(stage)) {
            noteLowered(at, "VMINT");
        }
        double maxOutflow = limitOr(at, Dated.VAZMAXT, NONE);
        double minOutflow =
                capped(at, "VAZMIN", hydro.valueOr(Dated.VAZMINT, stage, hydro.minOutflowM3s()), maxOutflow);
        double maxTurbined = Math.min(at.maxTurbinedM3s(), limitOr(at, Dated.TURBMAXT, Double.POSITIVE_INFINITY));
        double minTurbined = capped(at, "TURBMINT", hydro.valueOr(Dated.TURBMINT, stage, 0), maxTurbined);
        double[] minMw = Arrays.stream(hydro.minGenerationMw())
                .mapToDouble(block -> capped(at, "GHMIN", block[stage], at.maxMw()))
                .toArray();
        boolean byBlock = Arrays.stream(minMw).anyMatch(mw -> mw != minMw[0]);
        addRow(
                bounds,
                List.of(hydro.code(), stage),
                NONE,
                CaseContent.unless(lake.minHm3(), storage.hardMinimum(stage)),
                CaseContent.unless(lake.maxHm3(), storage.maximum(stage)),
                CaseContent.unless(hydro.minOutflowM3s(), minOutflow),
                maxOutflow,
                CaseContent.unless(0, minTurbined),
                CaseContent.unless(capacity.turbinedM3s(), maxTurbined),
                byBlock ? NONE : CaseContent.unless(0, minMw[0]),
                CaseContent.unless(capacity.mw(), at.maxMw()),
                CaseContent.unless(0, hydro.withdrawalM3s()[stage]));
        for (int block = 0; byBlock && block < minMw.length; block++) {
            bounds.add(hydro.code(), stage, block, NONE, NONE, NONE, NONE, NONE, NONE, minMw[block], NONE, NONE);
        }
        addRow(
                prices,
                List.of(hydro.code(), stage),
                minOutflow > 0 ? costs.override(Prices.Keyword.VAZMIN, at) : NONE,
                minTurbined > 0 ? costs.override(Prices.Keyword.TURBMN, at) : NONE,
                byBlock || minMw[0] > 0 ? costs.override(Prices.Keyword.GHMIN, at) : NONE,
                hydro.withdrawalM3s()[stage] > 0 ? costs.override(Prices.Keyword.DESVIO, at) : NONE);

        if (maxTurbined < at.maxTurbinedM3s()) {
            conversion.notes().approximated("TURBMAXT is hard, where NEWAVE may pass it at a price");
        }
    }

    /** Decks write 99999 for no limit. */
    private static double limitOr(PlantStage at, Dated keyword, double unlimited) {
        double limit = at.hydro().valueOr(keyword, at.stage(), Double.POSITIVE_INFINITY);
        return limit >= 99_999 ? unlimited : limit;
    }

    private double capped(PlantStage at, String keyword, double minimum, double maximum) {
        if (minimum > maximum) {
            noteLowered(at, keyword);
            return maximum;
        }
        return minimum;
    }

    private void noteLowered(PlantStage at, String keyword) {
        conversion
                .notes()
                .approximated(
                        "Hydro minimums above their maximum are lowered to it",
                        keyword + " of " + at.hydro().entry().label());
    }

    /** A row of empty cells is left out. */
    private static void addRow(CaseContent.Rows table, List<Integer> keys, double... cells) {
        if (!Arrays.stream(cells).allMatch(Double::isNaN)) {
            table.add(Stream.concat(keys.stream(), Arrays.stream(cells).boxed()).toArray());
        }
    }
}
