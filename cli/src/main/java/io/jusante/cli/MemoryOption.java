package io.jusante.cli;

import io.jusante.run.ByteSize;
import io.jusante.run.MemoryBudget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The memory that a run is measured against. */
final class MemoryOption {
    @Option(
            names = "--memory-limit",
            paramLabel = "SIZE",
            description = "The memory that the run may use on a node, such as 64G (default: all of this machine's).")
    @Nullable
    String limit;

    MemoryBudget budget(int ranksOnNode, int threads) {
        return MemoryBudget.of(limitBytes(), ranksOnNode, threads);
    }

    @Nullable
    Double limitBytes() {
        return limit == null ? null : bytes(limit);
    }

    private static double bytes(String text) {
        return ByteSize.parse(text)
                .orElseThrow(() -> new CommandFailure(
                        ExitCode.IO_OR_USAGE,
                        "--memory-limit is '" + text + "', but must be a size such as 500M or 64G"));
    }
}
