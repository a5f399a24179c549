package io.jusante.policy.directory;

import io.jusante.policy.Policy;
import io.jusante.policy.PolicyException;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.metadata.Checkpoint;
import io.jusante.policy.metadata.Checkpoint.FileEntry;
import io.jusante.policy.metadata.Summary;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The writing side of a policy directory. Hold its {@link DirectoryLock} while using this. */
public final class PolicyDirectory {
    private final Path root;
    private final Disk disk;
    private @Nullable Baseline baseline;

    public PolicyDirectory(Path root, Disk disk) {
        this.root = root;
        this.disk = disk;
    }

    /** Writes a policy that Cobre 0.5.1 loads into a directory that is new or empty. */
    public static void exportForCobre(Path target, Policy policy, Summary summary, @Nullable StateDictionary dictionary)
            throws IOException {
        new GenerationWriter(Disk.PLAIN, target, policy, new SaveOptions(false, false))
                .writeForCobre(summary, dictionary);
    }

    /** Finishes or undoes whatever an earlier writer was stopped in. */
    public void recover() throws IOException {
        disk.deleteTree(root.resolve(Layout.PARTIAL));
        if (Files.exists(root.resolve(Layout.RETIRED))) {
            removeRetired();
        }
        Path ready = root.resolve(Layout.READY);
        if (Files.exists(ready.resolve(Layout.METADATA))) {
            install(
                    ready,
                    StoredPolicy.open(root).checkpoint().orElseThrow().files().keySet());
        }
        disk.deleteTree(ready);
    }

    /** Takes note that the policy is just as it was restored from here, so that it can be appended to. */
    public void holds(Policy policy, Checkpoint restored) {
        baseline = Baseline.of(policy, restored.files());
    }

    /** How many checkpoints have been appended since the policy was last written whole. */
    public int appendedParts() {
        return baseline == null ? 0 : baseline.parts();
    }

    /** Writes the policy whole. If this fails, the directory holds the previous one or the new one. */
    public void save(Policy policy, Provenance provenance, SaveOptions options) throws IOException {
        save(policy, provenance, options, () -> false);
    }

    /** Gives up with an {@link InterruptedIOException} if it is stopped while it is writing. */
    public void save(Policy policy, Provenance provenance, SaveOptions options, BooleanSupplier stopped)
            throws IOException {
        recover();
        commit(policy, provenance, options, null, disk.abandoningWhen(stopped));
    }

    /** As {@link #save}, but writes only what is new since the last checkpoint of this policy, if that is still here. */
    public void append(Policy policy, Provenance provenance, SaveOptions options) throws IOException {
        recover();
        boolean appendable = baseline != null && baseline.stands(Folder.CUTS, policy) && isInPlace(baseline);
        commit(policy, provenance, options, appendable ? baseline : null, disk);
    }

    private void commit(
            Policy policy, Provenance provenance, SaveOptions options, @Nullable Baseline base, Disk writing)
            throws IOException {
        Path partial = root.resolve(Layout.PARTIAL);
        Path ready = root.resolve(Layout.READY);
        Baseline next;
        try {
            next = Baseline.of(
                    policy, new GenerationWriter(writing, partial, policy, options).writeCheckpoint(provenance, base));
            disk.rename(partial, ready);
        } catch (IOException | PolicyException failure) {
            disk.deleteTree(partial); // on a full disk, give the room back
            throw failure;
        }
        baseline = next;
        disk.sync(root);
        install(ready, next.files().keySet());
        disk.deleteTree(ready);
    }

    /** Somebody may have deleted or replaced files under a running job. */
    private boolean isInPlace(Baseline expected) {
        try {
            Map<String, FileEntry> listed =
                    StoredPolicy.open(root).checkpoint().map(Checkpoint::files).orElse(Map.of());
            return listed.equals(expected.files())
                    && listed.entrySet().stream()
                            .filter(file -> !Folder.BASIS.contains(file.getKey()))
                            .allMatch(
                                    file -> root.resolve(file.getKey()).toFile().length()
                                            == file.getValue().bytes());
        } catch (PolicyException damaged) {
            return false;
        }
    }

    /**
     * Keeps the policy, as it is now, in a new sibling directory.
     *
     * @return the sibling, or empty if there is nothing to keep
     */
    public Optional<Path> copyAside() throws IOException {
        List<String> files = filesToSetAside();
        if (files.isEmpty()) {
            return Optional.empty();
        }
        Path partial = sibling("previous.partial");
        disk.deleteTree(partial);
        disk.createDirectories(partial.resolve(Folder.BASIS.folderName()));
        for (String file : files) {
            disk.createDirectories(Objects.requireNonNull(partial.resolve(file).getParent()));
            disk.duplicate(root.resolve(file), partial.resolve(file));
        }
        disk.syncTree(partial);
        int number = 1;
        while (Files.exists(sibling("previous-" + number))) {
            number++;
        }
        Path aside = sibling("previous-" + number);
        disk.rename(partial, aside);
        disk.sync(Objects.requireNonNull(aside.getParent()));
        return Optional.of(aside);
    }

    /** As {@link #copyAside}, and then leaves this directory without a policy. */
    public Optional<Path> moveAside() throws IOException {
        Optional<Path> aside = copyAside();
        if (aside.isPresent()) {
            disk.write(root.resolve(Layout.RETIRED), ByteBuffer.allocate(0));
            disk.sync(root);
            removeRetired();
        }
        return aside;
    }

    /** Besides the policy's own, any file in its folders that Cobre would take for a stage. */
    private List<String> filesToSetAside() throws IOException {
        Set<String> files = new TreeSet<>(Layout.policyFiles(root));
        for (Folder folder : Folder.values()) {
            files.addAll(folder.files(root, name -> name.endsWith(".bin")));
        }
        if (Files.isRegularFile(root.resolve(Layout.COBRE_MANIFEST))) {
            files.add(Layout.COBRE_MANIFEST);
        }
        return List.copyOf(files);
    }

    private Path sibling(String suffix) {
        Path absolute = root.toAbsolutePath().normalize();
        return absolute.resolveSibling(absolute.getFileName() + "." + suffix);
    }

    private void removeRetired() throws IOException {
        for (String file : filesToSetAside()) {
            disk.delete(root.resolve(file));
        }
        syncFolders();
        disk.delete(root.resolve(Layout.RETIRED));
        disk.sync(root);
    }

    /** Moves a ready checkpoint into place. Repeating it after a stop at any point does no harm. */
    private void install(Path ready, Set<String> newFiles) throws IOException {
        for (Folder folder : Folder.values()) {
            if (Files.isDirectory(ready.resolve(folder.folderName()))) {
                disk.createDirectories(root.resolve(folder.folderName()));
            }
        }
        for (String file : Layout.policyFiles(root)) {
            if (!newFiles.contains(file) && !file.equals(Layout.METADATA)) {
                disk.delete(root.resolve(file));
            }
        }
        if (Layout.partCount(newFiles) == 0) {
            deleteIfEmpty(root.resolve(Folder.APPENDED.folderName()));
            deleteIfEmpty(root.resolve(Folder.CUT_USE.folderName()));
        }
        for (String file : Layout.policyFiles(ready)) {
            if (file.equals(Layout.METADATA)) {
                syncFolders();
            }
            disk.rename(ready.resolve(file), root.resolve(file));
        }
        disk.sync(root);
    }

    private void deleteIfEmpty(Path folder) throws IOException {
        String[] entries = folder.toFile().list();
        if (entries != null && entries.length == 0) {
            disk.delete(folder);
        }
    }

    private void syncFolders() throws IOException {
        for (Folder folder : Folder.values()) {
            if (Files.isDirectory(root.resolve(folder.folderName()))) {
                disk.sync(root.resolve(folder.folderName()));
            }
        }
        disk.sync(root);
    }
}
