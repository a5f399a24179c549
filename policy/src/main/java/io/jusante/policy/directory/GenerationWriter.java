package io.jusante.policy.directory;

import io.jusante.policy.Policy;
import io.jusante.policy.Sha256;
import io.jusante.policy.StagePolicy;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.format.BasisFile;
import io.jusante.policy.format.CutFile;
import io.jusante.policy.format.FeasibilityFile;
import io.jusante.policy.format.StageShape;
import io.jusante.policy.format.StateFile;
import io.jusante.policy.format.VertexFile;
import io.jusante.policy.metadata.Checkpoint;
import io.jusante.policy.metadata.Checkpoint.FileEntry;
import io.jusante.policy.metadata.DictionaryFile;
import io.jusante.policy.metadata.Metadata;
import io.jusante.policy.metadata.SelectionFile;
import io.jusante.policy.metadata.Summary;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes the files of one policy into a directory that has none, holding one stage's file in memory at a time. */
final class GenerationWriter {
    private final Disk disk;
    private final Path root;
    private final Policy policy;
    private final SaveOptions options;
    private final Map<String, FileEntry> written = new TreeMap<>();

    private interface Encoder {
        ByteBuffer encode(Arena arena, StageShape shape, StagePolicy stage);
    }

    GenerationWriter(Disk disk, Path root, Policy policy, SaveOptions options) {
        this.disk = disk;
        this.root = root;
        this.policy = policy;
        this.options = options;
    }

    void writeCheckpoint(Provenance run) throws IOException {
        writeWhatCobreReads(run.dictionary(), run.forwardPasses());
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
                Checkpoint.of(policy, run.dictionary(), run.fingerprint(), run.seed(), written)));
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

    private boolean anyStage(Predicate<StagePolicy> test) {
        return policy.stages().stream().anyMatch(test);
    }

    private void writeFolder(Folder folder, Encoder encoder) throws IOException {
        disk.createDirectories(root.resolve(folder.folderName()));
        for (int stage = 0; stage < policy.stages().size(); stage++) {
            try (Arena arena = Arena.ofConfined()) {
                ByteBuffer content =
                        encoder.encode(arena, new StageShape(stage, policy.stateDimension()), policy.stage(stage));
                if (options.compress()) {
                    write(folder.file(stage) + Layout.COMPRESSED_SUFFIX, Compression.compress(arena, content));
                } else {
                    write(folder.file(stage), content);
                }
            }
        }
    }

    private void write(String name, ByteBuffer content) throws IOException {
        written.put(name, new FileEntry(content.remaining(), Sha256.of(content)));
        disk.write(root.resolve(name), content);
    }
}
