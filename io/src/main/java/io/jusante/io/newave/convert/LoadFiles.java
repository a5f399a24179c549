package io.jusante.io.newave.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.newave.deck.LoadBlocks;
import io.jusante.io.newave.deck.Network;
import io.jusante.io.newave.deck.Submarket;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Writes the submarkets as buses, each with its gross load and one source for all its small plants. Net load would not
 * do, since it may change sign between the blocks of a month.
 */
final class LoadFiles {
    /** A case has no factor of 0. */
    private static final double LEAST_FACTOR = 1e-9;

    private final Conversion conversion;
    private final LoadBlocks blocks;
    private final ArrayNode buses;
    private final CaseContent.Rows loads;
    private final ArrayNode loadFactors;
    private final ArrayNode sources;
    private final CaseContent.Rows outputs;
    private final ArrayNode outputFactors;

    private LoadFiles(Conversion conversion) {
        this.conversion = conversion;
        blocks = conversion.deck().blocks();
        CaseContent content = conversion.content();
        buses = content.json("system/buses.json").putArray("buses");
        loads = content.table("scenarios/load_seasonal_stats", "bus_id", "stage_id", "mean_mw", "std_mw");
        loadFactors = content.json("scenarios/load_factors.json").putArray("load_factors");
        sources = content.json("system/non_controllable_sources.json").putArray("non_controllable_sources");
        outputs = content.table("constraints/ncs_bounds", "ncs_id", "stage_id", "available_generation_mw");
        outputFactors = content.json("scenarios/non_controllable_factors.json").putArray("non_controllable_factors");
    }

    static void write(Conversion conversion) {
        LoadFiles files = new LoadFiles(conversion);
        for (Submarket submarket : conversion.deck().network().submarkets()) {
            files.addBus(submarket);
            files.addSmallPlants(submarket);
        }
    }

    private void addBus(Submarket submarket) {
        int code = submarket.code();
        double[] load = conversion.deck().network().loadsMw().getOrDefault(code, new double[conversion.stages()]);
        ObjectNode bus = Conversion.addEntity(buses, code, submarket.name());
        if (!submarket.fictitious()) {
            addTiers(submarket, Arrays.stream(load).average().orElseThrow(), bus.putArray("deficit_segments"));
        }
        IntStream.range(0, conversion.stages()).forEach(stage -> {
            loads.add(code, stage, load[stage], 0);
            if (load[stage] != 0) {
                addFactors(
                        loadFactors.addObject().put("bus_id", code),
                        stage,
                        block -> blocks.loadFactor(code, block, stage));
            }
        });
    }

    /** Tiers of one cost are one tier, and the dearest has no depth. */
    private void addTiers(Submarket submarket, double meanLoadMw, ArrayNode segments) {
        NavigableMap<Double, Double> depthByCost = new TreeMap<>();
        submarket.tiers().forEach(tier -> depthByCost.merge(tier.costPerMwh(), tier.depth(), Double::sum));
        depthByCost.headMap(depthByCost.lastKey()).forEach((cost, depth) -> {
            if (depth * meanLoadMw > 0) {
                segments.addObject().put("depth_mw", depth * meanLoadMw).put("cost", cost.doubleValue());
                conversion
                        .notes()
                        .approximated(
                                "The depths of deficit tiers are shares of the horizon's mean load, not of each month's");
            }
        });
        segments.addObject()
                .putNull("depth_mw")
                .put("cost", depthByCost.lastKey().doubleValue());
    }

    private void addSmallPlants(Submarket submarket) {
        int code = submarket.code();
        List<Network.SmallPlants> kinds = conversion.deck().network().smallPlants().stream()
                .filter(kind -> kind.source().submarket() == code)
                .toList();
        double[][] mw = IntStream.range(0, conversion.stages())
                .mapToObj(stage -> IntStream.range(0, blocks.count())
                        .mapToDouble(block -> output(kinds, block, stage))
                        .toArray())
                .toArray(double[][]::new);
        double most = Arrays.stream(mw).flatMapToDouble(Arrays::stream).max().orElseThrow();
        if (most == 0) {
            return;
        }
        Conversion.addEntity(sources, code, submarket.name() + " small plants")
                .put("bus_id", code)
                .put("max_generation_mw", most)
                .put("allow_curtailment", false);
        IntStream.range(0, conversion.stages()).forEach(stage -> {
            double mean = blocks.mean(stage, block -> mw[stage][block]);
            outputs.add(code, stage, mean);
            if (mean > 0) {
                addFactors(outputFactors.addObject().put("ncs_id", code), stage, block -> mw[stage][block] / mean);
            }
        });
    }

    private double output(List<Network.SmallPlants> kinds, int block, int stage) {
        return kinds.stream()
                .mapToDouble(kind -> kind.mw()[stage] * blocks.sourceFactor(kind.source(), block, stage))
                .sum();
    }

    private void addFactors(ObjectNode entry, int stage, IntToDoubleFunction factor) {
        ArrayNode factors = entry.put("stage_id", stage).putArray("block_factors");
        for (int block = 0; block < blocks.count(); block++) {
            factors.addObject()
                    .put("block_id", block)
                    .put("factor", Math.max(LEAST_FACTOR, factor.applyAsDouble(block)));
        }
    }
}
