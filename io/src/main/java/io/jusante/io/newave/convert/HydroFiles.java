package io.jusante.io.newave.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.model.Stage;
import io.jusante.io.newave.deck.Expansion;
import io.jusante.io.newave.deck.Hydro;
import io.jusante.io.newave.deck.Reservoir;
import java.util.stream.IntStream;

/** Writes the real hydros, with their lakes and the water that they start with. */
final class HydroFiles {
    private static final int GEOMETRY_STEPS = 20;

    private final Conversion conversion;
    private final ArrayNode plants;
    private final ArrayNode storage;
    private final ArrayNode fillingStorage;
    private final CaseContent.Rows geometry;
    private final ProductionFile production;

    private HydroFiles(Conversion conversion, ObjectNode initial, boolean fpha) {
        this.conversion = conversion;
        plants = conversion.content().json("system/hydros.json").putArray("hydros");
        storage = initial.putArray("storage");
        fillingStorage = initial.putArray("filling_storage");
        geometry =
                conversion.content().table("system/hydro_geometry", "hydro_id", "volume_hm3", "height_m", "area_km2");
        production = new ProductionFile(conversion, fpha);
    }

    static void write(Conversion conversion, ObjectNode initial, boolean fpha) {
        conversion.rivers().real().forEach(new HydroFiles(conversion, initial, fpha)::add);
    }

    private void add(Hydro hydro) {
        Reservoir reservoir = hydro.reservoir();
        ObjectNode plant =
                Conversion.addEntity(plants, hydro.code(), hydro.entry().name());
        conversion.deck().rees().stream()
                .filter(ree -> ree.code() == hydro.entry().ree())
                .forEach(ree -> plant.put("bus_id", ree.submarket()));
        conversion.rivers().downstream(hydro).ifPresent(below -> plant.put("downstream_id", below.code()));
        addStart(hydro, plant);
        plant.putObject("reservoir")
                .put("min_storage_hm3", reservoir.minHm3())
                .put("max_storage_hm3", reservoir.maxHm3());
        plant.putObject("outflow").put("min_outflow_m3s", hydro.minOutflowM3s());
        Capacity capacity = Capacity.of(hydro, conversion.stages());
        plant.putObject("generation")
                .put("model", "constant_productivity")
                .put("productivity_mw_per_m3s", new PlantStage(hydro, 0).usualProductivity())
                .put("min_turbined_m3s", 0)
                .put("max_turbined_m3s", capacity.turbinedM3s())
                .put("min_generation_mw", 0)
                .put("max_generation_mw", capacity.mw());
        if (capacity.mw() > 0 && hydro.powerhouse().specificProductivity() > 0 && capacity.turbinedM3s() == 0) {
            conversion
                    .notes()
                    .leftOut(
                            "The output of hydros that have units, but no head or no rated flow",
                            hydro.entry().label());
        }
        if (reservoir.evaporationMm().stream().anyMatch(mm -> mm != 0)) {
            reservoir.evaporationMm().forEach(plant.putObject("evaporation").putArray("coefficients_mm")::add);
        }
        addGeometry(hydro);
        production.add(hydro, plant);
    }

    /** NEWAVE fills a dead volume in equal parts. */
    private void addStart(Hydro hydro, ObjectNode plant) {
        Expansion expansion = hydro.expansion();
        int entry = Math.min(expansion.entryStage(), conversion.stages());
        if (entry > 0) {
            plant.put("entry_stage_id", expansion.fills() ? expansion.entryStage() : entry);
        }
        if (!expansion.fills()) {
            storage.addObject()
                    .put("hydro_id", hydro.code())
                    .put("value_hm3", hydro.reservoir().volumeAt(hydro.entry().initialPercent()));
            return;
        }
        double dead = hydro.reservoir().minHm3();
        double filled = expansion.filledPercent() / 100 * dead;
        double hours = IntStream.range(expansion.fillingStage(), expansion.entryStage())
                .mapToDouble(stage -> conversion.deck().blocks().hours(Math.min(stage, conversion.stages() - 1)))
                .sum();
        plant.putObject("filling")
                .put("start_stage_id", expansion.fillingStage())
                .put("filling_inflow_m3s", (dead - filled) / hours / Stage.HM3_PER_M3S_HOUR);
        fillingStorage.addObject().put("hydro_id", hydro.code()).put("value_hm3", filled);
    }

    /** The polynomials are fits, and may dip where a lake cannot. */
    private void addGeometry(Hydro hydro) {
        Reservoir reservoir = hydro.reservoir();
        int steps = reservoir.usefulHm3() > 1e-6 * reservoir.maxHm3() ? GEOMETRY_STEPS : 0;
        double level = 0;
        double area = 0;
        for (int step = 0; step <= steps; step++) {
            double volume = reservoir.volumeAt(100.0 * step / GEOMETRY_STEPS);
            level = Math.max(level, reservoir.level().at(volume));
            area = Math.max(area, reservoir.area().at(level));
            geometry.add(hydro.code(), volume, level, area);
        }
    }
}
