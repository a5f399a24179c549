package io.jusante.io.equipment;

import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.M3S;
import static io.jusante.io.files.JsonTypes.MW_PER_M3S;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.equipment.pumping.PumpingStation;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Range;
import io.jusante.io.files.Column;
import io.jusante.io.files.Key;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Entry;
import io.jusante.io.system.OverrideTable;
import io.jusante.io.system.Overrides;
import io.jusante.io.system.RangeKeys;
import io.jusante.io.system.RegistryFile;
import io.jusante.io.system.SystemFiles;
import java.util.List;

/** Reads the pumping stations, with their bounds. */
final class PumpingReader {
    static final EntityKind KIND = new EntityKind(PumpingStation.class, "system/pumping_stations.json");

    private static final RangeKeys FLOW = RangeKeys.of("m3s", M3S);
    private static final Key<?> SOURCE = required("source_hydro_id", INTEGER, "The reservoir drawn from.");
    private static final Key<?> DESTINATION = required("destination_hydro_id", INTEGER, "The reservoir filled.");
    private static final Key<Double> CONSUMPTION =
            required("consumption_mw_per_m3s", MW_PER_M3S, "The power that pumping takes.");
    private static final Key<Range> LIMITS = required("flow", FLOW.type(), "The limits on its flow.");
    static final RegistryFile FILE =
            RegistryFile.of(KIND, "pumping_stations", RegistryFile.BUS, SOURCE, DESTINATION, CONSUMPTION, LIMITS);

    private static final OverrideTable.Layout BOUNDS = new OverrideTable.Layout(
            "pumping_bounds",
            KIND,
            Column.integer("station_id").alias("pumping_station_id"),
            FLOW.columns(),
            List.of());
    static final List<String> TABLES = List.of(BOUNDS.name());

    private PumpingReader() {}

    static List<PumpingStation> read(SystemFiles system, List<Hydro> hydros) {
        OverrideTable bounds = OverrideTable.read(system, BOUNDS);
        return system.entries(KIND).stream()
                .map(entry -> station(system, entry, bounds, hydros))
                .toList();
    }

    private static PumpingStation station(SystemFiles system, Entry entry, OverrideTable bounds, List<Hydro> hydros) {
        int source = system.hydros().resolve(entry.get(SOURCE));
        int destination = system.hydros().resolve(entry.get(DESTINATION));
        if (source == destination && source != Registry.UNKNOWN) {
            entry.json().warning("same-ends", "fills the reservoir that it draws from", "correct one of the hydro ids");
        }
        double mwPerM3s = entry.read(CONSUMPTION);
        Range flow = entry.read(LIMITS);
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
