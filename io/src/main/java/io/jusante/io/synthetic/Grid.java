package io.jusante.io.synthetic;

import static io.jusante.io.synthetic.CaseWriter.rounded;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Buses, lines, thermals and load, sized so that wet years spill and dry years need the dearest plants. */
final class Grid {
    private static final double LOAD_PER_RIVER_POWER = 1.1;
    private static final double THERMAL_SHARE_OF_LOAD = 0.38;
    /** How much of the load lies where the rivers are; the rest is spread evenly. */
    private static final double LOCAL_LOAD = 0.7;

    private final Blueprint blueprint;
    private final double[] loadMw;
    private final double totalLoadMw;

    Grid(Blueprint blueprint, List<InventedPlant> plants) {
        this.blueprint = blueprint;
        totalLoadMw = LOAD_PER_RIVER_POWER
                * plants.stream().mapToDouble(InventedPlant::meanPowerMw).sum();
        loadMw = new double[blueprint.buses()];
        Arrays.fill(loadMw, (1 - LOCAL_LOAD) * totalLoadMw / loadMw.length);
        for (InventedPlant plant : plants) {
            loadMw[plant.basin().bus()] += LOCAL_LOAD * LOAD_PER_RIVER_POWER * plant.meanPowerMw();
        }
    }

    void write(Random random, CaseWriter writer) throws IOException {
        writer.json("system/buses.json", buses());
        writer.json("system/lines.json", lines());
        writer.json("system/thermals.json", thermals(random));
        writer.json("scenarios/load_factors.json", loadFactors());
        try (CaseWriter.Rows rows =
                writer.table("scenarios/load_seasonal_stats.csv", "bus_id,stage_id,mean_mw,std_mw")) {
            for (int bus = 0; bus < loadMw.length; bus++) {
                for (int stage = 0; stage < blueprint.stages(); stage++) {
                    double season = 1 + 0.04 * StrictMath.cos(2 * Math.PI * (stage - 1) / 12);
                    rows.add(bus, stage, rounded(loadMw[bus] * season), 0);
                }
            }
        }
    }

    private ObjectNode buses() {
        ObjectNode registry = CaseWriter.object();
        ArrayNode buses = registry.putArray("buses");
        for (int bus = 0; bus < loadMw.length; bus++) {
            buses.addObject().put("id", bus).put("name", "Bus " + bus);
        }
        return registry;
    }

    /** A ring, which for two buses is one line. */
    private ObjectNode lines() {
        ObjectNode registry = CaseWriter.object();
        ArrayNode lines = registry.putArray("lines");
        int count = loadMw.length > 2 ? loadMw.length : loadMw.length - 1;
        double capacity = rounded(0.35 * totalLoadMw / loadMw.length);
        for (int source = 0; source < count; source++) {
            int target = (source + 1) % loadMw.length;
            lines.addObject()
                    .put("id", source)
                    .put("name", "Line " + source + "-" + target)
                    .put("source_bus_id", source)
                    .put("target_bus_id", target)
                    .putObject("capacity")
                    .put("direct_mw", capacity)
                    .put("reverse_mw", capacity);
        }
        return registry;
    }

    /** Costs climb from 30 to 900 $/MWh, and the cheapest plants have a floor. */
    private ObjectNode thermals(Random random) {
        ObjectNode registry = CaseWriter.object();
        ArrayNode thermals = registry.putArray("thermals");
        int count = blueprint.thermals();
        for (int id = 0; id < count; id++) {
            double rank = (id + random.nextDouble()) / count;
            double capacity = Rivers.between(0.6, 1.4, random) * THERMAL_SHARE_OF_LOAD * totalLoadMw / count;
            thermals.addObject()
                    .put("id", id)
                    .put("name", "Thermal " + id)
                    .put("bus_id", id % loadMw.length)
                    .put("cost_per_mwh", rounded(30 * StrictMath.pow(30, rank)))
                    .putObject("generation")
                    .put("min_mw", rank < 0.2 ? rounded(0.3 * capacity) : 0)
                    .put("max_mw", rounded(capacity));
        }
        return registry;
    }

    /** The blocks are equally long, and their loads fall evenly around the mean. */
    private ObjectNode loadFactors() {
        ObjectNode file = CaseWriter.object();
        ArrayNode entries = file.putArray("load_factors");
        int blocks = blueprint.blocks();
        for (int bus = 0; blocks > 1 && bus < loadMw.length; bus++) {
            for (int stage = 0; stage < blueprint.stages(); stage++) {
                ArrayNode factors = entries.addObject()
                        .put("bus_id", bus)
                        .put("stage_id", stage)
                        .putArray("block_factors");
                for (int block = 0; block < blocks; block++) {
                    factors.addObject()
                            .put("block_id", block)
                            .put("factor", rounded(1.15 - 0.3 * block / (blocks - 1)));
                }
            }
        }
        return file;
    }
}
