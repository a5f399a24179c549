package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.comm.launch.Mpjrun;
import io.jusante.comm.launch.MpjrunScript;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code jusante} command. */
@Command(
        name = "jusante",
        description = "Plans the operation of hydrothermal power systems by stochastic dual dynamic programming.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "%nExample:",
            "  jusante init my-study && jusante run my-study",
            "%nExit codes:",
            "  0 success             3 infeasible LP or solver failure",
            "  1 invalid input       4 internal failure",
            "  2 I/O or bad usage    5 stopped on request"
        })
public final class Main {
    /** In the order of the help page. */
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            ValidateCommand.class,
            ImportCommand.class,
            InitCommand.class,
            GenerateCommand.class,
            SummaryCommand.class,
            PlotCommand.class,
            CompareCommand.class,
            ReportCommand.class,
            PolicyCommand.class,
            ExportLpCommand.class,
            SolveTreeCommand.class,
            SlurmCommand.class,
            SchemaCommand.class,
            CompletionCommand.class,
            VersionCommand.class);

    private static final int HELP_WIDTH = 100;

    private final Terminal terminal;
    private List<String> mpjrunArguments = List.of();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] arguments) {
        int exitCode = execute(Terminal.ofProcess(), arguments);
        MpjrunScript.reportExit(exitCode);
        System.exit(exitCode);
    }

    /** Runs one command line and gives its exit code. Every failure ends up as a message on the terminal. */
    public static int execute(Terminal terminal, String... arguments) {
        try {
            int exitCode = parseAndRun(terminal, arguments);
            if (exitCode == 0 && terminal.out().checkError()) {
                throw new CommandFailure(
                        ExitCode.IO_OR_USAGE, "cannot write all of the standard output. Its disk may be full");
            }
            return exitCode;
        } catch (RuntimeException | Error failure) {
            return Failures.report(failure, terminal).value();
        } finally {
            terminal.flush();
        }
    }

    private static int parseAndRun(Terminal terminal, String[] arguments) {
        if (Arrays.equals(arguments, new String[] {"version"})) {
            // Scripts ask this often, and setting up the parser would take most of the time.
            return new VersionCommand().run(terminal).value();
        }
        List<String> mpjrunArguments = Mpjrun.prefixOf(List.of(arguments));
        String[] own = Arrays.copyOfRange(arguments, mpjrunArguments.size(), arguments.length);
        CommandLine parser = parser(terminal, own);
        parser.<Main>getCommand().mpjrunArguments = mpjrunArguments;
        return parser.execute(own);
    }

    static CommandLine parser(Terminal terminal, String... arguments) {
        CommandLine parser = new CommandLine(new Main(terminal));
        commandsFor(arguments).forEach(parser::addSubcommand);
        return parser.setOut(terminal.out())
                .setErr(terminal.err())
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionStrategy(Main::dispatch)
                .setParameterExceptionHandler((misuse, _) -> reportMisuse(misuse, terminal))
                .setExecutionExceptionHandler(
                        (failure, _, _) -> Failures.report(failure, terminal).value());
    }

    /** The terminal of the command line that a command belongs to. */
    static Terminal terminalOf(CommandSpec command) {
        return ((Main) command.root().userObject()).terminal;
    }

    /** What mpjrun put before the command line; empty if it did not start this process. */
    static List<String> mpjrunArgumentsOf(CommandSpec command) {
        return ((Main) command.root().userObject()).mpjrunArguments;
    }

    @Option(
            names = "--color",
            paramLabel = "WHEN",
            scope = ScopeType.INHERIT,
            description = "auto (default), always or never. Under auto, NO_COLOR and FORCE_COLOR apply.")
    void setColor(Terminal.Color color) {
        terminal.setColor(color);
    }

    /** Setting up a command takes reflection, so only the one that is asked for is set up. */
    private static List<Class<?>> commandsFor(String[] arguments) {
        for (Class<?> command : COMMANDS) {
            if (arguments.length > 0
                    && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private static int dispatch(ParseResult parsed) {
        CommandLine chosen = parsed.asCommandLineList().getLast();
        if (chosen.isUsageHelpRequested() || chosen.getSubcommands().isEmpty()) {
            return new CommandLine.RunLast().execute(parsed);
        }
        chosen.usage(chosen.getErr());
        return ExitCode.IO_OR_USAGE.value();
    }

    private static int reportMisuse(ParameterException misuse, Terminal terminal) {
        terminal.error(String.valueOf(misuse.getMessage()));
        UnmatchedArgumentException.printSuggestions(misuse, terminal.err());
        String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
        terminal.err().println("See '" + command + " --help'.");
        return ExitCode.IO_OR_USAGE.value();
    }
}
