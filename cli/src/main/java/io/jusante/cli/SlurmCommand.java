package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.io.newave.NewaveImport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

@Command(
        name = "slurm",
        description = "Print a SLURM batch script that runs a study to its end, requeueing itself as needed.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  jusante slurm my-study --nodes 4 --time 4:00:00 -- --max-iterations 500 > job.sbatch",
            "  jusante slurm my-study --array 1-5 --time 90 -- --set training.tree_seed=%%a > job.sbatch",
            "  sbatch job.sbatch"
        })
final class SlurmCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "CASE", description = "The case or NEWAVE deck, which every node must see.")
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

    @Option(
            names = "--mem",
            paramLabel = "SIZE",
            description = "Memory for each node, such as 32G. Default: all of a whole node's.")
    @Nullable
    String memory;

    @Option(
            names = "--array",
            paramLabel = "INDICES",
            description = "Run a job array, as for sbatch, such as 0-9. In CASE, --output and the flags, %%a stands for"
                    + " an element's index. Default output: CASE/output-%%a, unless CASE has %%a.")
    @Nullable
    String array;

    @Option(names = "--partition", paramLabel = "NAME", description = "As for sbatch.")
    @Nullable
    String partition;

    @Option(names = "--account", paramLabel = "NAME", description = "As for sbatch.")
    @Nullable
    String account;

    @Override
    ExitCode run(Terminal terminal) throws IOException {
        Path study = caseDirectory.toAbsolutePath().normalize();
        BatchScript script = new BatchScript(String.valueOf(study.getFileName()), time);
        script.ask("nodes", count("--nodes", nodes));
        script.ask("ntasks-per-node", count("--ranks-per-node", ranksPerNode));
        if (threads == null) {
            script.askForWholeNodes();
        } else {
            script.ask("cpus-per-task", count("--threads", threads));
        }
        // A whole node comes with all its CPUs, but only with the site's default of memory.
        script.ask("mem", memory == null && threads == null ? "0" : memory);
        script.ask("partition", partition);
        script.ask("account", account);
        List<String> arguments = runArguments(study);
        if (array == null) {
            check(arguments, terminal);
        } else {
            checkElements(script.askForArray(array), arguments, terminal);
        }
        String launcher = System.getProperty("jusante.launcher", "jusante");
        script.render(launcher, arguments).forEach(terminal.out()::println);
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
        } else if (array != null
                && !study.toString().contains(JobArray.INDEX)
                && runFlags.stream().noneMatch(flag -> flag.matches("--output(=.*)?"))) {
            arguments.addAll(List.of("--output", DeckRun.defaultOutput(study) + "-" + JobArray.INDEX));
        }
        arguments.addAll(runFlags);
        return arguments;
    }

    private void checkElements(List<Integer> indices, List<String> arguments, Terminal terminal) throws IOException {
        Set<Path> outputs = new HashSet<>();
        for (int index : new TreeSet<>(indices)) {
            Path own = check(JobArray.argumentsOf(index, arguments), terminal).outputDirectory();
            if (!outputs.add(own)) {
                throw misuse("Several elements of the array would write to " + own + ". Put " + JobArray.INDEX
                        + " in --output.");
            }
        }
    }

    /** The job may start hours from now, so what 'jusante run' would refuse in its arguments is refused here. */
    private RunCommand check(List<String> arguments, Terminal terminal) throws IOException {
        String[] words = Stream.concat(Stream.of("run"), arguments.stream()).toArray(String[]::new);
        ParseResult parsed = Main.parser(terminal, words).parseArgs(words).subcommand();
        if (parsed.isUsageHelpRequested()) {
            throw misuse("With --help after --, the job would run nothing. See 'jusante run --help'.");
        }
        RunCommand run = parsed.commandSpec().commandLine().getCommand();
        run.checkOptions();
        if (!Files.isDirectory(run.source.directory) && !NewaveImport.isDeck(run.source.directory)) {
            throw new NoSuchFileException(run.source.directory.toString());
        }
        if (!run.source.overrides.isEmpty()) {
            run.source.load(terminal, run.maxIterations);
        }
        return run;
    }

    private String count(String option, int value) {
        return Integer.toString(within(option, value, 1, Integer.MAX_VALUE));
    }
}
