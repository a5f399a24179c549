package io.jusante.policy.directory;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folders of a policy. All but the last hold one file for each stage. */
public enum Folder {
    CUTS("cuts"),
    FEASIBILITY("feasibility"),
    STATES("states"),
    VERTICES("vertices"),
    BASIS("basis"),
    CUT_USE("cut_use"),
    APPENDED("appended");

    private static final Pattern STAGE_FILE = Pattern.compile("stage_\\d{3,}\\.bin(\\.zst)?");
    private static final Pattern PART_FILE = Pattern.compile("part_\\d{6,}\\.(json|bin(\\.zst)?)");

    private final String folderName;

    Folder(String folderName) {
        this.folderName = folderName;
    }

    String folderName() {
        return folderName;
    }

    /** Whether a path within the policy directory lies in this folder. */
    boolean contains(String file) {
        return file.startsWith(folderName + "/");
    }

    /** The path, within the policy directory, of a stage's file when it is not compressed. */
    String file(int stage) {
        return String.format(Locale.ROOT, "%s/stage_%03d.bin", folderName, stage);
    }

    /** The paths, relative to the root, of the files here whose names are those of stages, or of parts. */
    List<String> ownFiles(Path root) throws IOException {
        return files(root, (this == APPENDED ? PART_FILE : STAGE_FILE).asMatchPredicate());
    }

    List<String> files(Path root, Predicate<String> wanted) throws IOException {
        Path folder = root.resolve(folderName);
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .filter(wanted)
                    .sorted()
                    .map(name -> folderName + "/" + name)
                    .toList();
        }
    }
}
