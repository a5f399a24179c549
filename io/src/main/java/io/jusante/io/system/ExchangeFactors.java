package io.jusante.io.system;

import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Place;
import io.jusante.io.options.KeyRules;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import java.util.HashMap;
import java.util.Map;

/** The multipliers of line capacity by block, from {@code exchange_factors.json}. */
final class ExchangeFactors {

    private static final String FILE = "constraints/exchange_factors.json";

    record Factor(double direct, double reverse) {
        static final Factor ONE = new Factor(1, 1);
    }

    private final SystemFiles system;
    private final Map<Long, Map<Integer, Factor>> factors = new HashMap<>();

    ExchangeFactors(SystemFiles system) {
        this.system = system;
        if (!system.dialect().isCurrent()) {
            system.files().json(FILE).get("exchange_factors").items().forEach(this::add);
        } else if (system.files().exists(FILE)) {
            system.findings()
                    .error(
                            KeyRules.RETIRED,
                            Place.of(FILE),
                            "this file is not part of the current format",
                            "give each block's capacity in MW in constraints/line_bounds.parquet, with a block_id");
        }
    }

    Factor at(int line, int stage, int block) {
        return factors.getOrDefault(system.stages().key(line, stage), Map.of()).getOrDefault(block, Factor.ONE);
    }

    private void add(JsonValue entry) {
        int line = system.reference(entry.get("line_id"), EntityKind.LINE);
        int stage = system.stage(entry.get("stage_id"));
        Map<Integer, Factor> byBlock = new HashMap<>();
        for (JsonValue item : entry.get("block_factors").items()) {
            JsonValue id = item.get("block_id");
            int block = id.integer();
            Factor factor = new Factor(
                    item.get("direct_factor").number(Limit.POSITIVE),
                    item.get("reverse_factor").number(Limit.POSITIVE));
            if (id.isSound()
                    && stage != Stages.UNKNOWN
                    && system.stages().hasBlock(stage, block, id::place, system.findings())
                    && byBlock.put(block, factor) != null) {
                id.error("repeated-entry", "block " + block + " has factors already", "keep one of the two");
            }
        }
        if (line != Registry.UNKNOWN
                && stage != Stages.UNKNOWN
                && factors.put(system.stages().key(line, stage), byBlock) != null) {
            entry.error(
                    "repeated-entry",
                    "%s has factors at stage %s already"
                            .formatted(
                                    system.registry(EntityKind.LINE).describe(line),
                                    system.stages().id(stage)),
                    "merge the two entries");
        }
    }
}
