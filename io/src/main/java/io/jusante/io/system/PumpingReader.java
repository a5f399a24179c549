package io.jusante.io.system;

import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.PumpingStation;
import io.jusante.engine.model.Range;
import io.jusante.io.files.Column;
import io.jusante.io.files.Limit;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import java.util.List;

/** Reads the pumping stations, with their bounds. */
final class PumpingReader {

    private static final RangeKeys FLOW = RangeKeys.nonNegative("m3s");
    private static final OverrideTable.Layout BOUNDS = new OverrideTable.Layout(
            "pumping_bounds",
            EntityKind.PUMPING_STATION,
            Column.integer("station_id").alias("pumping_station_id"),
            FLOW.columns(),
            List.of());

    private PumpingReader() {}

    static List<PumpingStation> read(SystemFiles system, List<Hydro> hydros) {
        OverrideTable bounds = OverrideTable.read(system, BOUNDS);
        return system.entries(EntityKind.PUMPING_STATION).stream()
                .map(entry -> station(system, entry, bounds, hydros))
                .toList();
    }

    private static PumpingStation station(SystemFiles system, Entry entry, OverrideTable bounds, List<Hydro> hydros) {
        int source = system.hydros().resolve(entry.get("source_hydro_id"));
        int destination = system.hydros().resolve(entry.get("destination_hydro_id"));
        if (source == destination && source != Registry.UNKNOWN) {
            entry.json().warning("same-ends", "fills the reservoir that it draws from", "correct one of the hydro ids");
        }
        double mwPerM3s = entry.get("consumption_mw_per_m3s").number(Limit.NON_NEGATIVE);
        Range flow = FLOW.read(entry.get("flow"));
        List<PumpingStation.AtStage> stages = system.stages().each(stage -> {
            if (!system.inService(entry, stage)
                    || isAbsent(hydros, source, stage)
                    || isAbsent(hydros, destination, stage)) {
                return new PumpingStation.AtStage(false, system.stages().inAllBlocks(stage, Range.ZERO));
            }
            Overrides overrides = bounds.at(entry.position(), stage);
            return new PumpingStation.AtStage(true, overrides.byBlock(block -> overrides.range(FLOW, block, flow)));
        });
        return new PumpingStation(entry.id(), entry.name(), system.bus(entry), source, destination, mwPerM3s, stages);
    }

    private static boolean isAbsent(List<Hydro> hydros, int hydro, int stage) {
        return hydro != Registry.UNKNOWN
                && hydros.get(hydro).stages().get(stage).status() == HydroStage.Status.ABSENT;
    }
}
