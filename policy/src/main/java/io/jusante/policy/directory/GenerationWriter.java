package io.jusante.policy.directory;

import io.jusante.policy.CutUse;
import io.jusante.policy.NodePolicy;
import io.jusante.policy.Policy;
import io.jusante.policy.Sha256;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.format.BasisFile;
import io.jusante.policy.format.CutFile;
import io.jusante.policy.format.CutUseFile;
import io.jusante.policy.format.FeasibilityFile;
import io.jusante.policy.format.StageShape;
import io.jusante.policy.format.StateFile;
import io.jusante.policy.format.VertexFile;
import io.jusante.policy.metadata.Checkpoint;
import io.jusante.policy.metadata.Checkpoint.FileEntry;
import io.jusante.policy.metadata.DatesFile;
import io.jusante.policy.metadata.DictionaryFile;
import io.jusante.policy.metadata.Metadata;
import io.jusante.policy.metadata.PartIndex;
import io.jusante.policy.metadata.PartIndex.Piece;
import io.jusante.policy.metadata.SelectionFile;
import io.jusante.policy.metadata.Summary;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes the files of one checkpoint into a directory that has none, holding one stage's file in memory at a time. */
final class GenerationWriter {
    private final Disk disk;
    private final Path root;
    private final Policy policy;
    private final SaveOptions options;
    private final Map<String, FileEntry> listed = new TreeMap<>();
    private final Set<Folder> kept = EnumSet.noneOf(Folder.class);

    private interface Encoder {
        ByteBuffer encode(Arena arena, StageShape shape, NodePolicy stage);
    }

    GenerationWriter(Disk disk, Path root, Policy policy, SaveOptions options) {
        this.disk = disk;
        this.root = root;
        this.policy = policy;
        this.options = options;
    }

    /**
     * Gives all the files of the checkpoint but its metadata.
     *
     * @param baseline the checkpoint whose files this one keeps and appends to, or null to write the policy whole
     */
    Map<String, FileEntry> writeCheckpoint(Provenance run, @Nullable Baseline baseline) throws IOException {
        if (baseline != null) {
            keepWhatStands(baseline);
            writePart(baseline, run.forwardPasses());
            writeFolder(
                    Folder.CUT_USE, (arena, shape, stage) -> CutUseFile.encode(arena, shape, CutUse.of(stage.cuts())));
        }
        writeWhatCobreReads(run.dictionary(), run.forwardPasses());
        if (run.dates() != null) {
            write(Layout.DATES, DatesFile.encode(run.dates()));
        }
        if (policy.feasibilityCutCount() > 0) {
            writeFolder(
                    Folder.FEASIBILITY,
                    (arena, shape, stage) -> FeasibilityFile.encode(arena, shape, stage.feasibilityCuts()));
        }
        if (anyStage(stage -> !stage.vertices().isEmpty())) {
            writeFolder(Folder.VERTICES, (arena, shape, stage) -> VertexFile.encode(arena, shape, stage.vertices()));
        }
        if (options.storeBases() && anyStage(stage -> !stage.bases().isEmpty())) {
            writeFolder(Folder.BASIS, (arena, shape, stage) -> BasisFile.encode(arena, shape, stage.bases()));
        }
        if (!policy.selections().isEmpty()) {
            write(Layout.SELECTIONS, new SelectionFile(policy.selections()).encode());
        }
        finish(new Metadata(
                Summary.of(policy, run.maxIterations(), run.forwardPasses(), run.seed()),
                Checkpoint.of(policy, run.dictionary(), run.graph(), run.fingerprint(), run.seed(), listed)));
        return listed;
    }

    void writeForCobre(Summary summary, @Nullable StateDictionary dictionary) throws IOException {
        writeWhatCobreReads(dictionary, summary.forwardPasses());
        finish(new Metadata(summary, null));
    }

    private void writeWhatCobreReads(@Nullable StateDictionary dictionary, int forwardPasses) throws IOException {
        writeFolder(Folder.CUTS, (arena, shape, stage) -> CutFile.encode(arena, shape, stage.cuts(), forwardPasses));
        writeFolder(
                Folder.STATES,
                (arena, shape, stage) ->
                        StateFile.encode(arena, shape, new StateFile.Content(stage.states(), stage.meanState())));
        disk.createDirectories(root.resolve(Folder.BASIS.folderName())); // Cobre needs it, even empty
        if (dictionary != null) {
            write(Layout.DICTIONARY, DictionaryFile.encode(dictionary));
        }
    }

    private void finish(Metadata metadata) throws IOException {
        disk.write(root.resolve(Layout.METADATA), metadata.encode());
        disk.syncTree(root);
    }

    private boolean anyStage(Predicate<NodePolicy> test) {
        return policy.pools().stream().anyMatch(test);
    }

    private void keepWhatStands(Baseline baseline) {
        Arrays.stream(Folder.values())
                .filter(folder -> baseline.stands(folder, policy))
                .forEach(kept::add);
        baseline.files().forEach((name, entry) -> {
            if (kept.stream().anyMatch(folder -> folder.contains(name))) {
                listed.put(name, entry);
            }
        });
    }

    private void writePart(Baseline baseline, int forwardPasses) throws IOException {
        Encoder newCuts = (arena, shape, stage) -> CutFile.encodeFrom(
                baseline.stages().get(shape.stage()).cuts(), arena, shape, stage.cuts(), forwardPasses);
        Encoder newStates = (arena, shape, stage) -> {
            int saved = baseline.stages().get(shape.stage()).states().size();
            List<double[]> added = stage.states().subList(saved, stage.states().size());
            return StateFile.encode(arena, shape, new StateFile.Content(added, stage.meanState()));
        };
        int number = baseline.parts() + 1;
        String name = withSuffix(Layout.part(number));
        disk.createDirectories(root.resolve(Folder.APPENDED.folderName()));
        try (Disk.NewFile file = disk.create(root.resolve(name))) {
            PartWriter part = new PartWriter(file);
            PartIndex index = new PartIndex(
                    writePieces(part, newCuts),
                    kept.contains(Folder.STATES) ? writePieces(part, newStates) : List.of());
            listed.put(name, part.finish());
            write(Layout.partIndex(number), index.encode());
        }
    }

    private List<Piece> writePieces(PartWriter part, Encoder encoder) throws IOException {
        List<Piece> pieces = new ArrayList<>();
        for (int stage = 0; stage < policy.pools().size(); stage++) {
            try (Arena arena = Arena.ofConfined()) {
                pieces.add(part.add(encode(arena, stage, encoder)));
            }
        }
        return pieces;
    }

    private void writeFolder(Folder folder, Encoder encoder) throws IOException {
        if (kept.contains(folder)) {
            return;
        }
        disk.createDirectories(root.resolve(folder.folderName()));
        for (int stage = 0; stage < policy.pools().size(); stage++) {
            try (Arena arena = Arena.ofConfined()) {
                write(withSuffix(folder.file(stage)), encode(arena, stage, encoder));
            }
        }
    }

    private ByteBuffer encode(Arena arena, int stage, Encoder encoder) {
        ByteBuffer content = encoder.encode(arena, new StageShape(stage, policy.stateDimension()), policy.pool(stage));
        return options.compress() ? Compression.compress(arena, content) : content;
    }

    private String withSuffix(String name) {
        return options.compress() ? name + Layout.COMPRESSED_SUFFIX : name;
    }

    private void write(String name, ByteBuffer content) throws IOException {
        listed.put(name, new FileEntry(content.remaining(), Sha256.of(content)));
        disk.write(root.resolve(name), content);
    }
}
