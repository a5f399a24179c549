package io.jusante.io.calendar;

import io.jusante.io.files.JsonValue;
import io.jusante.io.registry.Registry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A list that gives some entities, at some stages, a factor for each block. */
public final class BlockFactors<T> {

    private final Stages stages;
    private final Function<JsonValue, T> reader;
    private final T neutral;
    private final Map<Long, List<T>> factors = new HashMap<>();

    /**
     * @param reader takes the factor from one entry of {@code block_factors}
     * @param neutral the factor of a block that is left out
     */
    public BlockFactors(
            List<JsonValue> entries,
            String idKey,
            Registry registry,
            Stages stages,
            Function<JsonValue, T> reader,
            T neutral) {
        this.stages = stages;
        this.reader = reader;
        this.neutral = neutral;
        for (JsonValue entry : entries) {
            int entity = registry.resolve(entry.get(idKey));
            int stage = stages.resolve(entry.get(Stages.ID));
            boolean known = entity != Registry.UNKNOWN && stage != Stages.UNKNOWN;
            if (known) {
                entry.named(registry.describe(entity) + ", stage " + stages.id(stage));
            }
            List<T> byBlock = byBlock(entry.get("block_factors"), stage);
            if (known && factors.put(stages.key(entity, stage), byBlock) != null) {
                entry.error("repeated-entry", "an earlier entry has the same ids", "merge the two entries");
            }
        }
    }

    /** By block. */
    public List<T> at(int entity, int stage) {
        return factors.getOrDefault(stages.key(entity, stage), stages.inAllBlocks(stage, neutral));
    }

    private List<T> byBlock(JsonValue list, int stage) {
        List<T> byBlock = new ArrayList<>(stage == Stages.UNKNOWN ? List.of() : stages.inAllBlocks(stage, neutral));
        BitSet seen = new BitSet();
        for (JsonValue item : list.items()) {
            T factor = reader.apply(item);
            JsonValue id = item.get("block_id");
            int block = id.integer();
            if (id.isSound() && stage != Stages.UNKNOWN && stages.hasBlock(stage, block, id::place)) {
                if (seen.get(block)) {
                    id.error("repeated-entry", "block " + block + " already has a factor", "keep one of the two");
                }
                seen.set(block);
                byBlock.set(block, factor);
            }
        }
        return byBlock;
    }
}
