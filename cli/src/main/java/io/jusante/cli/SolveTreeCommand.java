package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.engine.diagnosis.WholeTree;
import io.jusante.io.input.LoadedCase;
import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "solve-tree",
        description = {
            "Solve a small study exactly, as one LP over all its openings.",
            "It prints the optimal cost of the whole horizon, to which the lower bound of a run converges. The LP may have up to "
                    + WholeTree.MOST_COLUMNS + " columns."
        },
        footer = {"%nExample:", "  jusante generate tiny --hydros 2 --stages 4 --openings 3 && jusante solve-tree tiny"
        })
final class SolveTreeCommand extends Subcommand {
    @Mixin
    CaseOptions source = new CaseOptions();

    @Override
    ExitCode run(Terminal terminal) throws IOException {
        LoadedCase loaded = source.load(terminal);
        if (loaded.config().policy().boundary() != null) {
            throw new CommandFailure(
                    ExitCode.INVALID_INPUT,
                    "the tree cannot hold the cuts of policy.boundary; to solve it without them, add --set policy.boundary=null");
        }
        terminal.out().printf(Locale.ROOT, "optimal cost: %.6f%n", WholeTree.solve(loaded.study()));
        return ExitCode.SUCCESS;
    }
}
