package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "slurm",
        description = "Print a SLURM batch script that runs a study to its end, requeueing itself as needed.",
        sortOptions = false,
        footer = {
            "%nExample:",
            "  jusante slurm my-study --nodes 4 --time 4:00:00 -- --max-iterations 500 > job.sbatch",
            "  sbatch job.sbatch"
        })
final class SlurmCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "CASE", description = "The case directory, which every node must see.")
    Path caseDirectory = Path.of("");

    @Parameters(index = "1..*", paramLabel = "RUN_FLAG", description = "After --, more arguments for 'jusante run'.")
    List<String> runFlags = new ArrayList<>();

    @Option(names = "--nodes", paramLabel = "N", description = "Nodes to ask for (default: ${DEFAULT-VALUE}).")
    int nodes = 1;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            required = true,
            description = "The limit of one allocation, as for sbatch: MINUTES, H:MM:SS or D-H:MM:SS.")
    String time = "";

    @Option(names = "--ranks-per-node", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    int ranksPerNode = 1;

    @Option(names = "--threads", paramLabel = "N", description = "CPUs for each rank. Default: whole nodes.")
    @Nullable
    Integer threads;

    @Option(names = "--output", paramLabel = "DIR", description = "As for 'jusante run'.")
    @Nullable
    Path output;

    @Option(names = "--mem", paramLabel = "SIZE", description = "Memory for each node, such as 32G.")
    @Nullable
    String memory;

    @Option(names = "--partition", paramLabel = "NAME", description = "As for sbatch.")
    @Nullable
    String partition;

    @Option(names = "--account", paramLabel = "NAME", description = "As for sbatch.")
    @Nullable
    String account;

    @Override
    ExitCode run(Terminal terminal) throws IOException {
        Path study = caseDirectory.toAbsolutePath().normalize();
        if (!Files.isDirectory(study)) {
            throw new NoSuchFileException(caseDirectory.toString());
        }
        BatchScript script = new BatchScript(String.valueOf(study.getFileName()), time);
        script.ask("nodes", count("--nodes", nodes));
        script.ask("ntasks-per-node", count("--ranks-per-node", ranksPerNode));
        if (threads == null) {
            script.askForWholeNodes();
        } else {
            script.ask("cpus-per-task", count("--threads", threads));
        }
        script.ask("mem", memory);
        script.ask("partition", partition);
        script.ask("account", account);
        String launcher = System.getProperty("jusante.launcher", "jusante");
        script.render(launcher, runArguments(study)).forEach(terminal.out()::println);
        return ExitCode.SUCCESS;
    }

    private List<String> runArguments(Path study) {
        for (String flag : runFlags) {
            if (flag.matches("--(mode|ranks|startup-wait)(=.*)?")) {
                throw new CommandFailure(
                        ExitCode.IO_OR_USAGE, flag + " cannot be given here: the batch script sets it, or SLURM does.");
            }
        }
        List<String> arguments = new ArrayList<>(List.of(study.toString()));
        if (output != null) {
            arguments.addAll(
                    List.of("--output", output.toAbsolutePath().normalize().toString()));
        }
        arguments.addAll(runFlags);
        return arguments;
    }

    private String count(String option, int value) {
        return Integer.toString(within(option, value, 1, Integer.MAX_VALUE));
    }
}
