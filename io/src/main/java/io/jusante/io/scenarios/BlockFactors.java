package io.jusante.io.scenarios;

import io.jusante.engine.model.Stage;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Limit;
import io.jusante.io.registry.Registry;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The factors by which a stage's load or availability is scaled in each block. */
final class BlockFactors {
    private final Map<Key, double[]> factors = new HashMap<>();

    private record Key(int entity, int stage) {}

    /** @param name of both the file and its list */
    BlockFactors(ScenarioCase study, NoiseClass kind, String name) {
        String file = "scenarios/" + name + ".json";
        JsonValue list = study.files().json(file).get(name);
        for (JsonValue entry : study.files().exists(file) ? list.items() : List.<JsonValue>of()) {
            int entity = study.entity(kind, entry.get(Spelling.of(kind).idColumn()));
            int stage = study.studyStage(entry.get(ScenarioCase.STAGE_ID));
            Stage known = stage == StudyCalendar.UNKNOWN ? null : study.stages().get(stage);
            if (known != null && entity != Registry.UNKNOWN) {
                entry.named(study.registry(kind).describe(entity) + ", stage " + known.id());
            }
            double[] byBlock = byBlock(entry.get("block_factors"), known);
            if (known != null && entity != Registry.UNKNOWN && factors.put(new Key(entity, stage), byBlock) != null) {
                entry.error("repeated-entry", "an earlier entry has the same ids", "keep one of the two");
            }
        }
    }

    /** A value times each block's factor. */
    List<Double> scale(double value, int entity, int stage, int blocks) {
        double[] own = factors.get(new Key(entity, stage));
        return own == null
                ? Collections.nCopies(blocks, value)
                : Arrays.stream(own).mapToObj(factor -> value * factor).toList();
    }

    private static double[] byBlock(JsonValue list, @Nullable Stage stage) {
        double[] byBlock = new double[stage == null ? 0 : stage.blockCount()];
        Arrays.fill(byBlock, 1);
        BitSet seen = new BitSet();
        for (JsonValue entry : list.items()) {
            double factor = entry.get("factor").number(Limit.POSITIVE);
            JsonValue id = entry.get("block_id");
            int block = id.integer();
            if (stage == null || !id.isSound()) {
                continue;
            }
            if (block < 0 || block >= byBlock.length) {
                id.error(
                        "unknown-block",
                        "is " + block + ", but the stage's blocks run from 0 to " + (byBlock.length - 1));
            } else if (seen.get(block)) {
                id.error("repeated-entry", "block " + block + " already has a factor", "keep one of the two");
            } else {
                seen.set(block);
                byBlock[block] = factor;
            }
        }
        return byBlock;
    }
}
