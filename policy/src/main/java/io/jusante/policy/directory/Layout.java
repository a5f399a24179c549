package io.jusante.policy.directory;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The names that belong to us in a policy directory. Nothing else in it is ever touched. */
final class Layout {
    static final String METADATA = "metadata.json";
    static final String DICTIONARY = "state_dictionary.json";
    static final String DATES = "state_dates.json";
    static final String SELECTIONS = "cut_selection.json";
    static final String COMPRESSED_SUFFIX = ".zst";

    /** Cobre 0.15 and later have this in place of the metadata. */
    static final String COBRE_MANIFEST = "manifest.bin";

    static final String LOCK = ".lock";
    static final String PARTIAL = "checkpoint.partial";
    static final String READY = "checkpoint.ready";

    /** Marks a policy that has been set aside elsewhere, and is being removed from here. */
    static final String RETIRED = "checkpoint.retired";

    private Layout() {}

    static String partIndex(int part) {
        return partStem(part) + ".json";
    }

    /** When it is not compressed. */
    static String part(int part) {
        return partStem(part) + ".bin";
    }

    /** How many parts, numbered from 1, are among a checkpoint's files. */
    static int partCount(Set<String> files) {
        return (int) files.stream().filter(Folder.APPENDED::contains).count() / 2;
    }

    private static String partStem(int part) {
        return String.format(Locale.ROOT, "%s/part_%06d", Folder.APPENDED.folderName(), part);
    }

    /** The relative paths of the policy's files under a root, the metadata last. */
    static List<String> policyFiles(Path root) throws IOException {
        List<String> files = new ArrayList<>();
        for (Folder folder : Folder.values()) {
            files.addAll(folder.ownFiles(root));
        }
        Stream.of(DICTIONARY, DATES, SELECTIONS, METADATA)
                .filter(name -> Files.isRegularFile(root.resolve(name)))
                .forEach(files::add);
        return files;
    }
}
