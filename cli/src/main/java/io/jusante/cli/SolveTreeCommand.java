package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.engine.diagnosis.WholeTree;
import io.jusante.io.config.PolicySettings;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.policy.BoundaryCuts;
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
        terminal.out().printf(Locale.ROOT, "optimal cost: %.6f%n", optimum(loaded, terminal));
        return ExitCode.SUCCESS;
    }

    private double optimum(LoadedCase loaded, Terminal terminal) {
        PolicySettings.Boundary boundary = loaded.config().policy().boundary();
        if (boundary == null) {
            return WholeTree.solve(loaded.study());
        }
        BoundaryCuts cuts = BoundaryCuts.open(
                boundary,
                loaded,
                DeckRun.defaultOutput(source.directory),
                notice -> terminal.err().printLabelled((notice.warning() ? "warning: " : "") + notice.text()));
        return WholeTree.solve(loaded.study(), cuts.activeCuts(), cuts.feasibilityCuts());
    }
}
