package io.jusante.io.equipment;

import static io.jusante.io.files.JsonTypes.MW;
import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.equipment.contract.Contract;
import io.jusante.engine.model.Range;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.Column;
import io.jusante.io.files.Key;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.system.Entry;
import io.jusante.io.system.OverrideTable;
import io.jusante.io.system.Overrides;
import io.jusante.io.system.RangeKeys;
import io.jusante.io.system.RegistryFile;
import io.jusante.io.system.SystemFiles;
import java.util.List;
import java.util.stream.Stream;

/** Reads the energy contracts, with their bounds. */
final class ContractReader {
    static final EntityKind KIND = new EntityKind(Contract.class, "system/energy_contracts.json");

    private static final RangeKeys POWER = RangeKeys.of("mw", MW);
    private static final Key<Contract.Direction> TYPE =
            required("type", oneOf(Contract.Direction.class), "An import supplies the bus.");
    private static final Key<Double> PRICE =
            required("price_per_mwh", NUMBER.in("$/MWh"), "A cost, so revenue is negative.");
    private static final Key<Range> LIMITS = required("limits", POWER.type(), "The limits on its power.");
    static final RegistryFile FILE = RegistryFile.of(KIND, "contracts", RegistryFile.BUS, TYPE, PRICE, LIMITS);

    private static final OverrideTable.Layout BOUNDS = new OverrideTable.Layout(
            "contract_bounds",
            KIND,
            Column.integer("contract_id"),
            Stream.concat(POWER.columns().stream(), Stream.of(PRICE.column())).toList(),
            List.of());
    static final List<String> TABLES = List.of(BOUNDS.name());

    private ContractReader() {}

    static List<Contract> read(SystemFiles system) {
        OverrideTable bounds = OverrideTable.read(system, BOUNDS);
        return system.entries(KIND).stream()
                .map(entry -> contract(system, entry, bounds))
                .toList();
    }

    private static Contract contract(SystemFiles system, Entry entry, OverrideTable bounds) {
        Contract.Direction direction = entry.read(TYPE);
        double price = entry.read(PRICE);
        if (direction == Contract.Direction.EXPORT && price > 0) {
            entry.get(PRICE)
                    .warning(
                            "export-at-a-cost",
                            "is " + Wording.number(price) + ", so exporting costs money",
                            "write a revenue as a negative price");
        }
        Range power = entry.read(LIMITS);
        Stages stages = system.stages();
        List<Contract.AtStage> atStages = stages.each(stage -> {
            if (!system.inService(entry, stage)) {
                return new Contract.AtStage(
                        false, stages.inAllBlocks(stage, Range.ZERO), stages.inAllBlocks(stage, price));
            }
            Overrides overrides = bounds.at(entry.position(), stage);
            return new Contract.AtStage(
                    true,
                    overrides.byBlock(block -> overrides.range(POWER, block, power)),
                    overrides.byBlock(block -> overrides.value(PRICE.name(), block, price)));
        });
        return new Contract(entry.id(), entry.name(), system.bus(entry), direction, atStages);
    }
}
