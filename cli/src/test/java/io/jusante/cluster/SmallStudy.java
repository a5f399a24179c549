package io.jusante.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.cli.Invocation;
import io.jusante.testing.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A study with CVaR and inflow lags, whose 3 paths, 7 openings and 7 scenarios divide evenly among few ranks. */
record SmallStudy(Path directory, Path output) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int ENDLESS = 100_000;

    /** A run is refused if the cuts of all its iterations would not fit the memory. */
    private static final int ENDLESS_IF_LARGE = 1000;

    /** Training ends after four iterations, and a simulation follows. */
    static SmallStudy in(Path scratch) {
        return generate(
                scratch,
                "--hydros 4 --thermals 3 --stages 4 --blocks 2 --lags 2 --cvar-lambda 0.4"
                        + " --forward-passes 3 --openings 7 --iterations 4 --scenarios 7");
    }

    /** An endless study with enough reservoirs for training's shortcuts, and enough states for single precision. */
    static SmallStudy withShortcuts(Path scratch) throws IOException {
        SmallStudy study = generate(
                scratch,
                "--hydros 80 --thermals 6 --stages 18 --blocks 1 --lags 12"
                        + " --forward-passes 5 --openings 3 --scenarios 2");
        study.editConfig(config -> config.withObject("/estimation").put("noise", "multiplicative"));
        study.limitIterations(ENDLESS_IF_LARGE);
        // Its gap is wide enough for blending in iterations 5 to 14.
        study.editConfig(config -> config.withObject("/policy/checkpointing").put("interval_iterations", 4));
        return study;
    }

    private static SmallStudy generate(Path scratch, String shape) {
        SmallStudy study = new SmallStudy(scratch.resolve("the planner's $case"), scratch.resolve("out put"));

        Stream<Object> words = Stream.concat(Stream.of("generate", study.directory), Stream.of(shape.split(" ", -1)));
        assertSuccess(Invocation.jusante(words.toArray()));
        return study;
    }

    /** Training goes on until it is stopped, so that no test races against its end. */
    static SmallStudy endless(Path scratch) throws IOException {
        SmallStudy study = in(scratch);
        study.limitIterations(ENDLESS);
        return study;
    }

    /** The arguments that run it. */
    Object[] run() {
        return new Object[] {"run", directory, "--output", output};
    }

    void limitIterations(int limit) throws IOException {
        editConfig(config -> {
            ((ObjectNode) config.at("/training/stopping_rules/0")).put("limit", limit);
            config.withObject("/policy/checkpointing").put("enabled", true).put("interval_iterations", 2);
        });
    }

    private void editConfig(Consumer<ObjectNode> edit) throws IOException {
        Path file = directory.resolve("config.json");
        ObjectNode config = (ObjectNode) JSON.readTree(file.toFile());
        edit.accept(config);
        JSON.writeValue(file.toFile(), config);
    }

    void awaitCheckpoint(Running run) {
        run.awaitThat("a checkpoint is written", this::hasCheckpoint);
    }

    boolean hasCheckpoint() {
        return Files.exists(output.resolve("policy/metadata.json"));
    }

    /** After a stop: lets a resumed run end two iterations later. */
    void allowTwoMoreIterations() throws IOException {
        limitIterations(
                json("policy/metadata.json").required("completed_iterations").asInt() + 2);
    }

    JsonNode json(String file) throws IOException {
        return JSON.readTree(output.resolve(file).toFile());
    }

    JsonNode distribution() throws IOException {
        return json("training/metadata.json").required("distribution");
    }

    /** Compares cuts and simulation, byte for byte, with those of an unbroken run on one thread. */
    void assertSameBitsAsOneProcess() throws IOException {
        Path reference = output.resolveSibling("reference");
        assertSuccess(Invocation.jusante("run", directory, "--output", reference, "--threads", 1));
        for (String results : List.of("policy/cuts", "simulation")) {
            List<Path> files = dataFiles(reference.resolve(results));
            assertThat(dataFiles(output.resolve(results))).isNotEmpty().isEqualTo(files);
            files.forEach(file -> assertThat(output.resolve(results).resolve(file))
                    .hasSameBinaryContentAs(reference.resolve(results).resolve(file)));
        }
    }

    private static List<Path> dataFiles(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> file.toString().matches(".*\\.(bin|parquet)"))
                    .map(root::relativize)
                    .sorted()
                    .toList();
        }
    }

    private static void assertSuccess(Invocation invocation) {
        assertThat(invocation.exitCode()).as(invocation.err()).isZero();
    }
}
