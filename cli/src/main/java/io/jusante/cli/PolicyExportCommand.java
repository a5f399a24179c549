package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.io.policy.PolicySnapshot;
import io.jusante.io.policy.export.CobreExport;
import io.jusante.io.policy.export.CutTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description =
                "Write a policy's cuts as a table, by state name and in the case's currency, or as a directory for Cobre 0.5.1.",
        footer = {
            "%nExample:",
            "  jusante policy export my-study/output/policy --output cuts.csv",
            "  jusante policy export my-study/output/policy --format cobre --output for-cobre/policy"
        })
final class PolicyExportCommand extends PolicySubcommand {
    enum Format {
        PARQUET,
        CSV,
        COBRE
    }

    @Option(
            names = "--output",
            paramLabel = "PATH",
            required = true,
            description = "The file, or for Cobre the new directory.")
    Path output = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "parquet, csv or cobre (default: by the output's extension).")
    @Nullable
    Format format;

    @Option(
            names = "--stage",
            paramLabel = "T",
            split = ",",
            description = "Only these stages of a table, counted from 0.")
    List<Integer> stages = new ArrayList<>();

    @Option(
            names = "--feasibility-cuts",
            description = "Write a table of the feasibility cuts, in place of those on the cost.")
    boolean feasibilityCuts;

    @Option(names = "--force", description = "Replace a table that exists.")
    boolean force;

    @Override
    ExitCode run(Terminal terminal) throws IOException {
        Format chosen = format == null ? formatOfExtension() : format;
        if (chosen == Format.COBRE) {
            exportForCobre(terminal);
            terminal.err().println("Wrote a policy for Cobre 0.5.1 to " + output);
        } else {
            int cuts = exportTable(chosen, terminal);
            terminal.err()
                    .println("Wrote " + cuts + (feasibilityCuts ? " feasibility cuts to " : " cuts to ") + output);
        }
        return ExitCode.SUCCESS;
    }

    private void exportForCobre(Terminal terminal) throws IOException {
        if (!stages.isEmpty() || force || feasibilityCuts) {
            throw misuse(
                    "--stage, --feasibility-cuts and --force are for tables: Cobre needs every stage, in a new directory");
        }
        try (PolicySnapshot snapshot = PolicySnapshot.read(directory())) {
            CobreExport.write(snapshot, output);
            long lost = snapshot.policy().feasibilityCutCount();
            if (lost > 0) {
                terminal.warning(("Cobre 0.5.1 cannot hold the policy's feasibility cuts (%d), so they are left out."
                                + " It may steer into states from which a later stage cannot keep its hard limits")
                        .formatted(lost));
            }
        }
    }

    private int exportTable(Format chosen, Terminal terminal) throws IOException {
        if (Files.isDirectory(output)) {
            throw new IOException(output + " is a directory. Name a file");
        }
        if (Files.exists(output) && !force) {
            throw new IOException(output + " exists. Pass --force to replace it");
        }
        try (PolicySnapshot snapshot = PolicySnapshot.read(directory())) {
            stages.forEach(stage -> within("--stage", stage, 0, snapshot.graph().stageCount() - 1));
            IntPredicate wanted = stage -> stages.isEmpty() || stages.contains(stage);
            CutTable limits = CutTable.ofFeasibilityCuts(snapshot, wanted);
            CutTable table = feasibilityCuts ? limits : CutTable.ofCostCuts(snapshot, wanted);
            if (!feasibilityCuts && limits.rowCount() > 0) {
                terminal.warning("the table leaves out the feasibility cuts (%d). --feasibility-cuts writes those"
                        .formatted(limits.rowCount()));
            }
            if (chosen == Format.CSV) {
                table.writeCsv(output);
            } else {
                table.writeParquet(output);
            }
            return table.rowCount();
        }
    }

    private Format formatOfExtension() {
        String name = output.toString().toUpperCase(Locale.ROOT);
        return Stream.of(Format.PARQUET, Format.CSV)
                .filter(table -> name.endsWith("." + table))
                .findFirst()
                .orElseThrow(() -> misuse("give --format, or an --output that ends in .parquet or .csv"));
    }
}
