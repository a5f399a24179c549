package io.jusante.io.synthetic;

import static io.jusante.io.synthetic.CaseWriter.rounded;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** The plants' registry, and the water that they start with. */
final class HydroFiles {
    private static final double TURBINES_PER_MEAN_FLOW = 1.6;
    private static final double INITIALLY_FULL = 0.45;

    private HydroFiles() {}

    static void write(Blueprint blueprint, List<InventedPlant> plants, CaseWriter writer) throws IOException {
        ObjectNode registry = CaseWriter.object();
        ArrayNode hydros = registry.putArray("hydros");
        plants.forEach(plant -> describe(plant, hydros.addObject()));
        writer.json("system/hydros.json", registry);
        writer.json("initial_conditions.json", initialConditions(plants, blueprint.lags()));
    }

    private static void describe(InventedPlant plant, ObjectNode hydro) {
        hydro.put("id", plant.id())
                .put("name", "Hydro " + plant.id())
                .put("bus_id", plant.basin().bus())
                .put("downstream_id", plant.downstream());
        hydro.putObject("reservoir")
                .put("min_storage_hm3", storage(plant, 0))
                .put("max_storage_hm3", storage(plant, 1));
        hydro.putObject("outflow")
                .put("min_outflow_m3s", plant.usefulVolume() > 0 ? rounded(0.1 * plant.naturalFlow()) : 0);
        hydro.putObject("generation")
                .put("model", "constant_productivity")
                .put("productivity_mw_per_m3s", plant.productivity())
                .put("min_turbined_m3s", 0)
                .put("max_turbined_m3s", rounded(TURBINES_PER_MEAN_FLOW * plant.naturalFlow()))
                .put("min_generation_mw", 0)
                .put("max_generation_mw", rounded(TURBINES_PER_MEAN_FLOW * plant.meanPowerMw()));
    }

    private static ObjectNode initialConditions(List<InventedPlant> plants, int lags) {
        ObjectNode conditions = CaseWriter.object();
        ArrayNode storage = conditions.putArray("storage");
        conditions.putArray("filling_storage");
        for (InventedPlant plant : plants) {
            storage.addObject().put("hydro_id", plant.id()).put("value_hm3", storage(plant, INITIALLY_FULL));
            if (lags > 0) {
                ObjectNode past = conditions.withArrayProperty("past_inflows").addObject();
                ArrayNode values = past.put("hydro_id", plant.id()).putArray("values_m3s");
                IntStream.rangeClosed(1, lags).forEach(lag -> values.add(plant.meanInflow(-lag)));
            }
        }
        return conditions;
    }

    private static double storage(InventedPlant plant, double usefulShare) {
        double deadVolume = 0.5 * plant.naturalFlow() + 0.25 * plant.usefulVolume();
        return rounded(deadVolume + usefulShare * plant.usefulVolume());
    }
}
