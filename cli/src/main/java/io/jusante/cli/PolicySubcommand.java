package io.jusante.cli;

import io.jusante.policy.directory.StoredPolicy;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine.Parameters;

/** A command that reads one stored policy. */
abstract class PolicySubcommand extends Subcommand {
    @Parameters(paramLabel = "POLICY", description = "A policy directory, or an output directory that has one.")
    Path given = Path.of("");

    final Path directory() throws NoSuchFileException {
        if (!Files.exists(given)) {
            throw new NoSuchFileException(given.toString());
        }
        return Stream.of(given, given.resolve("policy"))
                .filter(StoredPolicy::existsIn)
                .findFirst()
                .orElse(given);
    }
}
