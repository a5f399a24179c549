package io.jusante.io.calendar;

import static io.jusante.io.files.JsonTypes.INDEX;
import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.required;

import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonTypes;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.registry.Registry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A list that gives some entities, at some stages, a factor for each block. */
public final class BlockFactors<T> {

    private static final Key<Integer> BLOCK = required("block_id", INDEX, "The block.");

    /** The keys of a file of factors. */
    public record Layout(JsonFile file, Key<List<JsonValue>> list, Key<Integer> id, Key<List<JsonValue>> blocks) {
        public static Layout of(String folder, String name, String idName, Key<?>... factors) {
            Key<Integer> id = required(idName, INTEGER, "What the factors apply to.");
            Key<List<JsonValue>> blocks = required(
                    "block_factors",
                    JsonTypes.list(object(List.of(BLOCK), factors)),
                    "A block that is left out has the factor 1.");
            Key<List<JsonValue>> list =
                    required(name, entries(id, Stages.KEY, blocks), "One entry per entity and stage.");
            return new Layout(JsonFile.of(folder + "/" + name + ".json", list), list, id, blocks);
        }

        public List<JsonValue> entriesIn(CaseFiles files) {
            return files.json(file).items(list);
        }
    }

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
            Layout layout,
            Registry registry,
            Stages stages,
            Function<JsonValue, T> reader,
            T neutral) {
        this.stages = stages;
        this.reader = reader;
        this.neutral = neutral;
        for (JsonValue entry : entries) {
            int entity = registry.resolve(entry.get(layout.id()));
            int stage = stages.resolve(entry.get(Stages.KEY));
            boolean known = entity != Registry.UNKNOWN && stage != Stages.UNKNOWN;
            if (known) {
                entry.named(registry.describe(entity) + ", stage " + stages.id(stage));
            }
            List<T> byBlock = byBlock(entry.get(layout.blocks()), stage);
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
            JsonValue id = item.get(BLOCK);
            // The stage knows the range, and says it better.
            int block = id.as(INTEGER);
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
