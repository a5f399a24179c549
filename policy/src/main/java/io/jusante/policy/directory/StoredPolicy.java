package io.jusante.policy.directory;

import io.jusante.policy.Basis;
import io.jusante.policy.CutUse;
import io.jusante.policy.FeasibilityCut;
import io.jusante.policy.NodePolicy;
import io.jusante.policy.Policy;
import io.jusante.policy.PolicyException;
import io.jusante.policy.SelectionRecord;
import io.jusante.policy.StoredGraph;
import io.jusante.policy.Vertex;
import io.jusante.policy.dictionary.StateDates;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.format.BasisFile;
import io.jusante.policy.format.CutFile;
import io.jusante.policy.format.CutUseFile;
import io.jusante.policy.format.FeasibilityFile;
import io.jusante.policy.format.PoolFiller;
import io.jusante.policy.format.StageShape;
import io.jusante.policy.format.StateFile;
import io.jusante.policy.format.StoredCut;
import io.jusante.policy.format.VertexFile;
import io.jusante.policy.metadata.Checkpoint;
import io.jusante.policy.metadata.Checkpoint.FileEntry;
import io.jusante.policy.metadata.DatesFile;
import io.jusante.policy.metadata.DictionaryFile;
import io.jusante.policy.metadata.Metadata;
import io.jusante.policy.metadata.SelectionFile;
import io.jusante.policy.metadata.Summary;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A policy on the disk, Jusante's or Cobre's, read one file at a time. Reading changes nothing and takes no lock. Every
 * method throws {@link PolicyException}, naming the file, if one is missing or damaged.
 */
public final class StoredPolicy {
    private static final String COBRE_DICTIONARY = "../training/dictionaries/" + Layout.DICTIONARY;
    private static final int MOST_ATTEMPTS = 20;

    private final PolicyFiles files;
    private final Metadata metadata;
    private final AppendedParts parts;

    private StoredPolicy(PolicyFiles files, Metadata metadata) {
        this.files = files;
        this.metadata = metadata;
        Checkpoint checkpoint = metadata.checkpoint();
        this.parts = new AppendedParts(files, checkpoint == null ? Map.of() : checkpoint.files());
    }

    /** Whether the directory holds a policy, or the remains of one. */
    public static boolean existsIn(Path directory) {
        return new PolicyFiles(directory).holdsPolicy();
    }

    public static StoredPolicy open(Path directory) {
        PolicyFiles files = new PolicyFiles(directory);
        if (!files.holdsPolicy()) {
            throw new PolicyException(
                    "there is no policy in " + directory + ": it has no " + Layout.METADATA + " and no cuts");
        }
        if (files.exists(Layout.COBRE_MANIFEST) && !files.exists(Layout.METADATA)) {
            throw new PolicyException(
                    directory + " was written by Cobre 0.15 or later. Only policies of Cobre 0.5 can be read");
        }
        Path path = directory.resolve(Layout.METADATA);
        return new StoredPolicy(files, files.read(Layout.METADATA, null, content -> Metadata.decode(content, path)));
    }

    /** As {@link #open}, but makes do with cuts and a dictionary where there is no metadata. */
    public static StoredPolicy openLeniently(Path directory) {
        PolicyFiles files = new PolicyFiles(directory);
        if (files.exists(Layout.METADATA)
                || !files.exists(Layout.DICTIONARY)
                || files.cutFiles().isEmpty()) {
            return open(directory);
        }
        StateDictionary dictionary =
                files.read(Layout.DICTIONARY, null, content -> DictionaryFile.decode(content, OptionalInt.empty()));
        return new StoredPolicy(
                files, new Metadata(Summary.ofShape(files.cutFiles().size(), dictionary.dimension()), null));
    }

    /** Reads without a lock: if that fails because a run has saved a new checkpoint meanwhile, starts again. */
    public static <T> T readSteadily(Path directory, Function<StoredPolicy, T> reader) {
        for (int attempt = 1; ; attempt++) {
            StoredPolicy stored = open(directory);
            try {
                return reader.apply(stored);
            } catch (PolicyException failure) {
                if (open(directory).metadata.equals(stored.metadata)) {
                    throw failure;
                }
                if (attempt == MOST_ATTEMPTS) {
                    throw new PolicyException("a run saves to " + directory
                            + " faster than it can be read. Try again when that has ended");
                }
            }
        }
    }

    public Path directory() {
        return files.directory();
    }

    public Summary summary() {
        return metadata.summary();
    }

    /** Empty unless Jusante wrote the policy as a checkpoint. Without one, files are read without checksums. */
    public Optional<Checkpoint> checkpoint() {
        return Optional.ofNullable(metadata.checkpoint());
    }

    public StoredGraph graph() {
        return StoredGraph.of(
                checkpoint().map(Checkpoint::graph).orElse(List.of()), summary().numStages());
    }

    /** Empty for a policy of Cobre's, which has none. */
    public Optional<StateDictionary> dictionary() {
        if (!isWritten(Layout.DICTIONARY)) {
            return Optional.empty();
        }
        return Optional.of(read(
                Layout.DICTIONARY,
                content ->
                        DictionaryFile.decode(content, OptionalInt.of(summary().stateDimension()))));
    }

    /** Empty for a policy of Cobre's, or of an earlier release. */
    public Optional<StateDates> dates() {
        return entryOf(Layout.DATES) == null ? Optional.empty() : Optional.of(read(Layout.DATES, DatesFile::decode));
    }

    /** What a policy of Cobre's would have for a dictionary, if its training output still lies beside it. */
    public Optional<StateDictionary> dictionaryFromCobreOutput() {
        if (!files.exists(COBRE_DICTIONARY)) {
            return Optional.empty();
        }
        return StateDictionary.inCobreOrder(
                files.read(COBRE_DICTIONARY, null, DictionaryFile::decodeCobreHydros),
                summary().stateDimension());
    }

    /** All that can be said of the variables without a case. */
    public StateDictionary bestDictionary() {
        return dictionary()
                .or(this::dictionaryFromCobreOutput)
                .orElseGet(() -> StateDictionary.unnamed(summary().stateDimension()));
    }

    /** Whether the folder belongs to the policy and has not been deleted whole. Cobre's bases fit no LP of ours. */
    public boolean has(Folder folder) {
        return (metadata.checkpoint() != null || folder == Folder.CUTS || folder == Folder.STATES)
                && IntStream.range(0, summary().numStages())
                        .mapToObj(stage -> nameOf(folder, stage))
                        .anyMatch(name -> isWritten(name) && files.exists(name));
    }

    /** Whether the checkpoint was written with the folder, whatever has become of it since. */
    public boolean lists(Folder folder) {
        return entryOf(nameOf(folder, 0)) != null;
    }

    /** How many checkpoints have been appended since the policy was last written whole. */
    public int appendedParts() {
        return parts.count();
    }

    /** Whether the checkpoint has the files that a save with these options writes. */
    public boolean isSavedWith(SaveOptions options) {
        return nameOf(Folder.CUTS, 0).endsWith(Layout.COMPRESSED_SUFFIX) == options.compress()
                && has(Folder.BASIS) == options.storeBases()
                && lists(Folder.BASIS) == options.storeBases();
    }

    /** Whether every stage must have a file in the folder. Only the bases may be deleted, and only all together. */
    boolean expects(Folder folder) {
        return has(folder) || (folder != Folder.BASIS && lists(folder));
    }

    /** Hands over a stage's cuts in slot order, without the fillers that Cobre leaves. */
    public void readCuts(int stage, Consumer<StoredCut> receiver) {
        if (parts.count() == 0) {
            readCutFile(stage, receiver);
            return;
        }
        CutUse use = read(Folder.CUT_USE, stage, CutUseFile::decode);
        AtomicInteger slot = new AtomicInteger();
        Consumer<StoredCut> updater = stored -> receiver.accept(stored.usedAs(use, slot.getAndIncrement()));
        readCutFile(stage, updater);
        parts.readCuts(shapeOf(stage), updater);
    }

    private void readCutFile(int stage, Consumer<StoredCut> receiver) {
        read(Folder.CUTS, stage, (content, shape) -> {
            CutFile.decode(content, shape, cut -> {
                if (metadata.checkpoint() != null || !cut.isFiller()) {
                    receiver.accept(cut);
                }
            });
            return shape;
        });
    }

    /** None in a policy without the folder. */
    public List<FeasibilityCut> readFeasibilityCuts(int stage) {
        return lists(Folder.FEASIBILITY) ? read(Folder.FEASIBILITY, stage, FeasibilityFile::decode) : List.of();
    }

    public List<double[]> readStates(int stage) {
        return readStateFile(stage).states();
    }

    private StateFile.Content readStateFile(int stage) {
        return parts.extend(read(Folder.STATES, stage, StateFile::decode), shapeOf(stage));
    }

    public List<Vertex> readVertices(int stage) {
        return read(Folder.VERTICES, stage, VertexFile::decode);
    }

    Map<Integer, Basis> readBases(int stage) {
        return read(Folder.BASIS, stage, BasisFile::decode);
    }

    public List<SelectionRecord> readSelections() {
        return isWritten(Layout.SELECTIONS)
                ? read(Layout.SELECTIONS, SelectionFile::decode).passes()
                : List.of();
    }

    /** Fills an empty policy of the same shape with all that was saved. */
    public void restoreInto(Policy policy) {
        boolean states = expects(Folder.STATES);
        boolean vertices = expects(Folder.VERTICES);
        boolean bases = expects(Folder.BASIS);
        for (int stage = 0; stage < summary().numStages(); stage++) {
            NodePolicy target = policy.pool(stage);
            try (PoolFiller pool = new PoolFiller(target.cuts())) {
                readCuts(stage, pool);
            }
            target.feasibilityCuts().addAll(readFeasibilityCuts(stage));
            if (states) {
                StateFile.Content visited = readStateFile(stage);
                target.states().addAll(visited.states());
                target.setMeanState(visited.mean());
            }
            target.vertices().addAll(vertices ? readVertices(stage) : List.of());
            target.bases().putAll(bases ? readBases(stage) : Map.of());
        }
        policy.selections().addAll(readSelections());
        checkpoint().ifPresent(checkpoint -> {
            policy.history().addAll(checkpoint.history());
            policy.setSimulatedStageCosts(checkpoint.simulatedStageCosts());
            policy.setRandomStream(checkpoint.rngState().stream());
            if (checkpoint.foreignCuts()) {
                policy.markForeignCuts();
            }
        });
    }

    private <T> T read(Folder folder, int stage, BiFunction<ByteBuffer, StageShape, T> decoder) {
        return read(nameOf(folder, stage), content -> decoder.apply(content, shapeOf(stage)));
    }

    private StageShape shapeOf(int stage) {
        return new StageShape(stage, summary().stateDimension());
    }

    private <T> T read(String name, Function<ByteBuffer, T> decoder) {
        return files.read(name, entryOf(name), decoder);
    }

    private String nameOf(Folder folder, int stage) {
        String compressed = folder.file(stage) + Layout.COMPRESSED_SUFFIX;
        return isWritten(compressed) ? compressed : folder.file(stage);
    }

    /** A checkpoint lists its files, so stray ones beside it never count. */
    private boolean isWritten(String name) {
        return metadata.checkpoint() == null ? files.exists(name) : entryOf(name) != null;
    }

    private @Nullable FileEntry entryOf(String name) {
        Checkpoint checkpoint = metadata.checkpoint();
        return checkpoint == null ? null : checkpoint.files().get(name);
    }
}
