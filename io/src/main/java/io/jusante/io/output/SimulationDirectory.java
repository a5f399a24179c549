package io.jusante.io.output;

import io.jusante.engine.simulation.ScenarioTables;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.io.output.digest.DigestFile;
import io.jusante.io.output.digest.DigestLayout;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Where the files of a simulation are. Nothing but these is ever removed from it. */
record SimulationDirectory(Path root) {
    private static final String DATA = "data.parquet";
    private static final Pattern PARTITION = Pattern.compile("scenario_id=\\d{4,}");
    private static final Pattern DIGEST = Pattern.compile("\\d{4,}\\.bin(\\.tmp)?");

    Path metadata() {
        return root.resolve(OutputFiles.METADATA);
    }

    Path success() {
        return root.resolve(OutputFiles.SUCCESS);
    }

    Path manifest() {
        return digests().resolve("manifest.json");
    }

    Path table(ResultTable table, int scenario) {
        return root.resolve(table.directory())
                .resolve("scenario_id=" + padded(scenario))
                .resolve(DATA);
    }

    /** Of a table that is not split by scenario. */
    Path wholeTable(ResultTable table) {
        return root.resolve(table.name() + ".parquet");
    }

    Path digest(int scenario) {
        return digests().resolve(padded(scenario) + ".bin");
    }

    /** The scenarios whose digest is whole, and whose tables are still as it records. */
    BitSet completeScenarios(int scenarios, DigestLayout layout) throws IOException {
        BitSet complete = digestedScenarios(scenarios, layout);
        for (int scenario : complete.stream().toArray()) {
            Map<ResultTable, Long> seals =
                    layout.file().readHeader(digest(scenario)).seals();
            for (ResultTable table : ScenarioTables.ALL) {
                if (DigestFile.seal(table(table, scenario)) != seals.getOrDefault(table, 0L)) {
                    complete.clear(scenario);
                }
            }
        }
        return complete;
    }

    BitSet digestedScenarios(int scenarios, DigestLayout layout) throws IOException {
        BitSet digested = new BitSet();
        for (Path file : entries(digests(), DIGEST)) {
            String number = file.getFileName().toString().replace(".bin", "");
            boolean wanted = number.matches("\\d{1,9}") && Integer.parseInt(number) < scenarios;
            if (wanted && layout.file().isSound(file)) {
                digested.set(Integer.parseInt(number));
            }
        }
        return digested;
    }

    /** The manifest goes first, so that what an interruption leaves is never taken for results. */
    void discard() throws IOException {
        OutputFiles.delete(success());
        OutputFiles.delete(manifest());
        for (Path digest : entries(digests(), DIGEST)) {
            Files.delete(digest);
        }
        for (ResultTable table : ScenarioTables.ALL) {
            discard(root.resolve(table.directory()));
        }
        OutputFiles.deleteIfEmpty(root.resolve("violations"));
        OutputFiles.delete(wholeTable(PathTables.PATHS));
        OutputFiles.delete(wholeTable(PathTables.SUMMARY));
        OutputFiles.delete(metadata());
        OutputFiles.deleteIfEmpty(digests());
    }

    /** Cobre's simulations have no digests, and are known by their metadata. */
    boolean holdsSimulation() {
        return Files.isDirectory(digests())
                || OutputFiles.readJsonIfSound(metadata()).path("scenarios").has("completed");
    }

    /** Whether the directory has a metadata file that no simulation wrote. */
    boolean belongsToSomethingElse() {
        return Files.exists(metadata()) && !holdsSimulation();
    }

    private static void discard(Path table) throws IOException {
        for (Path partition : entries(table, PARTITION)) {
            OutputFiles.delete(partition.resolve(DATA));
            OutputFiles.deleteIfEmpty(partition);
        }
        OutputFiles.deleteIfEmpty(table);
    }

    /** Readers of partitioned data skip names that start with an underscore. */
    private Path digests() {
        return root.resolve("_digests");
    }

    private static String padded(int scenario) {
        String digits = Integer.toString(scenario);
        return "0".repeat(Math.max(0, 4 - digits.length())) + digits;
    }

    private static List<Path> entries(Path directory, Pattern names) throws IOException {
        List<Path> found = new ArrayList<>();
        if (Files.isDirectory(directory)) {
            try (DirectoryStream<Path> listing = Files.newDirectoryStream(
                    directory,
                    entry -> names.matcher(entry.getFileName().toString()).matches())) {
                listing.forEach(found::add);
            }
        }
        return found;
    }
}
