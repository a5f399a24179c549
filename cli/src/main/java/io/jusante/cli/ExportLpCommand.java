package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.engine.diagnosis.LpText;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export-lp",
        description = {
            "Write one stage's LP, with the case's own names.",
            "It starts from the initial state, with all noise at zero and no cuts, and is in the CPLEX LP format."
        },
        footer = {"%nExample:", "  jusante export-lp my-study --stage 7 --output stage-7.lp"})
final class ExportLpCommand extends Subcommand {
    @Mixin
    CaseOptions source = new CaseOptions();

    @Option(names = "--stage", required = true, paramLabel = "ID", description = "The stage's id in stages.json.")
    int stageId;

    @Option(names = "--output", paramLabel = "FILE", description = "Where to write it (default: standard output).")
    @Nullable
    Path output;

    @Override
    ExitCode run(Terminal terminal) throws IOException {
        Study study = source.load(terminal).study();
        List<Integer> ids = study.horizon().stages().stream().map(Stage::id).toList();
        if (!ids.contains(stageId)) {
            throw misuse("the case has no stage %d; its stages run from %d to %d"
                    .formatted(stageId, ids.getFirst(), ids.getLast()));
        }
        String text = LpText.ofStage(study, ids.indexOf(stageId));
        if (output == null) {
            terminal.out().print(text);
        } else {
            Files.createDirectories(output.toAbsolutePath().resolveSibling(""));
            Files.writeString(output, text);
        }
        return ExitCode.SUCCESS;
    }
}
