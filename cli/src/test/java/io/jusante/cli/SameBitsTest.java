package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.jusante.testing.CaseCopy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SameBitsTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"generated", "constraints-and-filling", "history-to-report"})
    void cutsDependNeitherOnThreadsNorOnTheOrderOfTheInput(String name) throws IOException {
        CaseCopy study = name.equals("generated") ? generated() : CaseCopy.of(name, scratch.resolve("case"));

        Map<String, String> onOneThread = cutsOf(study, 1);

        assertThat(onOneThread).isNotEmpty().isEqualTo(cutsOf(study, 2)).isEqualTo(cutsOf(study, 3));
        shuffle(study, new Random(5));
        assertThat(cutsOf(study, 2)).isEqualTo(onOneThread);
    }

    private CaseCopy generated() {
        CaseCopy study = new CaseCopy(scratch.resolve("case"));
        study.jusante("generate", "--hydros=7", "--buses=3", "--stages=5", "--lags=3", "--cvar-lambda=0.4")
                .assertExit(0);
        return study;
    }

    private Map<String, String> cutsOf(CaseCopy study, int threads) throws IOException {
        Path output = Files.createTempDirectory(scratch, "output");
        study.jusante(
                        "run",
                        "--output",
                        output,
                        "--threads",
                        threads,
                        "--max-iterations=3",
                        "--set=simulation.enabled=false")
                .assertExit(0);
        Map<String, String> cuts = new TreeMap<>();
        for (Path file : filesIn(output.resolve("policy/cuts"))) {
            cuts.put(file.getFileName().toString(), HexFormat.of().formatHex(Files.readAllBytes(file)));
        }
        return cuts;
    }

    private static void shuffle(CaseCopy study, Random random) throws IOException {
        for (Path file : filesIn(study.directory())) {
            String name = study.directory().relativize(file).toString();
            if (name.endsWith(".csv")) {
                List<String> lines = new ArrayList<>(Files.readAllLines(file));
                Collections.shuffle(lines.subList(1, lines.size()), random);
                Files.write(file, lines);
            } else if (name.endsWith(".json") && !name.equals("penalties.json") && !name.endsWith("correlation.json")) {
                study.edit(name, root -> shuffleEntries(root, random));
            }
        }
    }

    /** In the files that are given to it, order has a meaning only among plain numbers, such as past inflows. */
    private static void shuffleEntries(JsonNode node, Random random) {
        node.forEach(child -> shuffleEntries(child, random));
        if (node instanceof ArrayNode array && array.path(0).isObject()) {
            List<JsonNode> entries = new ArrayList<>(array.valueStream().toList());
            Collections.shuffle(entries, random);
            array.removeAll().addAll(entries);
        }
    }

    private static List<Path> filesIn(Path directory) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
