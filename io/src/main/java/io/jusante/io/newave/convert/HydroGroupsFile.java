package io.jusante.io.newave.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.newave.deck.Ree;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Writes the REEs as groups of hydros, with the productivities by which NEWAVE counts their energy. */
final class HydroGroupsFile {
    private static final String STORAGE = "storage_productivity_mw_per_m3s";
    private static final String INFLOW = "inflow_productivity_mw_per_m3s";

    private HydroGroupsFile() {}

    static void write(Conversion conversion) {
        ArrayNode groups = conversion.content().json("system/hydro_groups.json").putArray("hydro_groups");
        double[] none = new double[conversion.stages()];
        for (Ree ree : conversion.deck().rees()) {
            ReeEnergy energy = new ReeEnergy(conversion, ree.code());
            Map<Integer, double[]> storage = energy.storageWeights();
            Map<Integer, double[]> inflow = energy.inflowWeights();
            Set<Integer> codes = new TreeSet<>(storage.keySet());
            codes.addAll(inflow.keySet());
            if (!codes.isEmpty()) {
                ArrayNode members =
                        Conversion.addEntity(groups, ree.code(), ree.name()).putArray("hydros");
                codes.forEach(code -> describe(
                        members.addObject().put("hydro_id", code),
                        storage.getOrDefault(code, none),
                        inflow.getOrDefault(code, none)));
            }
        }
    }

    private static void describe(ObjectNode member, double[] storage, double[] inflow) {
        member.put(STORAGE, storage[0]).put(INFLOW, inflow[0]);
        for (int stage = 1; stage < storage.length; stage++) {
            if (storage[stage] != storage[stage - 1] || inflow[stage] != inflow[stage - 1]) {
                member.withArrayProperty("changes")
                        .addObject()
                        .put("start_stage_id", stage)
                        .put(STORAGE, storage[stage])
                        .put(INFLOW, inflow[stage]);
            }
        }
    }
}
