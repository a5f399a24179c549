package io.jusante.policy.directory;

import io.jusante.policy.format.CutFile;
import io.jusante.policy.format.StageShape;
import io.jusante.policy.format.StateFile;
import io.jusante.policy.format.StoredCut;
import io.jusante.policy.metadata.Checkpoint.FileEntry;
import io.jusante.policy.metadata.PartIndex;
import io.jusante.policy.metadata.PartIndex.Piece;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads what checkpoints have appended since the policy was last written whole. */
final class AppendedParts {
    private final PolicyFiles files;
    private final Map<String, FileEntry> listed;
    private final int count;
    private final Map<Integer, PartIndex> indices = new HashMap<>();

    AppendedParts(PolicyFiles files, Map<String, FileEntry> listed) {
        this.files = files;
        this.listed = listed;
        this.count = Layout.partCount(listed.keySet());
    }

    int count() {
        return count;
    }

    void readCuts(StageShape shape, Consumer<StoredCut> receiver) {
        for (int part = 1; part <= count; part++) {
            read(part, index(part).cuts().get(shape.stage()), content -> {
                CutFile.decode(content, shape, receiver);
                return shape;
            });
        }
    }

    /** The content of a stage's file of states, brought up to date. */
    StateFile.Content extend(StateFile.Content stored, StageShape shape) {
        int first = count + 1;
        while (first > 1 && !index(first - 1).states().isEmpty()) {
            first--;
        }
        List<double[]> states = new ArrayList<>(stored.states());
        double[] mean = stored.mean();
        for (int part = first; part <= count; part++) {
            StateFile.Content added =
                    read(part, index(part).states().get(shape.stage()), content -> StateFile.decode(content, shape));
            states.addAll(added.states());
            mean = added.mean();
        }
        return new StateFile.Content(states, mean);
    }

    private PartIndex index(int part) {
        String name = Layout.partIndex(part);
        return indices.computeIfAbsent(part, _ -> files.read(name, listed.get(name), PartIndex::decode));
    }

    private <T> T read(int part, Piece piece, Function<ByteBuffer, T> decoder) {
        String plain = Layout.part(part);
        String name = listed.containsKey(plain) ? plain : plain + Layout.COMPRESSED_SUFFIX;
        return files.read(name, listed.get(name), piece, decoder);
    }
}
