package io.jusante.io.hydro;

import io.jusante.io.registry.Registry;
import io.jusante.io.system.Plant;
import io.jusante.io.system.SystemFiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks that water only ever runs downhill. */
public final class Cascade {

    private Cascade() {}

    public static void check(SystemFiles system, List<Plant> plants) {
        Registry registry = system.hydros();
        // Which walk first came to each plant; a walk that meets its own trail has gone round.
        int[] walkOf = new int[plants.size()];
        Arrays.fill(walkOf, -1);
        boolean acyclic = true;
        for (int start = 0; start < plants.size(); start++) {
            int at = start;
            while (at != Registry.UNKNOWN && walkOf[at] < 0) {
                walkOf[at] = start;
                at = plants.get(at).downstream();
            }
            if (at != Registry.UNKNOWN && walkOf[at] == start) {
                reportCycle(plants, registry, at);
                acyclic = false;
            }
        }
        if (acyclic) {
            plants.forEach(plant -> checkDiversion(plants, registry, plant));
        }
    }

    private static void reportCycle(List<Plant> plants, Registry registry, int first) {
        List<String> names = new ArrayList<>(List.of(registry.describe(first)));
        int at = first;
        do {
            at = plants.get(at).downstream();
            names.add(registry.describe(at));
        } while (at != first);
        plants.get(first)
                .entry()
                .get(PlantReader.DOWNSTREAM)
                .error(
                        "cascade-cycle",
                        "the cascade runs in a circle: " + String.join(" -> ", names),
                        "the last plant of a river has a null downstream_id");
    }

    private static void checkDiversion(List<Plant> plants, Registry registry, Plant plant) {
        Plant.Diversion diversion = plant.diversion();
        if (diversion == null) {
            return;
        }
        int at = diversion.target();
        while (at != Registry.UNKNOWN && at != plant.position()) {
            at = plants.get(at).downstream();
        }
        if (at == plant.position()) {
            plant.entry()
                    .get(PlantReader.DIVERSION)
                    .warning(
                            "diversion-uphill",
                            "leads to " + registry.describe(diversion.target()) + ", from where the water comes back",
                            "model water that is lifted as a pumping station");
        }
    }
}
